import { bezier } from '../../model/curve-data.js';
import { animationMotion } from '../../model/motion.js';
import type { BaseData, CurveData } from '../../model/tuning.js';
import { announceChange, type Control } from '../controls/control.js';
import { graph, path, sample, trace } from '../controls/graph.js';
import { h } from '../dom.js';

const curve = (shape: CurveData): BaseData => ({ kind: 'curve', curve: shape, duration: 0.5 });

const spring = (bounce: number): BaseData => ({
  kind: 'spring',
  spring: { kind: 'perceptual', duration: 0.5, bounce, mass: 1 },
  blendDuration: 0,
});

const PRESETS: Readonly<Record<string, BaseData>> = {
  Linear: curve(bezier(0, 0, 1, 1)),
  'Ease in': curve(bezier(0.42, 0, 1, 1)),
  'Ease out': curve(bezier(0, 0, 0.58, 1)),
  'In-out': curve(bezier(0.42, 0, 0.58, 1)),
  Glide: curve(bezier(0.2, 1, 0.3, 1)),
  'Wind-up': curve(bezier(0.6, -0.5, 0.3, 1.4)),
  Smooth: spring(0),
  Snappy: spring(0.15),
  Bouncy: spring(0.3),
  Wobbly: spring(0.6),
};

function shapeOf(base: BaseData): string {
  if (base.kind === 'custom') return '';
  if (base.kind === 'curve') return JSON.stringify(base.curve);
  return base.spring.kind === 'perceptual' ? String(base.spring.bounce) : '';
}

/** Presets are shapes: choosing one leaves the duration as it was. */
export function presets(onChoose: (base: BaseData) => void, springsOnly: boolean): Control<BaseData> {
  const offered = Object.entries(PRESETS).filter(([, { kind }]) => kind === 'spring' || !springsOnly);
  const entries = offered.map(([name, base]) => {
    const { value, span } = animationMotion({ kind: 'animation', base, modifiers: [] });
    const picture = graph(path('line', trace(sample(value, span, 48), [-0.1, 1.25])));
    const button = h('button', { type: 'button', class: 'preset' }, picture, name);
    button.onclick = (): void => {
      onChoose(base);
      announceChange(element);
    };
    return { base, button };
  });
  const element = h('div', { class: 'presets', role: 'group', 'aria-label': 'Presets' });
  element.append(...entries.map(({ button }) => button));
  return {
    element,
    show(current): void {
      for (const { base, button } of entries) button.ariaPressed = String(shapeOf(base) === shapeOf(current));
    },
  };
}
