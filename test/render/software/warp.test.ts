import { expect, test } from 'vitest';
import { invertProjection, projectionFrom, projectPoint, rotation3D } from '../../../src/geometry/projection.js';
import { rect } from '../../../src/geometry/rect.js';
import { IDENTITY, translation } from '../../../src/geometry/transform.js';
import { toTexture, warpPixels } from '../../../src/render/software/warp.js';
import { largestDifference, pixelAt, pixelsOf } from './pictures.js';

const source = pixelsOf(40, 30, (x, y) =>
  y > 22 ? [9, 99, 199, 128] : [x * 6, (y % 2) * 255, 40, x < 25 ? 255 : y * 9],
);

function sampled(point) {
  const sum = [0, 0, 0, 0];
  if (!point) return sum;
  for (const x of [Math.round(point.x) - 1, Math.round(point.x)]) {
    for (const y of [Math.round(point.y) - 1, Math.round(point.y)]) {
      if (x < 0 || y < 0 || x >= source.width || y >= source.height) continue;
      const texel = pixelAt(source, x, y);
      const weight = (1 - Math.abs(x + 0.5 - point.x)) * (1 - Math.abs(y + 0.5 - point.y)) * texel[3];
      for (let at = 0; at < 4; at++) sum[at] += weight * (at < 3 ? texel[at] : 1);
    }
  }
  return sum.map((value, at) => (at < 3 ? value / sum[3] : value));
}

test('the identity copies the picture', () => {
  const target = pixelsOf(40, 30);
  warpPixels(toTexture(source), target, projectionFrom(IDENTITY));
  expect(largestDifference(target, source)).toBeLessThan(1);
});

test('edges fade without darkening, and old pixels are cleared', () => {
  const target = pixelsOf(3, 1, () => [1, 1, 1, 255]);
  warpPixels(toTexture(pixelsOf(1, 1, () => [255, 255, 255, 255])), target, projectionFrom(translation(-0.25, 0)));
  expect([...target.data]).toEqual([255, 255, 255, 191, 255, 255, 255, 64, 0, 0, 0, 0]);
});

test.each([
  ['from the front', 0.7, 1],
  ['from the back', 2.5, 1],
  ['partly behind the eye', 1.1, 7],
])('a plane seen %s matches exact bilinear sampling', (_, radians, perspective) => {
  const turn = rotation3D(rect(0, 0, 40, 30), radians, { x: 1, y: 2, z: 0.3 }, { x: 20, y: 15 }, 0, perspective);
  const toSource = invertProjection(turn);
  const target = pixelsOf(70, 50);
  warpPixels(toTexture(source), target, toSource);
  const expected = pixelsOf(70, 50, (x, y) => sampled(projectPoint(toSource, { x: x + 0.5, y: y + 0.5 })));
  expect(largestDifference(expected, pixelsOf(70, 50))).toBe(255);
  expect(largestDifference(target, expected)).toBeLessThan(3);
});
