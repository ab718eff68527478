import { check, checkOptions } from '../../errors/check.js';
import { boolean, callback, oneOf, orNull } from '../../errors/rules.js';
import type { Point } from '../../geometry/point.js';
import { GestureBox, type GestureProps } from '../../gestures/gesture-box.js';
import { GestureNode, gestureRule } from '../../gestures/gesture-run.js';
import { ContinuousHoverBox, HoverBox, type HoverPhase } from '../../gestures/hover-boxes.js';
import { LONG_PRESS, type LongPressOptions, PRESS_RULES } from '../../gestures/long-press.js';
import { TAP, TAP_RULES, type TapOptions, type TapValue } from '../../gestures/taps.js';
import { type CoordinateSpace, spaceRule } from '../../layout/geometry-proxy.js';
import { isEnabledKey } from '../../layout/settings.js';
import type { EnvironmentReader } from '../../tree/environment.js';
import { ProviderNode } from '../../tree/provider-node.js';
import { actionArguments } from '../arguments.js';
import type { Gesture } from '../gestures/gesture.js';
import type { View } from '../view.js';

/** Which gestures are on: the one that is attached, those inside the view, both (the default) or neither. */
interface GestureOptions {
  including?: 'all' | 'gesture' | 'subviews' | 'none';
  /** False switches off the attached gesture alone. */
  isEnabled?: boolean;
}

const GESTURE_RULES = { including: oneOf('all', 'gesture', 'subviews', 'none'), isEnabled: boolean };
const optionalGestureRule = orNull(gestureRule);

function attach(
  view: View,
  call: string,
  gesture: GestureNode | null,
  options: GestureOptions = {},
  priority?: GestureProps['priority'],
): View {
  check(call, 'the gesture', gesture, optionalGestureRule);
  const { including = 'all', isEnabled = true } = checkOptions(call, options, GESTURE_RULES);
  return view.wrap(GestureBox, {
    gesture: isEnabled && (including === 'all' || including === 'gesture') ? gesture : null,
    priority,
    masksContent: including === 'gesture' || including === 'none',
  });
}

/** Attaches a gesture. Gestures inside the view go first. */
export function gesture<Value>(this: View, gesture: Gesture<Value> | null, options?: GestureOptions): View {
  return attach(this, 'gesture', gesture, options);
}

/** Attaches a gesture that goes before those inside the view. */
export function highPriorityGesture<Value>(this: View, gesture: Gesture<Value> | null, options?: GestureOptions): View {
  return attach(this, 'highPriorityGesture', gesture, options, 'high');
}

/** Attaches a gesture that runs alongside any other. */
export function simultaneousGesture<Value>(this: View, gesture: Gesture<Value> | null, options?: GestureOptions): View {
  return attach(this, 'simultaneousGesture', gesture, options, 'simultaneous');
}

/** Runs on a tap, or on `count` taps, with its location in the view. Write a double tap before a single one. */
export function onTapGesture(this: View, action: (location: Point) => void): View;
export function onTapGesture(this: View, options: TapOptions & { perform: (location: Point) => void }): View;
export function onTapGesture(this: View, options: TapOptions, action: (location: Point) => void): View;
export function onTapGesture(this: View, ...parts: unknown[]): View {
  const [options, action] = actionArguments('onTapGesture', parts, TAP_RULES);
  const run = ({ location }: TapValue): unknown => action(location);
  // Plain nodes keep the class Gesture, with its ways of combining, out of pages that do not import one.
  return this.wrap(GestureBox, { gesture: new GestureNode(TAP, options, [{ on: 'ended', run }]) });
}

interface PressOptions extends LongPressOptions {
  onPressingChanged?: ((isPressing: boolean) => void) | null;
  /** @deprecated As in SwiftUI. Use `onPressingChanged`. */
  pressing?: ((isPressing: boolean) => void) | null;
}

/** Runs once a press has been held: for 0.5 s by default. */
export function onLongPressGesture(this: View, action: () => void): View;
export function onLongPressGesture(this: View, options: PressOptions & { perform: () => void }): View;
export function onLongPressGesture(this: View, options: PressOptions, action: () => void): View;
export function onLongPressGesture(this: View, ...parts: unknown[]): View {
  const rules = { ...PRESS_RULES, onPressingChanged: orNull(callback), pressing: orNull(callback) };
  const [options, action] = actionArguments<PressOptions>('onLongPressGesture', parts, rules);
  return this.wrap(GestureBox, {
    gesture: new GestureNode(LONG_PRESS, options, [
      { on: 'changed', run: (isPressing: boolean) => (options.onPressingChanged ?? options.pressing)?.(isPressing) },
      { on: 'ended', run: () => action() },
    ]),
  });
}

/** Runs when a mouse or a pen moves onto the view, and again when it moves off. */
export function onHover(this: View, action: ((isOver: boolean) => void) | { perform(isOver: boolean): void }): View {
  return this.wrap(HoverBox, actionArguments('onHover', [action])[1]);
}

type HoverAction = (phase: HoverPhase) => void;

/** Runs with the location of a mouse or a pen whenever that moves over the view, and once more when it leaves. */
export function onContinuousHover(this: View, action: HoverAction): View;
export function onContinuousHover(
  this: View,
  options: { coordinateSpace?: CoordinateSpace; perform: HoverAction },
): View;
export function onContinuousHover(
  this: View,
  options: { coordinateSpace?: CoordinateSpace },
  action: HoverAction,
): View;
export function onContinuousHover(this: View, ...parts: unknown[]): View {
  const [options, action] = actionArguments<object>('onContinuousHover', parts, { coordinateSpace: spaceRule });
  return this.wrap(ContinuousHoverBox, { ...options, action });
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
