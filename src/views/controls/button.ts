import { isPlainObject } from '../../errors/check.js';
import { callback, oneOf, orNull } from '../../errors/rules.js';
import { activatedBy } from '../../input/semantics.js';
import { isEnabledKey } from '../../layout/settings.js';
import { Animation } from '../../motion/animation.js';
import { useEnvironment, useState } from '../../tree/hooks.js';
import { view } from '../component.js';
import { HStack } from '../containers/stacks.js';
import { Rectangle } from '../shapes/built-in.js';
import { Color } from '../styles/color.js';
import { type BUTTON_STYLES, type ButtonConfiguration, buttonStyleKey } from '../styles/control-styles.js';
import type { Content, View } from '../view.js';
import {
  BEZEL_INSETS,
  type IconOption,
  type LabelOption,
  labelledArguments,
  PressGesture,
  TRACK,
  useBezel,
  useControl,
} from './control.js';

function builtIn(
  style: (typeof BUTTON_STYLES)[number],
  { label, isPressed, role }: ButtonConfiguration,
  isEnabled: boolean,
): View {
  const accent = !isEnabled ? 'tertiary' : role === 'destructive' ? Color.red : 'tint';
  const isProminent = style === 'borderedProminent' && isEnabled;
  const tinted = style === 'plain' ? label : label.foregroundStyle(isProminent ? Color.white : accent);
  const hasBezel = style === 'bordered' || style === 'borderedProminent';
  const bezel = useBezel().fill(isProminent ? accent : TRACK);
  const body = (hasBezel ? tinted.padding(BEZEL_INSETS).background(bezel) : tinted).contentShape(Rectangle());
  // A press shows at once, and fades away.
  const fade = Animation.easeOut({ duration: isPressed ? 0 : 0.2 });
  return body.opacity(isPressed ? (hasBezel ? 0.7 : 0.3) : 1).animation(fade, { value: isPressed });
}

interface ButtonOptions {
  role?: 'destructive' | 'cancel' | null;
}

const ButtonView = /* @__PURE__ */ view(function Button({
  action,
  role,
  content,
}: ButtonOptions & { action(): void; content: Content[] }): View {
  const isPressed = useState(false);
  const style = useEnvironment(buttonStyleKey);
  const isEnabled = useEnvironment(isEnabledKey);
  const configuration = {
    label: HStack(content),
    isPressed: isPressed.value,
    role: role === 'destructive' ? role : undefined,
    isCancel: role === 'cancel',
  };
  const press = PressGesture()
    .onChanged((isOver) => {
      isPressed.value = isOver;
    })
    .onEnded(() => action());
  const styled = HStack(typeof style === 'function' ? style(configuration) : builtIn(style, configuration, isEnabled));
  const turnsGrey = typeof style === 'string' && style !== 'plain';
  return useControl(styled.gesture(press), { role: 'button', onKey: activatedBy(action) }, turnsGrey);
});

/** Runs an action when it is pressed and let go, or on Enter or Space. `.buttonStyle` sets its look. */
export function Button(title: string, action: () => void): View;
export function Button(title: string, options: ButtonOptions & IconOption, action: () => void): View;
export function Button(title: string, options: ButtonOptions & IconOption & { action: () => void }): View;
export function Button(action: () => void, options: LabelOption): View;
export function Button(action: () => void, ...label: Content[]): View;
export function Button(options: ButtonOptions & LabelOption & { action: () => void }, ...label: Content[]): View;
export function Button(...parts: unknown[]): View {
  const [first, second] = parts;
  const given = isPlainObject(second) ? second : undefined;
  if (typeof first === 'function') parts.splice(0, given ? 2 : 1, { ...given, action: first });
  else if (typeof first === 'string' && typeof parts.at(-1) === 'function') {
    const action = parts.pop();
    parts.splice(1, given ? 1 : 0, { ...given, action });
  }
  const rules = { action: callback, role: orNull(oneOf('destructive', 'cancel')) };
  const [options, content] = labelledArguments<ButtonOptions & { action(): void }>('Button', parts, rules, ['action']);
  return ButtonView({ ...options, content });
}
