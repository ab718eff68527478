import type { Box } from '../layout/box.js';
import type { Axis } from '../layout/proposal.js';
import type { ScrollAxis } from './scroll-axis.js';
import type { ScrollGoal } from './scroll-goal.js';

/** Which ways a scroll view scrolls, and how it looks. */
export interface ScrollProps extends Readonly<Record<Axis, boolean>> {
  readonly showsIndicators: boolean;
}

/** The order of a scroll view's `axes`. */
export const AXES: readonly Axis[] = ['horizontal', 'vertical'];

/** A scroll view, as its indicators and its drag see it. */
export interface Scroller extends Box<ScrollProps> {
  readonly axes: readonly ScrollAxis[];
  /** What it is on its way to. A drag drops it. */
  goal: ScrollGoal | null;
  readonly chrome: { show(): void };
  /** Call it whenever the position may have changed. */
  tick(): void;
}
