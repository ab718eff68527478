import { UnitCurve } from 'kinetree';
import type { BezierData, CurveData } from './tuning.js';

export const bezier = (x1: number, y1: number, x2: number, y2: number): BezierData => ({
  kind: 'bezier',
  x1,
  y1,
  x2,
  y2,
});

export function curveData(curve: UnitCurve['definition']): CurveData {
  if (!('startControlPoint' in curve)) return { kind: 'circular', name: curve.name };
  return bezier(curve.startControlPoint.x, curve.startControlPoint.y, curve.endControlPoint.x, curve.endControlPoint.y);
}

/** The name that Kinetree and SwiftUI share for a Bézier, if they have one. */
export const bezierName = (curve: CurveData): 'linear' | 'easeIn' | 'easeOut' | 'easeInOut' | undefined =>
  (['linear', 'easeIn', 'easeOut', 'easeInOut'] as const).find(
    (name) => JSON.stringify(curveData(UnitCurve[name].definition)) === JSON.stringify(curve),
  );

export function toUnitCurve(curve: CurveData): UnitCurve {
  if (curve.kind === 'circular')
    return curve.name === 'circularEaseOutIn' ? UnitCurve.circularEaseInOut.inverse : UnitCurve[curve.name];
  const name = bezierName(curve);
  if (name) return UnitCurve[name];
  const { x1, y1, x2, y2 } = curve;
  return UnitCurve.bezier({ startControlPoint: { x: x1, y: y1 }, endControlPoint: { x: x2, y: y2 } });
}
