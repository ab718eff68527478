import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { finite } from '../../errors/rules.js';
import type { Point, Size } from '../../geometry/point.js';
import { type UnitPoint, unitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { Vector } from '../../motion/vector.js';

/** A spring's thresholds are absolute, so SwiftUI animates radians, unit points and fractions times this. */
export const UNIT = 128;

export function anchorValues(anchor: UnitPoint = 'center'): Vector {
  const { x, y } = unitPoint(anchor);
  return [x * UNIT, y * UNIT];
}

export const anchorAt = (values: Vector, at: number): Point => ({ x: values[at] / UNIT, y: values[at + 1] / UNIT });

/** A factor for each axis, 1 by default, and the point that stays still. */
export interface ScaleOptions {
  x?: number;
  y?: number;
  anchor?: UnitPoint;
}

const SCALE_RULES = { x: finite, y: finite, anchor: unitPointRule };

/** The two factors, then the anchor. */
export function scaleValues(call: string, first: number | ScaleOptions, options: { anchor?: UnitPoint } = {}): Vector {
  if (typeof first === 'object') {
    const { x = 1, y = 1, anchor } = checkOptions(call, first, SCALE_RULES);
    return [x, y, ...anchorValues(anchor ?? checkOptions(call, options, { anchor: unitPointRule }).anchor)];
  }
  check(call, 'the factor', first, finite);
  return [first, first, ...anchorValues(checkOptions(call, options, { anchor: unitPointRule }).anchor)];
}

/** A distance on each axis, 0 by default. A size, such as a drag's translation, serves too. */
export type OffsetOptions = { x?: number; y?: number } | { width?: number; height?: number };

const POINT_RULES = { x: finite, y: finite };
const SIZE_RULES = { width: finite, height: finite };

export function toOffset(options: OffsetOptions): Point {
  const isSize = isPlainObject(options) && ('width' in options || 'height' in options);
  const given = checkOptions('offset', options as Partial<Point & Size>, isSize ? SIZE_RULES : POINT_RULES);
  return { x: given.x ?? given.width ?? 0, y: given.y ?? given.height ?? 0 };
}
