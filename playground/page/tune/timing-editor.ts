import type { ModifierData } from '../../model/tuning.js';
import type { Control } from '../controls/control.js';
import { slider } from '../controls/slider.js';
import { h } from '../dom.js';

/** Delay, speed and repeat. Each edits the last modifier of its kind. */
export function timingEditor(onChange: (modifier: ModifierData) => void): Control<readonly ModifierData[]> {
  let repeat: Extract<ModifierData, { kind: 'repeat' }>;
  const delay = slider({
    ...{ label: 'Delay', min: 0, max: 2, most: 600, step: 0.01, unit: 's' },
    onInput: (seconds) => onChange({ kind: 'delay', seconds }),
  });
  const speed = slider({
    ...{ label: 'Speed', min: 0.1, max: 4, least: 0.01, most: 100, step: 0.05, unit: '×' },
    onInput: (value) => onChange({ kind: 'speed', speed: value }),
  });
  const count = slider({
    ...{ label: 'Repeat', min: 1, max: 10, most: 1000, step: 1, unit: '×' },
    onInput: (value) => onChange({ ...repeat, count: Math.round(value) }),
  });
  const forever = h('input', { type: 'checkbox' });
  forever.oninput = (): void => onChange({ ...repeat, count: forever.checked ? undefined : 1 });
  const reverses = h('input', { type: 'checkbox' });
  reverses.oninput = (): void => onChange({ ...repeat, autoreverses: reverses.checked });
  const switches = h(
    'div',
    { class: 'switches' },
    h('label', {}, forever, 'For ever'),
    h('label', {}, reverses, 'Autoreverse'),
  );

  return {
    element: h('div', {}, delay.element, speed.element, count.element, switches),
    show(modifiers): void {
      delay.show(modifiers.findLast((one) => one.kind === 'delay')?.seconds ?? 0);
      speed.show(modifiers.findLast((one) => one.kind === 'speed')?.speed ?? 1);
      repeat = modifiers.findLast((one) => one.kind === 'repeat') ?? { kind: 'repeat', count: 1, autoreverses: true };
      count.show(repeat.count ?? 1);
      forever.checked = repeat.count === undefined;
      for (const input of count.element.querySelectorAll('input')) input.disabled = forever.checked;
      Object.assign(reverses, { checked: repeat.autoreverses, disabled: repeat.count === 1 });
    },
  };
}
