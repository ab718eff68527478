import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Box } from '../layout/box.js';
import type { Axis } from '../layout/proposal.js';
import type { Node } from '../tree/node.js';
import type { ScrollAxis } from './scroll-axis.js';
import type { ScrollGoal } from './scroll-goal.js';
import type { ScrollOptions } from './scroll-options.js';

/** Which ways a scroll view scrolls, and how it looks. */
export interface ScrollProps extends Readonly<Record<Axis, boolean>> {
  readonly showsIndicators: boolean;
}

/** A scroll view, as its parts see it. Positions count from the top and the leading side. */
export interface Scroller extends Box<ScrollProps> {
  readonly child: Box;
  readonly axes: readonly ScrollAxis[];
  readonly options: ScrollOptions;
  /** The boxes of the `scrollTargetLayout`s inside it. */
  readonly targetLayouts: Set<Box>;
  /** The part of its content's coordinates that lies within the margins. */
  readonly innerRect: Rect;
  /** What it is on its way to. */
  goal: ScrollGoal | null;
  /** Where a region lies, as the position that would put its corner at the margins. `box` is placed in its coordinates. */
  positionOf(box: Box, region?: Rect): Rect;
  /** Maps points on the stage to coordinates that run the way its positions do. */
  fromStage(): (point: Point) => Point;
  /** Sets off for somewhere that the program has asked for. */
  seek(goal: ScrollGoal): void;
  /** Call it when the user takes hold of it, or moves it. */
  takeOver(): void;
  /** Call it when the user lets go. */
  letGo(velocity: readonly number[]): void;
  /** Moves the position by as much as the content has moved, so that what is on screen holds still. */
  correct(index: number, distance: number): void;
  /** Call it whenever the position may have changed. */
  tick(): void;
}

export const isScroller = (node: Node): node is Scroller => 'targetLayouts' in node;

/** The nearest scroll view round a node, or the nearest that scrolls along an axis. */
export function scrollerOver(node: Node, axis?: Axis): Scroller | undefined {
  let at = node.owner;
  while (at && !(isScroller(at) && (!axis || at.props[axis]))) at = at.owner;
  return (at as Scroller | null) ?? undefined;
}
