import { clamp, type Point } from '../geometry/point.js';

interface BezierDefinition {
  readonly name: 'linear' | 'easeIn' | 'easeOut' | 'easeInOut' | 'bezier';
  readonly startControlPoint: Point;
  readonly endControlPoint: Point;
}

export interface CircularDefinition {
  /** `circularEaseOutIn` is the inverse of `circularEaseInOut`. */
  readonly name: 'circularEaseIn' | 'circularEaseOut' | 'circularEaseInOut' | 'circularEaseOutIn';
  /** The height at x, or the slope. It travels with the curve, since no `Animation` preset needs it. */
  readonly solve: (curve: CircularDefinition, x: number, wantsSlope: boolean) => number;
}

/** A curve's name and, unless it is circular, its control points. */
export type UnitCurveDefinition = BezierDefinition | CircularDefinition;

/** A Bézier's definition. Time cannot run backwards, so x is limited to 0…1; y may overshoot. */
export const bezierDefinition = (
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  name: BezierDefinition['name'] = 'bezier',
): UnitCurveDefinition => ({
  name,
  startControlPoint: { x: clamp(x1, 0, 1), y: y1 },
  endControlPoint: { x: clamp(x2, 0, 1), y: y2 },
});

export const EASINGS = {
  linear: bezierDefinition(0, 0, 1, 1, 'linear'),
  easeIn: bezierDefinition(0.42, 0, 1, 1, 'easeIn'),
  easeOut: bezierDefinition(0, 0, 0.58, 1, 'easeOut'),
  easeInOut: bezierDefinition(0.42, 0, 0.58, 1, 'easeInOut'),
};

/** One coordinate of a cubic Bézier from 0 to 1 with control values a and b. */
const cubic = (a: number, b: number, t: number): number => 3 * (1 - t) * t * ((1 - t) * a + t * b) + t * t * t;

const cubicSlope = (a: number, b: number, t: number): number =>
  3 * ((1 - t) * (1 - t) * a + 2 * (1 - t) * t * (b - a) + t * t * (1 - b));

/** The t at which the cubic equals x: Newton's method, falling back on bisection where the cubic is flat. */
function solveCubic(a: number, b: number, x: number): number {
  let low = 0;
  let high = 1;
  let t = x;
  for (let i = 0; i < 60; i++) {
    const error = cubic(a, b, t) - x;
    if (Math.abs(error) < 1e-13) break;
    if (error > 0) high = t;
    else low = t;
    t -= error / cubicSlope(a, b, t);
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  return t;
}

// Views that began to move together ask for the same point one after another.
const last = { curve: null as UnitCurveDefinition | null, x: 0.5, y: 0.5 };

export function curveValue(curve: UnitCurveDefinition, x: number): number {
  if (x <= 0) return 0;
  if (x >= 1) return 1;
  if (curve === last.curve && x === last.x) return last.y;
  if (curve.name === 'linear') return x;
  if ('startControlPoint' in curve) {
    const { startControlPoint: start, endControlPoint: end } = curve;
    last.y = cubic(start.y, end.y, solveCubic(start.x, end.x, x));
  } else last.y = curve.solve(curve, x, false);
  last.curve = curve;
  last.x = x;
  return last.y;
}

export function curveVelocity(curve: UnitCurveDefinition, progress: number): number {
  const x = clamp(progress, 0, 1);
  if (!('startControlPoint' in curve)) return curve.solve(curve, x, true);
  const { startControlPoint: start, endControlPoint: end } = curve;
  const slopeAt = (t: number): number => cubicSlope(start.y, end.y, t) / cubicSlope(start.x, end.x, t);
  const t = solveCubic(start.x, end.x, x);
  const slope = slopeAt(t);
  // A control point on an end point gives 0/0 there; the slope is the limit from inside.
  return Number.isNaN(slope) ? slopeAt(t < 0.5 ? t + 1e-7 : t - 1e-7) : slope;
}
