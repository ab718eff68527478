import { distance, type Point } from '../geometry/point.js';
import type { Arena, Entry } from '../input/arena.js';
import type { Box } from '../layout/box.js';
import { fromStage } from '../layout/coordinates.js';

/**
 * `'released'` is the last change of a press, which may still end or fail. `'failed'` says that the pointer will not
 * make this gesture, and `'cancelled'` that it did but was cut short.
 */
export type GestureEvent = 'changed' | 'released' | 'ended' | 'cancelled' | 'failed';

/** Maps stage points into a box's own coordinates as they are now. Null stands for the stage. */
export function coordinatesOf(box: Box | null): (point: Point) => Point {
  if (!box) return ({ x, y }) => ({ x, y });
  const toPlaced = fromStage(box);
  const { x: left, y: top } = box;
  return (point) => {
    const { x, y } = toPlaced(point);
    return { x: x - left, y: y - top };
  };
}

/** One gesture's dealings with one pointer. */
export class Session implements Entry {
  tracker: Entry['tracker'];
  isPress = false;

  constructor(
    readonly box: Box,
    readonly arena: Arena,
    readonly isSimultaneous: boolean,
    /** Lasts from one pointer to the next. */
    readonly memory: Record<string, unknown>,
    private readonly listener: { emit(event: GestureEvent, value: unknown, arena: Arena): void },
  ) {}

  get time(): number {
    return this.box.runtime.time;
  }

  /** How far the pointer is from where it went down, on the stage. */
  get travel(): number {
    return distance(this.arena.contact.start, this.arena.contact.point);
  }

  /** Keep the result for the whole gesture, so that a view that follows a drag does not shake. */
  coordinatesOf(box: Box | null = this.box): (point: Point) => Point {
    return coordinatesOf(box);
  }

  claim(): void {
    this.arena.claim(this);
  }

  withdraw(): void {
    this.arena.drop(this);
  }

  emit(event: GestureEvent, value?: unknown): void {
    this.listener.emit(event, value, this.arena);
  }
}
