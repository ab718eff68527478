import { check, checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { finite, instanceOf, type Rule } from '../errors/rules.js';
import { clamp, type Point, pointRule } from '../geometry/point.js';
import { curveValue, curveVelocity, type UnitCurveDefinition } from './curve-maths.js';

const CIRCULAR_INVERSES = {
  circularEaseIn: 'circularEaseOut',
  circularEaseOut: 'circularEaseIn',
  circularEaseInOut: 'circularEaseOutIn',
  circularEaseOutIn: 'circularEaseInOut',
} as const;

const BEZIER_RULES = { startControlPoint: pointRule, endControlPoint: pointRule };

/** A Bézier's definition. Time cannot run backwards, so x is limited to 0…1; y may overshoot. */
export const bezierDefinition = (
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  name: 'linear' | 'easeIn' | 'easeOut' | 'easeInOut' | 'bezier' = 'bezier',
): UnitCurveDefinition => ({
  name,
  startControlPoint: { x: clamp(x1, 0, 1), y: y1 },
  endControlPoint: { x: clamp(x2, 0, 1), y: y2 },
});

/** A timing curve: it maps progress in time, from 0 to 1, to progress in value. */
export class UnitCurve {
  /** Constant speed. */
  static readonly linear: UnitCurve = new UnitCurve(bezierDefinition(0, 0, 1, 1, 'linear'));
  /** Starts slowly. */
  static readonly easeIn: UnitCurve = new UnitCurve(bezierDefinition(0.42, 0, 1, 1, 'easeIn'));
  /** Ends slowly. */
  static readonly easeOut: UnitCurve = new UnitCurve(bezierDefinition(0, 0, 0.58, 1, 'easeOut'));
  /** Starts and ends slowly. */
  static readonly easeInOut: UnitCurve = new UnitCurve(bezierDefinition(0.42, 0, 0.58, 1, 'easeInOut'));
  /** A quarter circle that starts slowly. */
  static readonly circularEaseIn: UnitCurve = new UnitCurve({ name: 'circularEaseIn' });
  /** A quarter circle that ends slowly. */
  static readonly circularEaseOut: UnitCurve = new UnitCurve({ name: 'circularEaseOut' });
  /** Two quarter circles that start and end slowly. */
  static readonly circularEaseInOut: UnitCurve = new UnitCurve({ name: 'circularEaseInOut' });

  /** @internal The curve as plain data. */
  readonly definition: UnitCurveDefinition;

  private constructor(definition: UnitCurveDefinition) {
    this.definition = definition;
  }

  /** A cubic Bézier from (0, 0) to (1, 1). The control points' x is limited to 0…1. */
  static bezier(options: { startControlPoint: Point; endControlPoint: Point }, ...extra: []): UnitCurve {
    refuseExtra('UnitCurve.bezier', extra);
    checkOptions('UnitCurve.bezier', options, BEZIER_RULES, Object.keys(BEZIER_RULES));
    const { startControlPoint: start, endControlPoint: end } = options;
    return new UnitCurve(bezierDefinition(start.x, start.y, end.x, end.y));
  }

  /** The curve's height at `progress`, which is limited to 0…1. */
  value(progress: number): number {
    return curveValue(this.definition, check('UnitCurve.value', 'progress', progress, finite));
  }

  /** The curve's slope at `progress`, which is limited to 0…1. It is infinite where the curve is upright. */
  velocity(progress: number): number {
    return curveVelocity(this.definition, check('UnitCurve.velocity', 'progress', progress, finite));
  }

  /** The curve with x and y swapped, which maps a value back to its time. */
  get inverse(): UnitCurve {
    const curve = this.definition;
    if (!('startControlPoint' in curve)) return new UnitCurve({ name: CIRCULAR_INVERSES[curve.name] });
    const { startControlPoint: start, endControlPoint: end } = curve;
    return curve.name === 'linear' ? this : new UnitCurve(bezierDefinition(start.y, start.x, end.y, end.x));
  }
}

export const unitCurveRule: Rule = instanceOf(UnitCurve as never, 'a UnitCurve, such as UnitCurve.easeIn');
