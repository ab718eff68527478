import { clamp, mix } from '../geometry/point.js';
import { UNIT } from '../motion/units.js';
import type { Vector } from '../motion/vector.js';
import { colorAt, type Stop } from '../paint/gradient-stops.js';
import { colorToVector, extendedColorFromVector } from '../paint/oklab.js';
import { type GradientPaint, isGradient, type Paint } from '../paint/paint.js';
import { type Basis, frostOf, type GradientAnimator } from './paint-vector.js';

/** In flight every gradient blends in Oklab, so one that blends in sRGB is sampled at these locations. */
const SIXTEENTHS = /* @__PURE__ */ Array.from({ length: 17 }, (_, index) => index / 16);

const headLength = ({ kinds }: Basis): number => 2 + 5 * kinds.length;
const headOf = (vector: Vector, from: Basis, to: Basis): number[] =>
  Array.from({ length: headLength(to) }, (_, index) => (index < headLength(from) && vector[index]) || 0);
const unitOf = ({ kind }: GradientPaint, index: number): number => (kind === 'radial' && index > 1 ? 1 : UNIT);

function widen({ kinds, locations }: Basis, paint: GradientPaint): Basis {
  const added = [...paint.stops.map(({ location }) => location), ...(paint.space === 'device' ? SIXTEENTHS : [])];
  return {
    kinds: kinds.some(({ kind }) => kind === paint.kind) ? kinds : [...kinds, paint],
    locations: [...new Set([...locations, ...added])].sort((a, b) => a - b),
  };
}

function pack(paint: Paint, basis: Basis, previous: Vector): number[] {
  const head = headOf(previous, basis, basis);
  [head[0], head[1]] = frostOf(paint);
  if (!isGradient(paint)) {
    const color = colorToVector(paint.color);
    return head.concat(...Array<Vector>(2 * basis.locations.length).fill(color));
  }
  basis.kinds.forEach((first, at) => {
    // The first kind's weight is what the others leave.
    head[2 + 5 * at] = at > 0 && first.kind === paint.kind ? UNIT : 0;
    if (first.kind !== paint.kind) return;
    head.splice(3 + 5 * at, 4, ...paint.geometry.map((value, i) => (value - first.geometry[i]) * unitOf(first, i)));
  });
  const sides = (location: number): number[] =>
    (['before', 'after'] as const).flatMap((side) => colorToVector(colorAt(paint.stops, location, paint.space, side)));
  return head.concat(basis.locations.flatMap(sides));
}

function convert(vector: Vector, from: Basis, to: Basis): number[] {
  const { locations } = from;
  const side = (index: number, isAfter: boolean): Vector =>
    vector.slice(headLength(from) + 8 * index + (isAfter ? 4 : 0)).slice(0, 4);
  const colors = to.locations.flatMap((location): number[] => {
    if (locations.length === 0) return [...side(0, false), ...side(0, false)];
    const next = locations.findIndex((known) => known >= location);
    if (locations[next] === location) return [...side(next, false), ...side(next, true)];
    const before = next === 0 ? side(0, false) : side(next < 0 ? locations.length - 1 : next - 1, true);
    const after = next < 0 ? before : side(next, false);
    const share = next > 0 ? (location - locations[next - 1]) / (locations[next] - locations[next - 1]) : 0;
    const color = before.map((value, index) => mix(value, after[index], share));
    return [...color, ...color];
  });
  return headOf(vector, from, to).concat(colors);
}

/** Weighted by length, so that more locations do not change it. The outermost colours reach to the ends. */
function meanOf(colors: Vector, locations: readonly number[]): Vector {
  const mean = [0, 0, 0, 0];
  colors.forEach((value, index) => {
    const [at, isAfter] = [index >> 3, (index >> 2) & 1];
    const neighbour = locations[isAfter ? at + 1 : at - 1];
    const reach = Math.abs(clamp(neighbour ?? isAfter, 0, 1) - clamp(locations[at], 0, 1));
    mean[index % 4] += value * (neighbour === undefined ? reach : reach / 2);
  });
  return mean;
}

/** One kind of gradient gives way to another by flattening to its mean colour, where the two look the same. */
function unpack(vector: Vector, basis: Basis): Paint {
  const { kinds, locations } = basis;
  const weights = kinds.map((_, at) => vector[2 + 5 * at] / UNIT);
  weights[0] = weights.reduce((rest, weight) => rest - weight, 1);
  const [most, next = 0] = weights.toSorted((a, b) => b - a);
  const at = weights.indexOf(most);
  const colors = vector.slice(headLength(basis));
  const mean = meanOf(colors, locations);
  const flattened = colors.map((value, index) => mix(value, mean[index % 4], clamp(1 - most + next, 0, 1)));
  const stops = locations.flatMap((location, index): Stop[] =>
    [0, 4].map((side) => ({ location, color: extendedColorFromVector(flattened, 8 * index + side) })),
  );
  const geometry = kinds[at].geometry.map((value, i) => value + vector[3 + 5 * at + i] / unitOf(kinds[at], i));
  return { kind: kinds[at].kind, type: kinds[at].type, space: 'perceptual', stops, geometry };
}

export const GRADIENT_ANIMATOR: GradientAnimator = { widen, pack, convert, unpack };
