import { checkOptions } from '../../errors/check.js';
import { count, nonNegative } from '../../errors/rules.js';
import type { LongPressOptions } from '../../gestures/long-press.js';
import { LONG_PRESS } from '../../gestures/long-press.js';
import type { TapValue } from '../../gestures/taps.js';
import { TAP } from '../../gestures/taps.js';
import { Gesture } from './gesture.js';

/** One tap, or `count` taps in quick succession. */
export function TapGesture(options: { count?: number } = {}): Gesture<TapValue> {
  return Gesture.of(TAP, checkOptions('TapGesture', options, { count }).count ?? 1);
}

/** A press that is held. `onChanged` hears whether it is being pressed, and `onEnded` that it has lasted. */
export function LongPressGesture(options: LongPressOptions = {}): Gesture<boolean> {
  return Gesture.of(
    LONG_PRESS,
    checkOptions('LongPressGesture', options, { minimumDuration: nonNegative, maximumDistance: nonNegative }),
  );
}
