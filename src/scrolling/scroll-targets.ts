import type { Box } from '../layout/box.js';
import { StackBox } from '../layout/containers/stack-box.js';
import { spanOf } from './scroll-goal.js';
import type { Scroller } from './scroller.js';

/** A view that scrolling may stop at, and the position at which it does. */
export interface Stop {
  readonly box: Box;
  readonly position: number;
}

/** A longer run of views is taken to lie in order, and only this many of them are looked at. */
const MOST_COMPARED = 32;

/** The container that the content comes down to, past its modifiers and any stacks of one child. */
export function contentLayout({ child }: Scroller): Box {
  let layout = child.unmodified;
  while (layout instanceof StackBox && layout.boxes.length === 1) layout = layout.boxes[0].unmodified;
  return layout;
}

/** The children of these layouts near a position, in order. `share` is the fraction of each that meets the viewport's. */
export function stopsNear(
  scroll: Scroller,
  layouts: Iterable<Box>,
  index: number,
  near: number,
  share: number,
): Stop[] {
  const stopOf = (box: Box): Stop => {
    const [start, length] = spanOf(scroll.positionOf(box), index);
    return { box, position: start + share * (length - scroll.axes[index].page) };
  };
  const stops = [...layouts].flatMap(({ unmodified: { boxes } }) => {
    let [low, high] = [0, boxes.length];
    while (high - low > MOST_COMPARED) {
      const middle = (low + high) >> 1;
      if (stopOf(boxes[middle]).position <= near) low = middle;
      else high = middle;
    }
    return boxes.slice(Math.max(0, low - 2), high + 2).map(stopOf);
  });
  return stops.sort((a, b) => a.position - b.position);
}

/** The first of those that are as near as any. */
export const nearestStop = <Each extends Stop>(stops: readonly Each[], near: number): Each | undefined =>
  stops.reduce<Each | undefined>(
    (best, stop) => (best && Math.abs(best.position - near) <= Math.abs(stop.position - near) ? best : stop),
    undefined,
  );
