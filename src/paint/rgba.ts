import { clamp } from '../geometry/point.js';

/** Gamma-encoded sRGB with straight opacity, each from 0 to 1. */
export interface Rgba {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly opacity: number;
}

export const CLEAR: Rgba = { red: 0, green: 0, blue: 0, opacity: 0 };

const unit = (value: number): number => clamp(value, 0, 1);

export const rgba = (red: number, green: number, blue: number, opacity: number): Rgba => ({
  red,
  green,
  blue,
  opacity,
});

/** A conversion from a wider gamut, or a spring's overshoot, may leave the channels outside 0…1. */
export const clampColor = ({ red, green, blue, opacity }: Rgba): Rgba =>
  rgba(unit(red), unit(green), unit(blue), unit(opacity));

/** The sRGB transfer curve, mirrored below zero. */
export function toLinear(value: number): number {
  const size = Math.abs(value);
  return size <= 0.04045 ? value / 12.92 : Math.sign(value) * ((size + 0.055) / 1.055) ** 2.4;
}

function toGamma(value: number): number {
  const size = Math.abs(value);
  return size <= 0.0031308 ? value * 12.92 : Math.sign(value) * (1.055 * size ** (1 / 2.4) - 0.055);
}

export const rgbaFromHex = (hex: number, opacity = 1): Rgba =>
  rgba((hex >> 16) / 255, ((hex >> 8) & 255) / 255, (hex & 255) / 255, opacity);

/** The hue is in turns, and wraps. */
export function rgbaFromHsb(hue: number, saturation: number, brightness: number, opacity: number): Rgba {
  const channel = (offset: number): number => {
    const sector = (offset + (hue - Math.floor(hue)) * 6) % 6;
    return brightness * (1 - saturation * unit(Math.min(sector, 4 - sector)));
  };
  return rgba(channel(5), channel(3), channel(1), opacity);
}

export const rgbaFromLinear = (red: number, green: number, blue: number, opacity: number): Rgba =>
  rgba(toGamma(red), toGamma(green), toGamma(blue), opacity);

/** A colour from another linear space, given that space's 3×3 matrix to linear sRGB, by rows. */
export const rgbaThrough = (m: readonly number[], x: number, y: number, z: number, opacity: number): Rgba =>
  rgbaFromLinear(
    m[0] * x + m[1] * y + m[2] * z,
    m[3] * x + m[4] * y + m[5] * z,
    m[6] * x + m[7] * y + m[8] * z,
    opacity,
  );

const FROM_P3 = [1.22494, -0.22494, 0, -0.042057, 1.042057, 0, -0.019638, -0.078636, 1.098274];

export const rgbaFromDisplayP3 = (red: number, green: number, blue: number, opacity: number): Rgba =>
  rgbaThrough(FROM_P3, toLinear(red), toLinear(green), toLinear(blue), opacity);

/** A channel as a whole number from 0 to 255. */
export const byte = (value: number): number => Math.round(unit(value) * 255);

/** Whole channels and a short opacity, which every canvas backend parses alike. */
export const cssColor = ({ red, green, blue, opacity }: Rgba): string =>
  `rgba(${byte(red)},${byte(green)},${byte(blue)},${Math.round(unit(opacity) * 1e4) / 1e4})`;
