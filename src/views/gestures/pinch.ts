import { bringPageInput } from '../../dom/bring-page-input.js';
import { checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { nonNegative } from '../../errors/rules.js';
import { Angle, angleRule } from '../../geometry/angle.js';
import type { MagnifyValue, RotateValue } from '../../gestures/pinch.js';
import { MAGNIFY, ROTATE } from '../../gestures/pinch.js';
import { Gesture } from './gesture.js';

/** A pinch: by two fingers, on a trackpad, or by dragging with Alt held. */
export function MagnifyGesture(options: { minimumScaleDelta?: number } = {}, ...extra: []): Gesture<MagnifyValue> {
  refuseExtra('MagnifyGesture', extra);
  bringPageInput();
  return Gesture.of(
    MAGNIFY,
    checkOptions('MagnifyGesture', options, { minimumScaleDelta: nonNegative }).minimumScaleDelta ?? 0.01,
  );
}

/** A turn: by two fingers, or by dragging with Alt held. */
export function RotateGesture(options: { minimumAngleDelta?: Angle } = {}, ...extra: []): Gesture<RotateValue> {
  refuseExtra('RotateGesture', extra);
  const { minimumAngleDelta = Angle.degrees(1) } = checkOptions('RotateGesture', options, {
    minimumAngleDelta: angleRule,
  });
  return Gesture.of(ROTATE, minimumAngleDelta.radians);
}

/**
 * A pinch whose value is the magnification alone.
 * @deprecated As in SwiftUI. Use `MagnifyGesture`.
 */
export function MagnificationGesture(options?: { minimumScaleDelta?: number }): Gesture<number> {
  return MagnifyGesture(options).map(({ magnification }) => magnification);
}

/**
 * A turn whose value is the angle alone.
 * @deprecated As in SwiftUI. Use `RotateGesture`.
 */
export function RotationGesture(options?: { minimumAngleDelta?: Angle }): Gesture<Angle> {
  return RotateGesture(options).map(({ rotation }) => rotation);
}
