import { Pin, Undo2 } from 'lucide';
import { type Measures, measure, velocityOf } from '../../model/motion.js';
import { Cell, watch } from '../cell.js';
import { textButton, toggleButton } from '../controls/buttons.js';
import { slider } from '../controls/slider.js';
import { figure, h } from '../dom.js';
import { transport } from '../state.js';
import { pinned, subject } from '../subject.js';
import { plot } from './plot.js';
import { runway } from './runway.js';

/** The ball waits this long at the end before it runs again. */
const REST = 0.6;

const READINGS: Readonly<Record<string, (measures: Measures) => string>> = {
  Overshoot: ({ overshoot }) => (overshoot === undefined ? '–' : `${figure(100 * overshoot, 1)}%`),
  'Settling time': ({ settlingTime }) => (settlingTime === Infinity ? 'Never' : `${figure(settlingTime)} s`),
  'Peak velocity': ({ peakVelocity }) => `${figure(peakVelocity, peakVelocity < 10 ? 2 : 0)} /s`,
};

const reading = (name: string, own: Measures, rival: Measures | undefined): HTMLElement =>
  h(
    'div',
    {},
    h('dt', {}, name),
    h(
      'dd',
      {},
      READINGS[name](own),
      rival && h('span', { class: 'pinned', title: 'The pinned curve' }, READINGS[name](rival)),
    ),
  );

export function motionPanel(): HTMLElement {
  const [isInterrupted, percent] = [new Cell(false), new Cell(30)];
  const [values, velocities, track] = [plot('Value', 'value'), plot('Velocity', 'velocity'), runway()];
  const readings = h('dl', { class: 'readings' });
  const pin = textButton('Pin to compare', Pin, () => {
    pinned.value = pinned.value ? undefined : subject.value;
  });
  const moment = slider({
    ...{ label: 'Interrupt at', min: 1, max: 99, most: 99, step: 1, unit: '%' },
    onInput(value): void {
      percent.value = value;
    },
  });
  const actions = h('div', { class: 'actions' }, toggleButton('Interrupt', Undo2, isInterrupted, textButton), pin);
  const content = h(
    'div',
    { class: 'motion' },
    h('div', { class: 'summary' }, readings, actions),
    values.element,
    velocities.element,
    h('div', { class: 'trial' }, track.element, moment.element),
  );
  const empty = h('div', { class: 'empty' }, h('p', {}, 'Plots appear here once the scene has run an animation.'));
  let [span, clock] = [1, 0];
  const point = (): void => {
    for (const view of [values, velocities, track]) view.point(Math.min(clock, span));
  };

  watch([subject, pinned, isInterrupted, percent], () => {
    [content.hidden, empty.hidden] = [!subject.value, !!subject.value];
    if (!subject.value) return;
    const [own, other] = [subject.value.motion, pinned.value?.motion];
    const at = isInterrupted.value ? (own.span * percent.value) / 100 : undefined;
    const [shown, rival] = at === undefined ? [own, other] : [own.interrupted(at), other?.interrupted(at)];
    const measures = measure(own);
    const { overshoot = 0, peak, settlingTime } = measures;
    span = Math.max(0.05, shown.span, rival?.span ?? 0) * (own.end > own.span ? 1 : 1.08);
    const others = [
      ...(rival ? [{ style: 'pinned', course: rival.value }] : []),
      ...(at === undefined ? [] : [{ style: 'faint', course: own.value }]),
    ];
    const settled = settlingTime <= span ? [{ time: settlingTime, style: 'settled', text: 'settled' }] : [];
    const marks = at === undefined ? settled : [{ time: at, style: 'interrupted', text: 'interrupted' }];
    const top =
      at === undefined && overshoot >= 0.001 ? { ...peak, text: `+${figure(100 * overshoot, 1)}%` } : undefined;
    values.show({ span, course: shown.value, others, marks, peak: top });
    const slopes = others.map(({ style, course }) => ({ style, course: velocityOf(course) }));
    velocities.show({
      span,
      course: velocityOf(shown.value),
      others: slopes,
      marks: marks.map((mark) => ({ ...mark, text: '' })),
    });
    track.show({ span, course: shown.value, rival: rival?.value });
    const rivalMeasures = other && measure(other);
    readings.replaceChildren(...Object.keys(READINGS).map((name) => reading(name, measures, rivalMeasures)));
    Object.assign(pin, { ariaPressed: String(!!other), title: pinned.value ? `Unpin ${pinned.value.label}` : '' });
    moment.element.hidden = at === undefined;
    moment.show(percent.value);
    point();
  });

  // The ball keeps its own time, but runs, stops and slows down with the scene.
  let before = 0;
  watch([transport.time], () => {
    const elapsed = transport.time.value - before;
    before = transport.time.value;
    clock = elapsed < 0 && transport.isPlaying.value ? 0 : Math.max(0, clock + elapsed) % (span + REST);
    point();
  });
  return h('div', { class: 'scroller' }, content, empty);
}
