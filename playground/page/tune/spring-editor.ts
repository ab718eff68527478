import { figuresOf, type SpringFigures, withFigure } from '../../model/spring-data.js';
import type { SpringData } from '../../model/tuning.js';
import type { Control } from '../controls/control.js';
import { slider } from '../controls/slider.js';
import { h } from '../dom.js';

const SLIDERS = {
  duration: { label: 'Duration', min: 0.05, max: 2, least: 0.01, most: 60, step: 0.01, unit: 's' },
  bounce: { label: 'Bounce', min: -0.5, max: 0.9, least: -0.99, most: 1, step: 0.01 },
  mass: { label: 'Mass', min: 0.1, max: 10, least: 0.01, most: 1000, step: 0.1 },
  stiffness: { label: 'Stiffness', min: 1, max: 1000, least: 0.1, most: 1e6, step: 1, digits: 1 },
  damping: { label: 'Damping', min: 0.5, max: 100, least: 0, most: 1e4, step: 0.5, digits: 2 },
};

/** One spring by its feel and by its physics. Moving a slider of either kind moves those of the other. */
export function springEditor(onChange: (spring: SpringData) => void): Control<SpringData> {
  let current: SpringData;
  const sliders = (Object.keys(SLIDERS) as (keyof SpringFigures)[]).map((name) => ({
    name,
    ...slider({ ...SLIDERS[name], onInput: (value) => onChange(withFigure(current, name, value)) }),
  }));
  const [duration, bounce, ...physics] = sliders.map(({ element }) => element);
  return {
    element: h('div', {}, duration, bounce, h('h4', {}, 'The same spring, by its physics'), ...physics),
    show(spring): void {
      current = spring;
      const figures = figuresOf(spring);
      for (const { name, show } of sliders) show(figures[name]);
    },
  };
}
