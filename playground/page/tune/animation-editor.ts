import { withModifier } from '../../model/animation-data.js';
import { figuresOf } from '../../model/spring-data.js';
import type { AnimationTuning, BaseData, SpringData } from '../../model/tuning.js';
import type { Control } from '../controls/control.js';
import { slider } from '../controls/slider.js';
import { figure, h } from '../dom.js';
import { bezierEditor } from './bezier-editor.js';
import { presets } from './presets.js';
import { springEditor } from './spring-editor.js';
import { timingEditor } from './timing-editor.js';

/** A preset's shape, at the pace that the animation has. An interpolating spring stays one. */
function withPreset(base: BaseData, preset: BaseData): BaseData {
  if (base.kind === 'custom') return preset;
  const duration = base.kind === 'curve' ? base.duration : Number(figure(figuresOf(base.spring).duration));
  if (!('spring' in preset)) return { ...preset, duration } as BaseData;
  const spring = { ...preset.spring, duration: Math.max(0.01, duration) } as SpringData;
  return { ...(base.kind === 'curve' ? preset : base), spring };
}

/** A spring on its own can only become another spring, and has no timing. */
export function animationEditor(
  onChange: (tuning: AnimationTuning) => void,
  isSpring: boolean,
): Control<AnimationTuning> {
  let current: AnimationTuning;
  const change = (part: Partial<BaseData>): void =>
    onChange({ ...current, base: { ...current.base, ...part } as BaseData });
  const choices = presets((preset) => onChange({ ...current, base: withPreset(current.base, preset) }), isSpring);
  const curve = bezierEditor((next) => change({ curve: next }));
  const duration = slider({
    ...{ label: 'Duration', min: 0.05, max: 3, least: 0, most: 600, step: 0.01, unit: 's' },
    onInput: (value) => change({ duration: value }),
  });
  const spring = springEditor((next) => change({ spring: next }));
  const velocity = slider({
    ...{ label: 'Velocity', min: -20, max: 20, least: -1000, most: 1000, step: 0.5 },
    onInput: (initialVelocity) => change({ initialVelocity }),
  });
  const custom = h('p', { class: 'hint' }, 'The scene defines this animation itself. A preset replaces it.');
  const timing = timingEditor((modifier) => onChange(withModifier(current, modifier)));
  const shapes = [curve, duration, spring, velocity].map(({ element }) => element);

  return {
    element: h(
      'div',
      {},
      h('section', {}, choices.element, custom, ...shapes),
      h('section', { hidden: isSpring }, h('h3', {}, 'Timing'), timing.element),
    ),
    show(tuning): void {
      current = tuning;
      const { base, modifiers } = tuning;
      const showIf = <Value>(control: Control<Value>, value: Value | false): void => {
        control.element.hidden = value === false;
        if (value !== false) control.show(value);
      };
      choices.show(base);
      showIf(curve, base.kind === 'curve' && base.curve);
      showIf(duration, base.kind === 'curve' && base.duration);
      showIf(spring, 'spring' in base && base.spring);
      showIf(velocity, base.kind === 'interpolatingSpring' && base.initialVelocity);
      custom.hidden = base.kind !== 'custom';
      timing.show(modifiers);
    },
  };
}
