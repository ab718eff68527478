import { check, checkOptions } from '../../errors/check.js';
import { boolean, callback, count, nonNegative } from '../../errors/rules.js';
import type { Point } from '../../geometry/point.js';
import { GestureBox, type GestureProps, ResponderBox } from '../../gestures/gesture-box.js';
import type { LongPressOptions } from '../../gestures/long-press.js';
import type { Responder } from '../../input/router.js';
import { isEnabledKey } from '../../layout/settings.js';
import type { EnvironmentReader } from '../../tree/environment.js';
import { ProviderNode } from '../../tree/provider-node.js';
import { type Gesture, gestureRule } from '../gestures/gesture.js';
import { LongPressGesture, TapGesture } from '../gestures/taps.js';
import type { View } from '../view.js';

const attach = <Value>(view: View, call: string, gesture: Gesture<Value>, priority: GestureProps['priority']): View =>
  view.wrap(GestureBox, { parts: check(call, 'the gesture', gesture, gestureRule).parts, priority });

/** Attaches a gesture. Gestures inside the view go first. */
export function gesture<Value>(this: View, gesture: Gesture<Value>): View {
  return attach(this, 'gesture', gesture, 'normal');
}

/** Attaches a gesture that goes before those inside the view. */
export function highPriorityGesture<Value>(this: View, gesture: Gesture<Value>): View {
  return attach(this, 'highPriorityGesture', gesture, 'high');
}

/** Attaches a gesture that runs alongside any other. */
export function simultaneousGesture<Value>(this: View, gesture: Gesture<Value>): View {
  return attach(this, 'simultaneousGesture', gesture, 'simultaneous');
}

/** Runs on a tap, or on `count` taps, with its location in the view. Write a double tap before a single one. */
export function onTapGesture(this: View, action: (location: Point) => void): View;
export function onTapGesture(this: View, options: { count?: number }, action: (location: Point) => void): View;
export function onTapGesture(this: View, ...parts: unknown[]): View {
  const action = check('onTapGesture', 'the action', parts.at(-1) as (location: Point) => void, callback);
  const options = checkOptions('onTapGesture', parts.length > 1 ? (parts[0] as object) : {}, { count });
  return this.gesture(TapGesture(options).onEnded(({ location }) => action(location)));
}

type PressOptions = LongPressOptions & { onPressingChanged?: (isPressing: boolean) => void };

/** Runs once a press has been held: for 0.5 s by default. */
export function onLongPressGesture(this: View, action: () => void): View;
export function onLongPressGesture(this: View, options: PressOptions, action: () => void): View;
export function onLongPressGesture(this: View, ...parts: unknown[]): View {
  const call = 'onLongPressGesture';
  const action = check(call, 'the action', parts.at(-1) as () => void, callback);
  const rules = { minimumDuration: nonNegative, maximumDistance: nonNegative, onPressingChanged: callback };
  const { onPressingChanged, ...options } = checkOptions(
    call,
    (parts.length > 1 ? parts[0] : {}) as PressOptions,
    rules,
  );
  return this.gesture(
    LongPressGesture(options)
      .onChanged((isPressing) => onPressingChanged?.(isPressing))
      .onEnded(() => action()),
  );
}

class HoverBox extends ResponderBox<(isOver: boolean) => void> implements Responder {
  hover(isOver: boolean): void {
    this.props(isOver);
  }
}

/** Runs when a mouse or a pen moves onto the view, and again when it moves off. */
export function onHover(this: View, action: (isOver: boolean) => void): View {
  return this.wrap(HoverBox, check('onHover', 'the action', action, callback));
}

const stillEnabled = (isDisabled: boolean, outer: EnvironmentReader): boolean =>
  !isDisabled && outer.read(isEnabledKey);

/** With true, the gestures and controls inside stop responding, and controls are dimmed. */
export function disabled(this: View, isDisabled: boolean): View {
  return this.wrap(
    ProviderNode,
    { value: check('disabled', 'the switch', isDisabled, boolean), derive: stillEnabled },
    isEnabledKey,
  );
}
