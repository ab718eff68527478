import { TURN } from '../geometry/angle.js';
import { mix } from '../geometry/point.js';
import { colorToVector, extendedColorFromVector } from './oklab.js';
import { CLEAR, clampColor, type Rgba, rgba } from './rgba.js';

export interface Stop {
  readonly location: number;
  readonly color: Rgba;
}

/** Where a gradient blends: `'perceptual'` is Oklab and `'device'` is sRGB, both with premultiplied opacity. */
export type GradientColorSpace = 'perceptual' | 'device';

const CHANNELS = ['red', 'green', 'blue'] as const;
/** Where a piece of a gradient is compared with the canvas's blend, and by how much they may differ there. */
const PROBES = [0.5, 0.25, 0.75, 0.12, 0.88, 0.38, 0.62, 0.04, 0.96];
const TOLERANCE = 0.8 / 255;
const MAX_HALVINGS = 12;

function mixPremultiplied(from: Rgba, to: Rgba, fraction: number): Rgba {
  const opacity = mix(from.opacity, to.opacity, fraction);
  if (!(opacity > 0)) return CLEAR;
  const share = (to.opacity * fraction) / opacity;
  return rgba(mix(from.red, to.red, share), mix(from.green, to.green, share), mix(from.blue, to.blue, share), opacity);
}

/** The colours between two stops, by fraction. They are not clamped, so a stop made from one bends nothing. */
function blend(from: Rgba, to: Rgba, space: GradientColorSpace): (fraction: number) => Rgba {
  if (space === 'device') return (fraction) => mixPremultiplied(from, to, fraction);
  const start = colorToVector(from);
  const end = colorToVector(to);
  return (fraction) => extendedColorFromVector(start.map((value, at) => mix(value, end[at], fraction)));
}

/** The colour of sorted stops at a location. On a hard stop, `side` picks the half. The end colours extend. */
export function colorAt(
  stops: readonly Stop[],
  location: number,
  space: GradientColorSpace,
  side: 'before' | 'after' = 'after',
): Rgba {
  const next = stops.findIndex((stop) => (side === 'after' ? stop.location > location : stop.location >= location));
  if (next <= 0) return stops.at(next)?.color ?? CLEAR;
  const from = stops[next - 1];
  const to = stops[next];
  if (location === from.location) return from.color;
  if (location === to.location) return to.color;
  return blend(from.color, to.color, space)((location - from.location) / (to.location - from.location));
}

/** The part of a gradient from `start` to 1, with a stop at each of those ends. */
const stopsFrom = (stops: readonly Stop[], space: GradientColorSpace, start: number): Stop[] => [
  { location: start, color: colorAt(stops, start, space) },
  ...stops.filter(({ location }) => location > start && location < 1),
  { location: 1, color: colorAt(stops, 1, space, 'before') },
];

/** Whether a canvas shows `wanted` at that fraction between two colours, blending premultiplied or not. */
function canvasShows(wanted: Rgba, from: Rgba, to: Rgba, fraction: number): boolean {
  const premultiplied = mixPremultiplied(from, to, fraction);
  return CHANNELS.every(
    (channel) =>
      Math.abs(premultiplied[channel] - wanted[channel]) * wanted.opacity <= TOLERANCE &&
      Math.abs(mix(from[channel], to[channel], fraction) - wanted[channel]) * wanted.opacity <= TOLERANCE,
  );
}

/** Stops from 0 to 1 with which a canvas, blending in sRGB, draws the gradient of these sorted stops. */
export function canvasStops(stops: readonly Stop[], space: GradientColorSpace): Stop[] {
  const result: Stop[] = [];
  const add = (location: number, color: Rgba): void => {
    const last = result.at(-1);
    const isRepeat =
      last?.location === location &&
      last.color.opacity === color.opacity &&
      CHANNELS.every((channel) => last.color[channel] === color[channel]);
    if (!isRepeat) result.push({ location, color });
  };
  // A canvas extends its end stops, so the outer half of a hard stop at 0 or 1 has to be there too.
  add(0, clampColor(colorAt(stops, 0, space, 'before')));
  const inside = stopsFrom(stops, space, 0);
  for (let index = 1; index < inside.length; index++) {
    const from = inside[index - 1];
    const to = inside[index];
    if (from.location === to.location) continue;
    const exact = blend(from.color, to.color, space);
    const colorOf = (fraction: number): Rgba => clampColor(exact(fraction));
    const addPiece = (start: number, first: Rgba, end: number, last: Rgba, halvings: number): void => {
      if (
        halvings === MAX_HALVINGS ||
        PROBES.every((at) => canvasShows(colorOf(mix(start, end, at)), first, last, at))
      ) {
        add(end === 1 ? to.location : mix(from.location, to.location, end), last);
        return;
      }
      const middle = (start + end) / 2;
      const color = colorOf(middle);
      addPiece(start, first, middle, color, halvings + 1);
      addPiece(middle, color, end, last, halvings + 1);
    };
    // A clear end borrows the other end's colour, or an unpremultiplied blend would pass through grey.
    const first = clampColor(from.color.opacity > 0 ? from.color : { ...to.color, opacity: 0 });
    const last = clampColor(to.color.opacity > 0 ? to.color : { ...from.color, opacity: 0 });
    add(from.location, first);
    addPiece(0, first, 1, last, 0);
  }
  add(1, clampColor(colorAt(stops, 1, space)));
  // An invisible outer stop adds nothing to an invisible inner one.
  if (result[1].location === 0 && result[0].color.opacity + result[1].color.opacity === 0) result.shift();
  const [inner, outer] = result.slice(-2);
  if (inner.location === 1 && inner.color.opacity + outer.color.opacity === 0) result.pop();
  return result;
}

/**
 * An angular gradient as sorted stops over one clockwise turn. A span of more than a turn shows its last turn.
 * A shorter one leaves a gap, which the end colour fills up to the middle and the start colour after that.
 */
export function angularStops(
  stops: readonly Stop[],
  space: GradientColorSpace,
  startRadians: number,
  endRadians: number,
): { startRadians: number; stops: Stop[] } {
  const turns = Math.abs(endRadians - startRadians) / TURN;
  const hidden = Math.max(0, 1 - 1 / turns);
  const turn = stopsFrom(stops, space, hidden).map(({ location, color }) => ({
    location: Math.min((location - hidden) * turns, 1),
    color,
  }));
  // Degrees seldom convert to an exact turn, and what they leave is no gap.
  if (turns < 1 - 1e-9) {
    const startColor = colorAt(stops, 0, space, 'before');
    const endColor = colorAt(stops, 1, space);
    const middle = (1 + turns) / 2;
    turn.push(
      { location: turns, color: endColor },
      { location: middle, color: endColor },
      { location: middle, color: startColor },
      { location: 1, color: startColor },
    );
  }
  return {
    startRadians: turns > 1 ? endRadians - Math.sign(endRadians - startRadians) * TURN : startRadians,
    stops:
      endRadians < startRadians
        ? turn.reverse().map(({ location, color }) => ({ location: 1 - location, color }))
        : turn,
  };
}
