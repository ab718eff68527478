import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { finite } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import type { Point, Size } from '../../geometry/point.js';
import { XY_RULES } from '../../geometry/point.js';
import { type Transform, transformRule } from '../../geometry/transform.js';
import { type UnitPoint, unitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { UNIT } from '../../motion/units.js';
import type { Vector } from '../../motion/vector.js';

/** A factor for each axis, 1 by default, and the point that stays still. */
export interface ScaleOptions {
  x?: number;
  y?: number;
  anchor?: UnitPoint;
}

const SCALE_RULES = { x: finite, y: finite, anchor: unitPointRule };

const ANCHOR_RULES = { anchor: unitPointRule };

const anchorIn = (call: string, options: { anchor?: UnitPoint } | undefined): Point =>
  unitPoint((options !== undefined && checkOptions(call, options, ANCHOR_RULES).anchor) || 'center');

/** The two factors, then the anchor. */
export function scaleValues(
  call: string,
  first: number | Size | ScaleOptions,
  options?: { anchor?: UnitPoint },
): Vector {
  if (isPlainObject(first) && 'width' in first) {
    const { width: x, height: y } = checkOptions(call, first as unknown as Size, SIZE_RULES, ['width', 'height']);
    return scaleValues(call, { x, y }, options);
  }
  if (typeof first === 'object') {
    const { x = 1, y = 1, anchor } = checkOptions(call, first as ScaleOptions, SCALE_RULES);
    const at = anchor ? unitPoint(anchor) : anchorIn(call, options);
    return [x, y, at.x * UNIT, at.y * UNIT];
  }
  check(call, 'the factor', first, finite);
  const at = anchorIn(call, options);
  return [first, first, at.x * UNIT, at.y * UNIT];
}

/** The angle, then the anchor. */
export function rotationValues(call: string, angle: Angle, options?: { anchor?: UnitPoint }): Vector {
  const { radians } = check(call, 'the angle', angle, angleRule);
  const at = anchorIn(call, options);
  return [radians * UNIT, at.x * UNIT, at.y * UNIT];
}

export function affineValues(call: string, transform: Transform): Vector {
  const { a, b, c, d, tx, ty } = check(call, 'the transform', transform, transformRule);
  return [a, b, c, d, tx, ty];
}

/** A distance on each axis, 0 by default. A size, such as a drag's translation, serves too. */
export type OffsetOptions = { x?: number; y?: number } | { width?: number; height?: number };

const SIZE_RULES = { width: finite, height: finite };

export function toOffset(options: OffsetOptions, call = 'offset'): Point {
  const isSize = isPlainObject(options) && ('width' in options || 'height' in options);
  const given = checkOptions(call, options as Partial<Point & Size>, isSize ? SIZE_RULES : XY_RULES);
  return { x: given.x ?? given.width ?? 0, y: given.y ?? given.height ?? 0 };
}
