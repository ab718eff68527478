import type { Rule } from '../../errors/rules.js';
import { PRESS } from '../../gestures/press.js';
import type { Semantics } from '../../input/semantics.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import { isEnabledKey } from '../../layout/settings.js';
import { useEnvironment, useState } from '../../tree/hooks.js';
import { splitArguments } from '../arguments.js';
import { Gesture } from '../gestures/gesture.js';
import { RoundedRectangle } from '../shapes/built-in.js';
import { Color } from '../styles/color.js';
import { Text } from '../text/text.js';
import type { Content, View } from '../view.js';

/** Reads `(title?, options, ...label)`. A title is the label, as text. */
export function labelledArguments<Options>(
  call: string,
  parts: unknown[],
  rules: Record<string, Rule>,
  required?: string[],
): [Options, Content[]] {
  if (typeof parts[0] !== 'string') return splitArguments(call, parts, rules, required);
  const [options, content] = splitArguments<Options>(call, parts.slice(1), rules, required);
  return [options, [parts[0] !== '' && Text(parts[0]), ...content]];
}

/** The colour of tracks and of a bordered button. */
export const TRACK = /* @__PURE__ */ Color({ light: Color('#78788029'), dark: Color('#78788052') });

const DISABLED_OPACITY = 0.4;

/** A hook that gives a control its role, its keyboard focus with a ring, and its look when disabled. */
export function useControl(
  content: View,
  { onKey, onFocus, label, ...meaning }: Partial<Semantics> & Pick<Semantics, 'role'>,
  dimsItself = false,
): View {
  const hasRing = useState(false);
  const isEnabled = useEnvironment(isEnabledKey);
  const ring =
    hasRing.value &&
    isEnabled &&
    RoundedRectangle({ cornerRadius: 13 }).strokeBorder('tint', { lineWidth: 3 }).padding(-5).allowsHitTesting(false);
  return content
    .opacity(isEnabled || dimsItself ? 1 : DISABLED_OPACITY)
    .overlay(ring)
    .wrap(SemanticsBox, (inner, box) => [
      {
        ...meaning,
        box,
        label: label ?? inner.map((part) => part.label).join(' '),
        states: { ...meaning.states, disabled: !isEnabled || undefined },
        onKey: isEnabled ? onKey : undefined,
        onFocus(isFocused, isVisible): void {
          hasRing.value = isFocused && isVisible;
          onFocus?.(isFocused, isVisible);
        },
      },
    ]);
}

export const activatedBy =
  (action: () => unknown) =>
  (key: string): unknown =>
    (key === 'Enter' || key === ' ') && Promise.resolve(action());

/** Unlike a tap, a press may wander and come back. `onChanged` hears whether it is over the control. */
export const PressGesture = (): Gesture<boolean> => Gesture.of(PRESS, null);
