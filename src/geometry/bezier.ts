import { mix } from './point.js';

/** The x, y pairs of a line (two points), a quadratic (three) or a cubic (four). */
export type Bezier = readonly number[];

/** De Casteljau's construction with its own parameter for each round. Equal parameters give a point on the curve. */
function blossom(curve: Bezier, axis: number, t1: number, t2: number, t3: number): number {
  const first = mix(curve[axis], curve[axis + 2], t1);
  if (curve.length === 4) return first;
  const second = mix(curve[axis + 2], curve[axis + 4], t1);
  if (curve.length === 6) return mix(first, second, t2);
  return mix(mix(first, second, t2), mix(second, mix(curve[axis + 4], curve[axis + 6], t1), t2), t3);
}

/** The x (axis 0) or y (axis 1) of the curve at `t`. */
export const bezierAt = (curve: Bezier, axis: number, t: number): number => blossom(curve, axis, t, t, t);

/** The part of the curve between two parameters. */
export const sliceBezier = (curve: Bezier, from: number, to: number): Bezier =>
  curve.map((_, at) => blossom(curve, at % 2, at < 2 ? from : to, at < 4 ? from : to, at < 6 ? from : to));

function speedAt(curve: Bezier, t: number): number {
  const dx = blossom(curve, 0, 1, t, t) - blossom(curve, 0, 0, t, t);
  const dy = blossom(curve, 1, 1, t, t) - blossom(curve, 1, 0, t, t);
  return (curve.length / 2 - 1) * Math.sqrt(dx * dx + dy * dy);
}

/** The arc length up to parameter `end`, by two-point Gauss quadrature on equal pieces. */
export function bezierLength(curve: Bezier, end = 1): number {
  const pieces = curve.length === 4 ? 1 : 12;
  const step = end / pieces;
  const node = 0.5 - Math.sqrt(3) / 6;
  let sum = 0;
  for (let piece = 0; piece < pieces; piece++) {
    sum += speedAt(curve, (piece + node) * step) + speedAt(curve, (piece + 1 - node) * step);
  }
  return (sum * step) / 2;
}

/** The parameter at `distance` along a curve whose whole length is `length`. */
export function parameterAt(curve: Bezier, distance: number, length: number): number {
  if (distance <= 0) return 0;
  if (distance >= length) return 1;
  let low = 0;
  let high = 1;
  let t = distance / length;
  for (let round = 0; round < 30; round++) {
    const excess = bezierLength(curve, t) - distance;
    if (Math.abs(excess) < length * 1e-9) break;
    if (excess > 0) high = t;
    else low = t;
    t -= excess / speedAt(curve, t);
    // Newton's step runs wild where the curve stands still.
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  return t;
}

/** How many equal steps of the parameter keep the chords within `tolerance` of the curve (Wang's bound). */
export function chordCount(curve: Bezier, tolerance: number): number {
  let bend = 0;
  for (let at = 0; at + 4 < curve.length; at += 2) {
    const x = curve[at] - 2 * curve[at + 2] + curve[at + 4];
    const y = curve[at + 1] - 2 * curve[at + 3] + curve[at + 5];
    bend = Math.max(bend, Math.hypot(x, y));
  }
  return Math.min(Math.ceil(Math.sqrt(((curve.length === 8 ? 0.75 : 0.25) * bend) / tolerance)) || 1, 1000);
}
