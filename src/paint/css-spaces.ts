import { clamp } from '../geometry/point.js';
import { rgbaFromCones } from './oklab.js';
import { clampColor, type Rgba, rgba, rgbaFromDisplayP3, rgbaFromHsb, rgbaFromLinear, rgbaThrough } from './rgba.js';

/** Turns a space's three channels, in the units CSS writes them in, into sRGB. */
type Conversion = (first: number, second: number, third: number, opacity: number) => Rgba;

// Matrices to linear sRGB, by rows.
const FROM_XYZ_D65 = [3.24097, -1.53738, -0.49861, -0.96924, 1.87597, 0.04156, 0.05563, -0.20398, 1.05697];
const FROM_XYZ_D50 = [3.13414, -1.61739, -0.49066, -0.9788, 1.91625, 0.03344, 0.07196, -0.22898, 1.40539];
const FROM_A98 = [1.39836, -0.39836, 0, 0, 1, 0, 0, -0.04293, 1.04293];
const FROM_PROPHOTO = [2.03438, -0.72764, -0.30674, -0.22883, 1.23174, -0.00291, -0.00856, -0.15327, 1.16183];
const FROM_REC2020 = [1.66049, -0.58764, -0.07285, -0.12455, 1.1329, -0.00835, -0.01815, -0.10058, 1.11873];

const percent = (value: number): number => clamp(value / 100, 0, 1);

function through(matrix: number[], decode = (size: number): number => size): Conversion {
  const linear = (value: number): number => Math.sign(value) * decode(Math.abs(value));
  return (x, y, z, opacity) => rgbaThrough(matrix, linear(x), linear(y), linear(z), opacity);
}

const polar =
  (convert: Conversion): Conversion =>
  (lightness, chroma, degrees, opacity) => {
    const radius = Math.max(chroma, 0);
    const radians = (degrees * Math.PI) / 180;
    return convert(lightness, radius * Math.cos(radians), radius * Math.sin(radians), opacity);
  };

const hsl: Conversion = (degrees, saturation, lightness, opacity) => {
  const middle = percent(lightness);
  const brightness = middle + percent(saturation) * Math.min(middle, 1 - middle);
  return rgbaFromHsb(degrees / 360, brightness && 2 - (2 * middle) / brightness, brightness, opacity);
};

const hwb: Conversion = (degrees, whiteness, blackness, opacity) => {
  const white = percent(whiteness);
  const total = Math.max(white + percent(blackness), 1);
  const brightness = 1 - percent(blackness) / total;
  return rgbaFromHsb(degrees / 360, brightness && 1 - white / total / brightness, brightness, opacity);
};

const lab: Conversion = (lightness, a, b, opacity) => {
  const linear = (root: number): number => (root > 6 / 29 ? root ** 3 : ((116 * root - 16) * 27) / 24389);
  const y = (100 * percent(lightness) + 16) / 116;
  return rgbaThrough(FROM_XYZ_D50, 0.9643 * linear(y + a / 500), linear(y), 0.8251 * linear(y - b / 200), opacity);
};

const oklab: Conversion = (lightness, a, b, opacity) => {
  const l = clamp(lightness, 0, 1);
  return rgbaFromCones(
    l + 0.396338 * a + 0.215804 * b,
    l - 0.105561 * a - 0.063854 * b,
    l - 0.089484 * a - 1.291486 * b,
    opacity,
  );
};

/** The conversion for a CSS colour function, or for a space that `color()` names. */
export const CSS_SPACES: Readonly<Record<string, Conversion>> = {
  rgb: (red, green, blue, opacity) => clampColor(rgba(red / 255, green / 255, blue / 255, opacity)),
  hsl,
  hwb,
  lab,
  lch: polar(lab),
  oklab,
  oklch: polar(oklab),
  srgb: rgba,
  'srgb-linear': rgbaFromLinear,
  'display-p3': rgbaFromDisplayP3,
  'a98-rgb': through(FROM_A98, (size) => size ** (563 / 256)),
  'prophoto-rgb': through(FROM_PROPHOTO, (size) => (size < 1 / 32 ? size / 16 : size ** 1.8)),
  rec2020: through(FROM_REC2020, (size) => (size < 0.08124 ? size / 4.5 : ((size + 0.0993) / 1.0993) ** (1 / 0.45))),
  xyz: through(FROM_XYZ_D65),
  'xyz-d65': through(FROM_XYZ_D65),
  'xyz-d50': through(FROM_XYZ_D50),
};
