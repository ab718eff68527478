import { activatedBy, type Semantics } from '../../input/semantics.js';
import { Animation } from '../../motion/animation.js';
import { type State, stateRule } from '../../state/state.js';
import { type ShapeStyle, tintKey } from '../../styles/style.js';
import { useEnvironment } from '../../tree/hooks.js';
import { withUnseen } from '../accessibility/unseen.js';
import { view } from '../component.js';
import { Spacer } from '../containers/spacer.js';
import { HStack } from '../containers/stacks.js';
import { Capsule, Circle, Rectangle } from '../shapes/built-in.js';
import { Color } from '../styles/color.js';
import { hidesLabelsKey, toggleStyleKey } from '../styles/control-styles.js';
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

function track(isOn: boolean, accent: ShapeStyle): View {
  const knob = Circle()
    .fill(Color.white)
    .shadow({ color: Color.black.opacity(0.2), radius: 2, y: 1.5 })
    .padding(2);
  return Capsule()
    .fill(isOn ? accent : TRACK)
    .frame({ width: 51, height: 31 })
    .overlay({ alignment: isOn ? 'trailing' : 'leading' }, knob)
    .animation(Animation.snappy({ duration: 0.3 }), { value: isOn });
}

const bezel = (label: View, isOn: boolean): View =>
  label
    .foregroundStyle('tint')
    .padding(BEZEL_INSETS)
    .background(
      useBezel()
        .fill('tint')
        .opacity(isOn ? 0.2 : 0),
    )
    .contentShape(Rectangle())
    .animation(Animation.easeOut({ duration: 0.2 }), { value: isOn });

interface ToggleOptions {
  isOn: State<boolean>;
}

const ToggleView = /* @__PURE__ */ view(function Toggle({
  isOn,
  content,
}: ToggleOptions & { content: Content[] }): View {
  const style = useEnvironment(toggleStyleKey);
  const flip = (): void => {
    isOn.value = !isOn.value;
  };
  const press = PressGesture().onEnded(flip);
  const onKey = activatedBy(flip);
  if (style === 'button')
    return useControl(bezel(HStack(content), isOn.value).gesture(press), {
      role: 'button',
      states: { pressed: isOn.value },
      onKey,
    });

  const meaning: Pick<Semantics, 'role' | 'states' | 'onKey'> = {
    role: 'switch',
    states: { checked: isOn.value },
    onKey,
  };
  // A style may dress up `Toggle(configuration)`, which must not take the same style again.
  if (typeof style === 'function')
    return useControl(HStack(style({ label: HStack(content), isOn })).toggleStyle('automatic'), meaning);

  const accent = useEnvironment(tintKey) === tintKey.defaultValue ? Color.green : 'tint';
  const control = track(isOn.value, accent).gesture(press);
  const row = useEnvironment(hidesLabelsKey)
    ? withUnseen(control, content)
    : HStack(content, content.some(Boolean) && Spacer(), control);
  return useControl(row, meaning);
});

/** A switch bound to a state. It is green when on, unless `.tint` says otherwise. `.toggleStyle` sets its look. */
export function Toggle(title: string, options: ToggleOptions & IconOption): View;
export function Toggle(options: ToggleOptions & LabelOption, ...label: Content[]): View;
export function Toggle(...parts: unknown[]): View {
  const [{ isOn }, content] = labelledArguments<ToggleOptions>('Toggle', parts, { isOn: stateRule }, ['isOn']);
  return ToggleView({ isOn, content });
}
