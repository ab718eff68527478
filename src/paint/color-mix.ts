import { mix } from '../geometry/point.js';
import { CSS_SPACES } from './css-spaces.js';
import { colorToVector } from './oklab.js';
import { type Rgba, toLinear } from './rgba.js';

/** A colour's channels in a space, in the units CSS writes them in. A hue that makes no difference is NaN. */
type Channels = (color: Rgba) => number[];

const linear = ({ red, green, blue }: Rgba): number[] => [red, green, blue].map(toLinear);
const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: number[], b: number[]): number[] =>
  [1, 2, 0].map((at) => a[at] * b[(at + 1) % 3] - a[(at + 1) % 3] * b[at]);

/** How much of each primary of a space makes a colour. Asking the space for its primaries spares a matrix for each. */
function amountsIn(space: string, color: Rgba): number[] {
  const primaries = [0, 1, 2].map((at) => linear(CSS_SPACES[space](+(at === 0), +(at === 1), +(at === 2), 1)));
  return primaries.map((primary, at) => {
    const normal = cross(primaries[(at + 1) % 3], primaries[(at + 2) % 3]);
    return dot(linear(color), normal) / dot(primary, normal);
  });
}

/** The channel that gives an amount of a primary, found by halving. */
function encoded(space: string, amount: number): number {
  let value = 0;
  for (let step = 2; step > 1e-7; step /= 2)
    value += linear(CSS_SPACES[space](value, value, value, 1))[1] < amount ? step : -step;
  return value;
}

const lab: Channels = (color) => {
  const [x, y, z] = amountsIn('xyz-d50', color)
    .map((amount, at) => amount / [0.9643, 1, 0.8251][at])
    .map((part) => (part > 216 / 24389 ? Math.cbrt(part) : ((24389 / 27) * part + 16) / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
};

const oklab: Channels = (color) => {
  const cones = colorToVector({ ...color, opacity: 1 });
  const rows = [
    [0.210454, 0.793618, -0.004072],
    [1.977998, -2.428592, 0.450594],
    [0.025904, 0.782772, -0.808676],
  ];
  return rows.map((row) => dot(row, cones) / cones[3]);
};

function polar([lightness, a, b]: number[], leastChroma: number): number[] {
  const chroma = Math.hypot(a, b);
  return [lightness, chroma, chroma < leastChroma ? Number.NaN : (Math.atan2(b, a) * 180) / Math.PI];
}

const hwb: Channels = ({ red, green, blue }) => {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const spread = most - least;
  const sector = most === red ? green - blue : most === green ? blue - red + 2 * spread : red - green + 4 * spread;
  return [spread < 1e-4 ? Number.NaN : (60 * sector) / spread, 100 * least, 100 - 100 * most];
};

const CHANNELS: Readonly<Record<string, Channels>> = {
  srgb: ({ red, green, blue }) => [red, green, blue],
  lab,
  oklab,
  lch: (color) => polar(lab(color), 0.1),
  oklch: (color) => polar(oklab(color), 4e-4),
  hwb,
  hsl(color): number[] {
    const [hue, white, black] = hwb(color);
    const lightness = (white + 100 - black) / 2;
    return [hue, Number.isNaN(hue) ? 0 : (100 * (lightness - white)) / Math.min(lightness, 100 - lightness), lightness];
  },
};

/** How far a hue turns, by one of CSS's ways round the wheel. */
function sweep(from: number, to: number, way: string): number {
  const ahead = (((to - from) % 360) + 360) % 360;
  const goesBack = { shorter: ahead > 180, longer: ahead > 0 && ahead < 180, decreasing: ahead > 0 }[way];
  return goesBack ? ahead - 360 : way === 'longer' && ahead === 0 ? 360 : ahead;
}

/** A premultiplied blend, as CSS's `color-mix()` makes it. Null if there is no such space, or it has no hue to turn. */
export function mixIn(given: string, way: string | undefined, from: Rgba, to: Rgba, share: number): Rgba | null {
  const hueAt = given.endsWith('lch') ? 2 : given[0] === 'h' ? 0 : -1;
  if (!Object.hasOwn(CSS_SPACES, given) || given === 'rgb' || (way && hueAt < 0)) return null;
  // All linear spaces blend alike.
  const space = given.startsWith('xyz') ? 'srgb-linear' : given;
  const [start, end] = [from, to].map(
    CHANNELS[space] ?? ((color) => amountsIn(space, color).map((amount) => encoded(space, amount))),
  );
  const opacity = mix(from.opacity, to.opacity, share);
  const [first, second, third] = start.map((value, at) => {
    if (at !== hueAt) return mix(value, end[at], opacity ? (share * to.opacity) / opacity : share);
    const [own, other] = [Number.isNaN(value) ? end[at] : value, Number.isNaN(end[at]) ? value : end[at]];
    return own + share * sweep(own, other, way ?? 'shorter') || 0;
  });
  return CSS_SPACES[space](first, second, third, opacity);
}
