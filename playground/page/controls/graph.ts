// Graphs are drawn in a unit square that CSS stretches, so they need no measuring and no redrawing on resize.
import type { Course } from '../../model/motion.js';
import { type Child, svg } from '../dom.js';

/** The values at the bottom and the top of a graph. */
export type Range = readonly [number, number];

export const share = (value: number, [low, high]: Range): number => (value - low) / (high - low);

export const valueAt = (fraction: number, [low, high]: Range): number => low + fraction * (high - low);

export const sample = (course: Course, span: number, steps = 320): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => course((span * step) / steps));

/** A range that holds the values, with a margin that is a share of their spread. */
export function rangeOf(values: readonly number[], margin: number): Range {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const room = most - least > 1e-6 ? (most - least) * margin : Math.max(0.5, Math.abs(most) / 2);
  return [least - room, most + room];
}

export const point = (x: number, y: number): string => `${(100 * x).toFixed(2)} ${(100 * (1 - y)).toFixed(2)}`;

/** Path data for evenly spaced values, from the left edge to the right. */
export const trace = (values: readonly number[], range: Range): string =>
  `M${values.map((value, index) => point(index / (values.length - 1), share(value, range))).join('L')}`;

export const path = (style: string, d: string): SVGElement => svg('path', { class: style, d });

export const level = (style: string, y: number): SVGElement => path(style, `M${point(0, y)}H100`);

export const upright = (style: string, x: number): SVGElement => path(style, `M${point(x, 0)}V0`);

export const graph = (...children: Child[]): SVGElement =>
  svg(
    'svg',
    { class: 'graph', viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    ...children,
  );
