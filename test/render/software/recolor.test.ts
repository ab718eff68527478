import { expect, test } from 'vitest';
import { applyMatrix, contrastMatrix, hueRotationMatrix, multiplyMatrix } from '../../../src/paint/color-matrix.js';
import { rgba } from '../../../src/paint/rgba.js';
import { recolorPixels } from '../../../src/render/software/recolor.js';
import { pixelAt, pixelsOf } from './pictures.js';

test.each([
  ['hue', hueRotationMatrix(1)],
  ['contrast', contrastMatrix(-3)],
  ['multiply', multiplyMatrix(rgba(1, 0.4, 0.2, 0.6))],
])('the %s matrix treats pixels as it treats colours, and skips clear ones', (_, matrix) => {
  const colors = [
    [200, 100, 50, 255],
    [200, 100, 50, 255],
    [200, 100, 50, 10],
    [0, 0, 0, 255],
    [1, 2, 3, 0],
  ];
  const pixels = pixelsOf(5, 1, (x) => colors[x]);
  recolorPixels(pixels, matrix);
  for (let x = 0; x < 4; x++) {
    const expected = applyMatrix(matrix, rgba(...colors[x].map((value) => value / 255)));
    expect(pixelAt(pixels, x, 0)).toEqual(Object.values(expected).map((value) => Math.round(value * 255)));
  }
  expect(pixelAt(pixels, 4, 0)).toEqual([1, 2, 3, 0]);
});
