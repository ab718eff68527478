import { distance, type Point } from '../../geometry/point.js';
import { type Arena, type Entry, SLOP } from '../../input/arena.js';
import { fromStage } from '../../layout/coordinates.js';
import { VelocityTracker } from '../../motion/velocity-tracker.js';
import type { ScrollBox } from './scroll-box.js';

/** A touch on content that moves faster than this only stops it. */
const CATCH_SPEED = 30;

/** The scroll views that a pointer is holding. A second finger on one is ignored. */
const held = new WeakSet<ScrollBox>();

/** Enters a scroll view in the contest for a pointer. It wins once the pointer has moved along an axis that scrolls. */
export function trackScrollDrag(box: ScrollBox, arena: Arena): void {
  if (held.has(box)) return;
  const { axes, runtime } = box;
  const { contact } = arena;
  const toLocal = fromStage(box);
  const speed = new VelocityTracker();
  let last = toLocal(contact.start);
  let isScrolling = false;
  const isCatching = axes.some(
    (axis) => Math.abs(axis.positionAt(runtime.time + 0.01) - axis.positionAt(runtime.time)) > 0.01 * CATCH_SPEED,
  );
  const active = [0, 1].filter((index) => box.props[index]);
  const leadOf = ({ x, y }: Point): number => Number(Math.abs(y) >= Math.abs(x));

  const start = (): void => {
    isScrolling = true;
    box.goal = null;
    arena.claim(entry);
    for (const index of active) axes[index].hold(runtime.time);
  };
  const finish = (velocity: readonly number[] = [0, 0]): void => {
    held.delete(box);
    if (!isScrolling) return;
    for (const index of active) axes[index].release(velocity[index], runtime.time);
    box.tick();
  };
  const entry: Entry = {
    box,
    isSimultaneous: false,
    tracker: {
      move(): void {
        const [from, point] = [toLocal(contact.start), toLocal(contact.point)];
        speed.add([last.x - point.x, last.y - point.y], runtime.time);
        if (!isScrolling && distance(contact.start, contact.point) >= SLOP) {
          if (!box.props[leadOf({ x: point.x - from.x, y: point.y - from.y })]) return void arena.drop(entry);
          start();
          last = from;
        }
        if (isScrolling)
          for (const index of active) axes[index].pull(index === 0 ? last.x - point.x : last.y - point.y);
        last = point;
        if (isScrolling) box.tick();
      },
      up: () => finish(speed.velocityAt(runtime.time)),
      cancel: () => finish(),
      wants: (direction) => axes.some(({ limit }) => limit > 0) && (isScrolling || box.props[leadOf(direction)]),
    },
  };
  held.add(box);
  arena.entries.push(entry);
  if (isCatching) start();
}
