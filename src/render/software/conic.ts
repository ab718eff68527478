import { clamp, mix, type Point } from '../../geometry/point.js';
import type { Transform } from '../../geometry/transform.js';
import type { Stop } from '../../paint/gradient-stops.js';
import type { Pixels } from './pixels.js';
import { wordsOf } from './words.js';

/** Colours in a turn. A hard stop 1,000 pixels from the centre is still within half a pixel of its place. */
const STEPS = 8192;

function colorWheel(stops: readonly Stop[]): Int32Array {
  const wheel = new Int32Array(STEPS);
  const byte = (from: number, to: number, fraction: number): number => mix(from, to, fraction) * 255 + 0.5;
  for (let step = 0, next = 1; step < STEPS; step++) {
    const location = (step + 0.5) / STEPS;
    while (next < stops.length - 1 && stops[next].location <= location) next++;
    const { location: start, color: from } = stops[next - 1];
    const { location: end, color: to } = stops[next];
    const t = clamp((location - start) / (end - start), 0, 1);
    wheel[step] =
      byte(from.red, to.red, t) |
      (byte(from.green, to.green, t) << 8) |
      (byte(from.blue, to.blue, t) << 16) |
      (byte(from.opacity, to.opacity, t) << 24);
  }
  return wheel;
}

/** The angle of (x, y) in turns, from 0 to 1. The polynomial is good to 2e-6 turns and far faster than `Math.atan2`. */
function turnsOf(x: number, y: number): number {
  const across = Math.abs(x);
  const down = Math.abs(y);
  const slope = down > across ? across / down : down / (across || 1);
  const s = slope * slope;
  let turns = slope * (0.1591336 + s * (-0.0525688 + s * (0.0286703 + s * (-0.0135493 + s * 0.003316))));
  if (down > across) turns = 0.25 - turns;
  if (x < 0) turns = 0.5 - turns;
  return y < 0 ? 1 - turns : turns;
}

/**
 * Replaces every pixel with a conic gradient that runs clockwise from `startRadians`.
 * `toLocal` takes a pixel's centre to the gradient's space, and `stops` come from `canvasStops`.
 */
export function fillConic(
  pixels: Pixels,
  { a, b, c, d, tx, ty }: Transform,
  center: Point,
  startRadians: number,
  stops: readonly Stop[],
): void {
  const { width, height } = pixels;
  const words = wordsOf(pixels);
  const wheel = colorWheel(stops);
  const cos = Math.cos(startRadians);
  const sin = Math.sin(startRadians);
  for (let row = 0, at = 0; row < height; row++) {
    const rowX = a * 0.5 + c * (row + 0.5) + tx - center.x;
    const rowY = b * 0.5 + d * (row + 0.5) + ty - center.y;
    for (let column = 0; column < width; column++) {
      const x = rowX + a * column;
      const y = rowY + b * column;
      words[at++] = wheel[(turnsOf(x * cos + y * sin, y * cos - x * sin) * STEPS) & (STEPS - 1)];
    }
  }
}
