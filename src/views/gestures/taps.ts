import { checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { LONG_PRESS, type LongPressOptions, PRESS_RULES } from '../../gestures/long-press.js';
import { TAP, TAP_RULES, type TapOptions, type TapValue } from '../../gestures/taps.js';
import { Gesture } from './gesture.js';

/** One tap, or `count` taps in quick succession. */
export function TapGesture(options: TapOptions = {}, ...extra: []): Gesture<TapValue> {
  refuseExtra('TapGesture', extra);
  return Gesture.of(TAP, checkOptions('TapGesture', options, TAP_RULES));
}

/** The same as `TapGesture`, which tells its location too. */
export function SpatialTapGesture(options: TapOptions = {}): Gesture<TapValue> {
  return Gesture.of(TAP, checkOptions('SpatialTapGesture', options, TAP_RULES));
}

/** A press that is held. `onChanged` hears whether it is being pressed, and `onEnded` that it has lasted. */
export function LongPressGesture(options: LongPressOptions = {}, ...extra: []): Gesture<boolean> {
  refuseExtra('LongPressGesture', extra);
  return Gesture.of(LONG_PRESS, checkOptions('LongPressGesture', options, PRESS_RULES));
}
