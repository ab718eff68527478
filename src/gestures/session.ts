import { distance, type Point } from '../geometry/point.js';
import type { Arena, Entry } from '../input/arena.js';
import type { Box } from '../layout/box.js';
import { fromStage } from '../layout/coordinates.js';
import { withUpdate } from '../state/scheduler.js';
import { PLAIN_UPDATE } from '../state/transaction.js';

const TRACKING = { ...PLAIN_UPDATE, tracksVelocity: true };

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
    /** The gesture as the latest body made it, since its handlers change while it runs. */
    private readonly handlers: () => GestureHandlers | undefined,
  ) {}

  get time(): number {
    return this.box.runtime.time;
  }

  /** How far the pointer is from where it went down, on the stage. */
  get travel(): number {
    return distance(this.arena.contact.start, this.arena.contact.point);
  }

  /** Maps stage points into a box's own coordinates as they are now, so that a view that follows a drag does not shake. */
  coordinatesOf(box: Box | null = this.box): (point: Point) => Point {
    if (!box) return ({ x, y }) => ({ x, y });
    const toPlaced = fromStage(box);
    const { x: left, y: top } = box;
    return (point) => {
      const { x, y } = toPlaced(point);
      return { x: x - left, y: y - top };
    };
  }

  claim(): void {
    this.arena.claim(this);
  }

  withdraw(): void {
    this.arena.drop(this);
  }

  emit(event: GestureEvent, value: unknown): void {
    const handlers = this.handlers();
    if (!handlers || this.box.isDestroyed) return;
    const actions = event === 'cancelled' && handlers.cancelled.length === 0 ? handlers.ended : handlers[event];
    withUpdate(event === 'changed' ? TRACKING : PLAIN_UPDATE, () => {
      for (const action of actions) this.box.runtime.handle(this.box, () => action(value as never));
    });
  }
}

export type GestureEvent = 'changed' | 'ended' | 'cancelled';

/** What a gesture runs for each of its events. */
export type GestureHandlers = Readonly<Record<GestureEvent, readonly ((value: never) => unknown)[]>>;
