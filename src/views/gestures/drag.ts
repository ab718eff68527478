import { checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import type { DragValue } from '../../gestures/drag.js';
import { DRAG } from '../../gestures/drag.js';
import { thresholdRule } from '../../gestures/recognizer.js';
import { type CoordinateSpace, spaceRule } from '../../layout/geometry-proxy.js';
import { Gesture } from './gesture.js';

/** A drag, which begins once the pointer has moved `minimumDistance`: 10 by default. */
export function DragGesture(
  options: { minimumDistance?: number; coordinateSpace?: CoordinateSpace } = {},
  ...extra: []
): Gesture<DragValue> {
  refuseExtra('DragGesture', extra);
  return Gesture.of(
    DRAG,
    checkOptions('DragGesture', options, { minimumDistance: thresholdRule, coordinateSpace: spaceRule }),
  );
}
