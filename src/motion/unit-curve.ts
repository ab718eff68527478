import { check, checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { finite } from '../errors/rules.js';
import { type Point, pointRule } from '../geometry/point.js';
import {
  bezierDefinition,
  type CircularDefinition,
  curveValue,
  curveVelocity,
  EASINGS,
  type UnitCurveDefinition,
} from './curve-maths.js';
import { CurveValue } from './curve-value.js';

const CIRCULAR_INVERSES = {
  circularEaseIn: 'circularEaseOut',
  circularEaseOut: 'circularEaseIn',
  circularEaseInOut: 'circularEaseOutIn',
  circularEaseOutIn: 'circularEaseInOut',
} as const;

const BEZIER_RULES = { startControlPoint: pointRule, endControlPoint: pointRule };

/** Circular curves are made of one or two quarter circles. */
function solveCircular({ name }: CircularDefinition, x: number, wantsSlope: boolean): number {
  const arcs = name === 'circularEaseIn' || name === 'circularEaseOut' ? 1 : 2;
  const arc = arcs === 2 && x >= 0.5 ? 1 : 0;
  const easesIn = name.startsWith('circularEaseIn') === (arc === 0);
  const across = easesIn ? x * arcs - arc : 1 - (x * arcs - arc);
  const height = Math.sqrt(1 - across * across);
  return wantsSlope ? across / height : (arc + (easesIn ? 1 - height : height)) / arcs;
}

const circular = (name: CircularDefinition['name']): UnitCurveDefinition => ({ name, solve: solveCircular });

/** A timing curve: it maps progress in time, from 0 to 1, to progress in value. */
export class UnitCurve extends CurveValue {
  /** Constant speed. */
  static readonly linear: UnitCurve = new UnitCurve(EASINGS.linear);
  /** Starts slowly. */
  static readonly easeIn: UnitCurve = new UnitCurve(EASINGS.easeIn);
  /** Ends slowly. */
  static readonly easeOut: UnitCurve = new UnitCurve(EASINGS.easeOut);
  /** Starts and ends slowly. */
  static readonly easeInOut: UnitCurve = new UnitCurve(EASINGS.easeInOut);
  /** A quarter circle that starts slowly. */
  static readonly circularEaseIn: UnitCurve = new UnitCurve(circular('circularEaseIn'));
  /** A quarter circle that ends slowly. */
  static readonly circularEaseOut: UnitCurve = new UnitCurve(circular('circularEaseOut'));
  /** Two quarter circles that start and end slowly. */
  static readonly circularEaseInOut: UnitCurve = new UnitCurve(circular('circularEaseInOut'));

  /** @internal The curve as plain data. */
  readonly definition: UnitCurveDefinition;

  private constructor(definition: UnitCurveDefinition) {
    super();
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
    if (!('startControlPoint' in curve)) return new UnitCurve(circular(CIRCULAR_INVERSES[curve.name]));
    const { startControlPoint: start, endControlPoint: end } = curve;
    return curve.name === 'linear' ? this : new UnitCurve(bezierDefinition(start.y, start.x, end.y, end.x));
  }
}
