import type { Lane } from '../../model/lanes.js';
import { tidy } from '../../model/tuning.js';
import type { Control } from '../controls/control.js';
import { graph, path, type Range, rangeOf, sample, share, trace, upright, valueAt } from '../controls/graph.js';
import { handle } from '../controls/handle.js';
import { roundStep, ticks } from '../controls/ticks.js';
import { figure, h } from '../dom.js';

const TIME_STEP = 0.01;

interface LaneEvents {
  onMove(index: number, to: { time?: number; value?: number }): void;
  onSelect(index: number): void;
  onGrab(isGrabbed: boolean): void;
}

export interface LaneView {
  readonly lane: Lane;
  /** The time at the right edge, which all lanes share. */
  readonly span: number;
  /** The chosen keyframe, if it is in this lane. */
  readonly selected: number | undefined;
  readonly isGrabbed: boolean;
}

/** One lane's course, with a handle on each keyframe. */
export function laneEditor({ label, points }: Lane, { onMove, onSelect, onGrab }: LaneEvents): Control<LaneView> {
  const drawing = graph();
  const area = h('div', { class: 'area' }, drawing);
  const element = h('div', { class: 'lane well' }, h('span', {}, label), area);
  let view: LaneView;
  let range: Range;
  const valueStep = (): number => roundStep(range[1] - range[0], 200);
  const snapped = (value: number, step: number): number => tidy(Math.round(value / step) * step);

  const handles = points.map((_, index) => {
    const one = handle({
      label: `${label} keyframe ${index + 1}`,
      area,
      onGrab,
      onDrag: ({ x, y }) =>
        onMove(index, { time: snapped(x * view.span, TIME_STEP), value: snapped(valueAt(y, range), valueStep()) }),
      onNudge({ x, y }): void {
        const { time, value } = view.lane.points[index];
        onMove(index, x ? { time: time + x * TIME_STEP } : { value: tidy(value + y * valueStep()) });
      },
    });
    one.element.onfocus = (): void => onSelect(index);
    return one;
  });
  area.append(...handles.map((one) => one.element));

  return {
    element,
    show(next): void {
      view = next;
      const { lane, span, selected, isGrabbed } = next;
      const values = sample(lane.motion.value, span);
      // The scale must not change under a handle that is being dragged.
      if (!isGrabbed) range = rangeOf([...values, ...lane.points.map(({ value }) => value)], 0.1);
      element.classList.toggle('selected', selected !== undefined);
      drawing.replaceChildren(
        ...ticks(0, span, 6).map((time) => upright('grid', time / span)),
        path('line', trace(values, range)),
      );
      for (const [index, { time, value }] of lane.points.entries()) {
        const text = `${lane.hasValues ? `${figure(value, 3)} ` : ''}at ${figure(time, 3)} s`;
        const [x, y] = [time / span, share(value, range)].map((place) => Math.max(-0.03, Math.min(place, 1.03)));
        handles[index].show({ x, y, text });
        handles[index].element.classList.toggle('selected', index === selected);
      }
    },
  };
}
