import { expect, test } from 'vitest';
import {
  applyMatrix,
  brightnessMatrix,
  contrastMatrix,
  grayscaleMatrix,
  hueRotationMatrix,
  INVERT_MATRIX,
  multiplyMatrix,
  saturationMatrix,
} from '../../src/paint/color-matrix.js';
import { rgba } from '../../src/paint/rgba.js';

// The luma of this colour is 0.4706.
const color = rgba(0.8, 0.4, 0.2, 0.5);

test.each([
  ['brightness adds, and clamps', brightnessMatrix(0.3), [1, 0.7, 0.5, 0.5]],
  ['contrast scales about a half', contrastMatrix(0.5), [0.65, 0.45, 0.35, 0.5]],
  ['saturation scales about the luma', saturationMatrix(1.5), [0.9647, 0.3647, 0.0647, 0.5]],
  ['negative saturation is grey', saturationMatrix(-1), [0.4706, 0.4706, 0.4706, 0.5]],
  ['grayscale moves towards the luma', grayscaleMatrix(0.25), [0.71765, 0.41765, 0.26765, 0.5]],
  ['a half turn of hue mirrors about the luma', hueRotationMatrix(Math.PI), [0.1412, 0.5412, 0.7412, 0.5]],
  ['a quarter turn of hue takes orange to green', hueRotationMatrix(Math.PI / 2), [0.2, 0.5844, 0.14128, 0.5]],
  ['inversion keeps the opacity', INVERT_MATRIX, [0.2, 0.6, 0.8, 0.5]],
  ['multiplication includes the opacity', multiplyMatrix(rgba(0.5, 1, 0, 0.5)), [0.4, 0.4, 0, 0.25]],
])('%s', (_, matrix, expected) => {
  expect(matrix).toHaveLength(13);
  expect(applyMatrix(matrix, color)).toEqual(rgba(...expected.map((value) => expect.closeTo(value, 5))));
});
