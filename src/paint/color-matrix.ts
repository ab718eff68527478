import { clampColor, type Rgba, rgba } from './rgba.js';

/** Thirteen numbers that act on straight, gamma-encoded colour: three rows of r, g, b and bias, then an alpha factor. */
export type ColorMatrix = readonly number[];

const LUMA = [0.2126, 0.7152, 0.0722];
const HUE_SINE = [-0.2126, -0.7152, 0.9278, 0.143, 0.14, -0.283, -0.7873, 0.7152, 0.0722];

const levels = (gain: number, bias: number): ColorMatrix => [gain, 0, 0, bias, 0, gain, 0, bias, 0, 0, gain, bias, 1];

/** Keeps the luma, and scales and turns what is left of the colour. */
function chroma(cos: number, sin: number): ColorMatrix {
  const matrix: number[] = [];
  for (let row = 0; row < 3; row++) {
    matrix.push(
      ...LUMA.map((luma, column) => luma + cos * (Number(row === column) - luma) + sin * HUE_SINE[3 * row + column]),
      0,
    );
  }
  return [...matrix, 1];
}

/** Adds to each channel, where CSS would multiply. */
export const brightnessMatrix = (amount: number): ColorMatrix => levels(1, amount);
export const contrastMatrix = (amount: number): ColorMatrix => levels(amount, (1 - amount) / 2);
export const saturationMatrix = (amount: number): ColorMatrix => chroma(Math.max(amount, 0), 0);
export const grayscaleMatrix = (amount: number): ColorMatrix => chroma(1 - amount, 0);
export const hueRotationMatrix = (radians: number): ColorMatrix => chroma(Math.cos(radians), Math.sin(radians));
export const INVERT_MATRIX: ColorMatrix = [-1, 0, 0, 1, 0, -1, 0, 1, 0, 0, -1, 1, 1];

export function multiplyMatrix({ red, green, blue, opacity }: Rgba): ColorMatrix {
  return [red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0, opacity];
}

export function applyMatrix(matrix: ColorMatrix, { red, green, blue, opacity }: Rgba): Rgba {
  const row = (at: number): number =>
    matrix[at] * red + matrix[at + 1] * green + matrix[at + 2] * blue + matrix[at + 3];
  return clampColor(rgba(row(0), row(4), row(8), opacity * matrix[12]));
}
