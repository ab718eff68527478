import { expect, test } from 'vitest';
import { IDENTITY, transformPoint } from '../../../src/geometry/transform.js';
import { canvasStops } from '../../../src/paint/gradient-stops.js';
import { rgba } from '../../../src/paint/rgba.js';
import { fillConic } from '../../../src/render/software/conic.js';
import { largestDifference, pixelAt, pixelsOf } from './pictures.js';

const stopsOf = (...pairs) =>
  canvasStops(
    pairs.map(([location, color]) => ({ location, color })),
    'device',
  );

test('every pixel has the colour of its angle in the gradient’s own space', () => {
  const toLocal = { a: 0.5, b: 0.2, c: -0.3, d: 2, tx: 4, ty: -9 };
  const pixels = pixelsOf(60, 40);
  fillConic(pixels, toLocal, { x: 13, y: 37 }, 1, stopsOf([0, rgba(0, 1, 0, 1)], [1, rgba(1, 0, 0, 1)]));
  const expected = pixelsOf(60, 40, (column, row) => {
    const { x, y } = transformPoint(toLocal, { x: column + 0.5, y: row + 0.5 });
    const turns = ((Math.atan2(y - 37, x - 13) - 1) / (2 * Math.PI) + 1) % 1;
    return [255 * turns, 255 * (1 - turns), 0, 255];
  });
  expect(largestDifference(pixels, expected)).toBeLessThanOrEqual(1);
});

test('a hard stop stays on its line far from the centre', () => {
  const pixels = pixelsOf(2, 1);
  fillConic(pixels, IDENTITY, { x: 1, y: -900 }, 0, stopsOf([0.25, rgba(1, 0, 0, 1)], [0.25, rgba(0, 0, 1, 0.2)]));
  expect(pixelAt(pixels, 1, 0)).toEqual([255, 0, 0, 255]);
  expect(pixelAt(pixels, 0, 0)).toEqual([0, 0, 255, 51]);
});
