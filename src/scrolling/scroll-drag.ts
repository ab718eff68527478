import { distance, type Point } from '../geometry/point.js';
import { type Arena, type Entry, SLOP } from '../input/arena.js';
import { VelocityTracker } from '../motion/velocity-tracker.js';
import { AXES } from './scroll-options.js';
import type { Scroller } from './scroller.js';

/** A touch on content that moves faster than this only stops it. */
const CATCH_SPEED = 30;

/** The scroll views that a pointer is holding. A second finger on one is ignored. */
const held = new WeakSet<Scroller>();

/** Enters a scroll view in the contest for a pointer. It wins once the pointer has moved along an axis that scrolls. */
export function trackScrollDrag(box: Scroller, arena: Arena): void {
  if (held.has(box)) return;
  const { axes, runtime } = box;
  const { contact } = arena;
  const toLocal = box.fromStage();
  const speed = new VelocityTracker();
  let last = toLocal(contact.start);
  let isScrolling = false;
  const isCatching = axes.some(
    (axis) => Math.abs(axis.positionAt(runtime.time + 0.01) - axis.positionAt(runtime.time)) > 0.01 * CATCH_SPEED,
  );
  const active = [0, 1].filter((index) => box.props[AXES[index]]);
  const leadOf = ({ x, y }: Point): number => Number(Math.abs(y) >= Math.abs(x));
  const dragged = (): Point => {
    const [from, to] = [toLocal(contact.start), toLocal(contact.point)];
    return { x: to.x - from.x, y: to.y - from.y };
  };
  const hasMore = (): boolean => {
    const drag = dragged();
    return axes[leadOf(drag)].canMove(leadOf(drag) ? -drag.y : -drag.x);
  };
  /** At its end it yields to a scroll view further out that can move, and otherwise stretches. */
  const takesDrag = (): boolean =>
    box.props[AXES[leadOf(dragged())]] && (hasMore() || !arena.entries.some((other) => other.hasRoom?.()));

  const start = (): void => {
    isScrolling = true;
    arena.claim(entry);
    for (const index of active) axes[index].hold(runtime.time);
    box.takeOver();
  };
  const finish = (velocity: readonly number[] = [0, 0]): void => {
    held.delete(box);
    if (isScrolling && !box.isDestroyed) box.letGo(velocity);
  };
  const entry: Entry = {
    box,
    isSimultaneous: false,
    hasRoom: hasMore,
    tracker: {
      move(): void {
        if (box.options.isDisabled) return void arena.drop(entry);
        const [from, point] = [toLocal(contact.start), toLocal(contact.point)];
        speed.add([last.x - point.x, last.y - point.y], runtime.time);
        if (!isScrolling && distance(contact.start, contact.point) >= SLOP) {
          if (!takesDrag()) return void arena.drop(entry);
          start();
          last = from;
        }
        const step = [last.x - point.x, last.y - point.y];
        last = point;
        if (!isScrolling) return;
        // Gestures further out have entered since a catch.
        arena.claim(entry);
        for (const index of active) axes[index].pull(step[index]);
        box.tick();
      },
      up: () => finish(speed.velocityAt(runtime.time)),
      cancel: () => finish(),
      wants: () => axes.some(({ limit }) => limit > 0) && (isScrolling || box.props[AXES[leadOf(dragged())]]),
    },
  };
  held.add(box);
  arena.entries.push(entry);
  if (isCatching) start();
}
