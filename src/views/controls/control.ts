import { bringPageInput } from '../../dom/bring-page-input.js';
import { anything, type Rule } from '../../errors/rules.js';
import { PRESS } from '../../gestures/press.js';
import type { IconNode } from '../../images/icon-art.js';
import type { Semantics } from '../../input/semantics.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import { isEnabledKey } from '../../layout/settings.js';
import { checkChildren } from '../../tree/element.js';
import { useEnvironment, useState } from '../../tree/hooks.js';
import { ringed } from '../accessibility/focus-ring.js';
import { splitArguments } from '../arguments.js';
import { Gesture } from '../gestures/gesture.js';
import { iconRule } from '../images/icon.js';
import { Label } from '../images/label.js';
import { Capsule, Circle, RoundedRectangle } from '../shapes/built-in.js';
import type { Shape } from '../shapes/shape.js';
import { Color } from '../styles/color.js';
import { buttonBorderShapeKey } from '../styles/control-styles.js';
import { Text } from '../text/text.js';
import type { Content, View } from '../view.js';

/** A control's label may be given under SwiftUI's name for it, and not only as its content. */
export interface LabelOption {
  label?: Content;
}

/** A lucide icon to show before a control's title. */
export interface IconOption {
  systemImage?: IconNode;
}

/** Reads `(title?, options, ...label)`. A title is the label, as text. */
export function labelledArguments<Options>(
  call: string,
  parts: unknown[],
  rules: Record<string, Rule>,
  required?: string[],
): [Options, Content[]] {
  const title = typeof parts[0] === 'string' ? parts[0] : undefined;
  const [{ label, systemImage, ...options }, content] = splitArguments<LabelOption & IconOption>(
    call,
    title === undefined ? parts : parts.slice(1),
    { ...rules, ...(title === undefined ? { label: anything } : { systemImage: iconRule }) },
    required,
  );
  const first = systemImage ? Label(title as string, systemImage) : title ? Text(title) : checkChildren(call, label);
  return [options as Options, first === undefined ? content : [first, ...content]];
}

/** The colour of tracks and of a bordered button. */
export const TRACK = /* @__PURE__ */ Color({ light: Color('#78788029'), dark: Color('#78788052') });

export const BEZEL_INSETS = { top: 7, bottom: 7, leading: 12, trailing: 12 };

/** The shape behind a bordered control. */
export function useBezel(): Shape {
  const shape = useEnvironment(buttonBorderShapeKey);
  if (shape === 'capsule') return Capsule();
  if (shape === 'circle') return Circle();
  return RoundedRectangle({ cornerRadius: typeof shape === 'string' ? 8 : shape.roundedRectangle.radius });
}

/** What the views in a control's label say, as one name. */
export const spokenLabel = (inner: Semantics[]): string => inner.flatMap(({ label }) => label || []).join(' ');

const DISABLED_OPACITY = 0.4;

/** A hook that gives a control its role, its keyboard focus with a ring, and its look when disabled. */
export function useControl(
  content: View,
  { onKey, onFocus, label, ...meaning }: Partial<Semantics> & Pick<Semantics, 'role'>,
  dimsItself = false,
): View {
  bringPageInput();
  const hasRing = useState(false);
  const isEnabled = useEnvironment(isEnabledKey);
  return ringed(content.opacity(isEnabled || dimsItself ? 1 : DISABLED_OPACITY), hasRing.value && isEnabled).wrap(
    SemanticsBox,
    (inner, box) => [
      {
        ...meaning,
        box,
        label: label ?? spokenLabel(inner),
        states: { ...meaning.states, disabled: !isEnabled || undefined },
        onKey: isEnabled ? onKey : undefined,
        onFocus(isFocused, isVisible): void {
          hasRing.value = isFocused && isVisible;
          onFocus?.(isFocused, isVisible);
        },
      },
    ],
  );
}

/** Unlike a tap, a press may wander and come back. `onChanged` hears whether it is over the control. */
export const PressGesture = (): Gesture<boolean> => Gesture.of(PRESS, null);
