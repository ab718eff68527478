import { CLEAR, clampColor, type Rgba, rgbaThrough, toLinear } from './rgba.js';

/** SwiftUI's scale for colour vectors. It decides when a spring counts as settled. */
const SCALE = 128;

// biome-ignore format: a 3×3 matrix
const FROM_CONES = [
  4.0767417, -3.3077116, 0.2309699,
  -1.268438, 2.6097574, -0.3413194,
  -0.0041961, -0.7034186, 1.7076147,
];

/** A colour from the cube roots of its cone responses, of which Oklab is a linear map. */
export const rgbaFromCones = (l: number, m: number, s: number, opacity: number): Rgba =>
  rgbaThrough(FROM_CONES, l * l * l, m * m * m, s * s * s, opacity);

/** Four numbers whose straight-line blend is a blend in premultiplied Oklab. */
export function colorToVector({ red, green, blue, opacity }: Rgba): number[] {
  const r = toLinear(red);
  const g = toLinear(green);
  const b = toLinear(blue);
  const weight = opacity * SCALE;
  return [
    weight * Math.cbrt(0.4122215 * r + 0.5363325 * g + 0.051446 * b),
    weight * Math.cbrt(0.2119035 * r + 0.6806995 * g + 0.107397 * b),
    weight * Math.cbrt(0.0883025 * r + 0.2817188 * g + 0.6299787 * b),
    weight,
  ];
}

/** The colour of the four numbers from index `at`, which may lie outside sRGB. */
export function extendedColorFromVector(vector: ArrayLike<number>, at = 0): Rgba {
  const weight = vector[at + 3];
  if (!(weight > 1e-9)) return CLEAR;
  return rgbaFromCones(vector[at] / weight, vector[at + 1] / weight, vector[at + 2] / weight, weight / SCALE);
}

/** The colour of the four numbers from index `at`, with a spring's overshoot clamped. */
export const colorFromVector = (vector: ArrayLike<number>, at = 0): Rgba =>
  clampColor(extendedColorFromVector(vector, at));
