import type { Course } from '../../model/motion.js';
import type { Control } from '../controls/control.js';
import { graph, level, path, point, rangeOf, sample, share, trace, upright } from '../controls/graph.js';
import { ticks } from '../controls/ticks.js';
import { figure, h } from '../dom.js';

export interface PlotData {
  readonly span: number;
  readonly course: Course;
  /** Drawn behind it, each with its class. */
  readonly others: readonly { style: string; course: Course }[];
  readonly marks: readonly { time: number; style: string; text: string }[];
  readonly peak?: { time: number; value: number; text: string };
}

/** A course over time, with axes. `point` puts a dot on it. */
export function plot(title: string, style: string): Control<PlotData> & { point(time: number): void } {
  const area = h('div', { class: 'area', role: 'img', 'aria-label': `${title} over time` });
  const dot = h('i', { class: 'dot' });
  let place = (_time: number): string => '';

  function show({ span, course, others, marks, peak }: PlotData): void {
    const values = sample(course, span);
    const behind = others.map((other) => sample(other.course, span));
    const range = rangeOf([...values, ...behind.flat()], 0.12);
    const at = (time: number, value: number): string =>
      `left:${(100 * time) / span}%;bottom:${100 * share(value, range)}%`;
    const [levels, times] = [ticks(...range, 5), ticks(0, span, 6)];
    const floor = Math.max(0, Math.min(share(0, range), 1));
    const line = trace(values, range);
    place = (time) => at(time, course(time));
    area.replaceChildren(
      graph(
        ...levels.map((value) => level(value === 0 ? 'zero' : 'grid', share(value, range))),
        path('wash', `${line}L${point(1, floor)}L${point(0, floor)}Z`),
        ...marks.map((mark) => upright(`guide ${mark.style}`, mark.time / span)),
        ...others.map((other, index) => path(`line ${other.style}`, trace(behind[index], range))),
        path('line', line),
      ),
      ...levels.map((value) => h('span', { class: 'y', style: at(0, value) }, figure(value, 3))),
      ...times.map((time) => h('span', { class: 'x', style: at(time, range[0]) }, `${figure(time)}s`)),
      ...marks.map((mark) => h('span', { class: `mark ${mark.style}`, style: at(mark.time, range[0]) }, mark.text)),
      peak ? h('span', { class: 'peak', style: at(peak.time, peak.value) }, peak.text) : '',
      dot,
    );
  }

  return {
    element: h('figure', { class: `plot ${style}` }, h('figcaption', {}, title), area),
    show,
    point(time): void {
      dot.style.cssText = place(time);
    },
  };
}
