import { Animation } from '../../motion/animation.js';
import { type State, stateRule } from '../../state/state.js';
import { tintKey } from '../../styles/style.js';
import { useEnvironment } from '../../tree/hooks.js';
import { view } from '../component.js';
import { Spacer } from '../containers/spacer.js';
import { HStack } from '../containers/stacks.js';
import { Capsule, Circle } from '../shapes/built-in.js';
import { Color } from '../styles/color.js';
import type { Content, View } from '../view.js';
import { activatedBy, labelledArguments, PressGesture, TRACK, useControl } from './control.js';

const ToggleView = /* @__PURE__ */ view(function Toggle({
  isOn,
  content,
}: {
  isOn: State<boolean>;
  content: Content[];
}): View {
  const accent = useEnvironment(tintKey) === tintKey.defaultValue ? Color.green : 'tint';
  const flip = (): void => {
    isOn.value = !isOn.value;
  };
  const knob = Circle()
    .fill(Color.white)
    .shadow({ color: Color.black.opacity(0.2), radius: 2, y: 1.5 })
    .padding(2);
  const track = Capsule()
    .fill(isOn.value ? accent : TRACK)
    .frame({ width: 51, height: 31 })
    .overlay({ alignment: isOn.value ? 'trailing' : 'leading' }, knob)
    .animation(Animation.snappy({ duration: 0.3 }), { value: isOn.value })
    .gesture(PressGesture().onEnded(flip));
  const row = HStack(content, content.some(Boolean) && Spacer(), track);
  return useControl(row, { role: 'switch', states: { checked: isOn.value }, onKey: activatedBy(flip) });
});

/** A switch bound to a state. It is green when on, unless `.tint` says otherwise. */
export function Toggle(title: string, options: { isOn: State<boolean> }): View;
export function Toggle(options: { isOn: State<boolean> }, ...label: Content[]): View;
export function Toggle(...parts: unknown[]): View {
  const [{ isOn }, content] = labelledArguments<{ isOn: State<boolean> }>('Toggle', parts, { isOn: stateRule }, [
    'isOn',
  ]);
  return ToggleView({ isOn, content });
}
