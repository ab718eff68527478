import type { Point } from '../geometry/point.js';
import { type UnitPoint, unitPoint } from '../geometry/unit-point.js';
import type { Vector } from './vector.js';

/** A spring's thresholds are absolute, so SwiftUI animates radians, unit points and fractions times this. */
export const UNIT = 128;

export function anchorValues(anchor: UnitPoint = 'center'): Vector {
  const { x, y } = unitPoint(anchor);
  return [x * UNIT, y * UNIT];
}

export const anchorAt = (values: Vector, at: number): Point => ({ x: values[at] / UNIT, y: values[at + 1] / UNIT });
