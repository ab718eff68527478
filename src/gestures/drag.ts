import type { Point, Size } from '../geometry/point.js';
import { SLOP, type Tracker } from '../input/arena.js';
import { type CoordinateSpace, spaceOwner } from '../layout/geometry-proxy.js';
import { VelocityTracker } from '../motion/velocity-tracker.js';
import type { Recognizer } from './recognizer.js';
import type { Session } from './session.js';

/** The state of a drag, in its coordinate space. */
export interface DragValue {
  /** The stage's time. */
  readonly time: number;
  readonly location: Point;
  readonly startLocation: Point;
  /** From where the pointer went down. */
  readonly translation: Size;
  /** In points per second. */
  readonly velocity: Size;
  /** Where the drag would end if it coasted on. */
  readonly predictedEndLocation: Point;
  readonly predictedEndTranslation: Size;
}

interface DragOptions {
  minimumDistance?: number;
  coordinateSpace?: CoordinateSpace;
}

/** The predicted end is this many seconds ahead at the release velocity. */
const COAST = 0.25;

function hasPressBefore(session: Session): boolean {
  const { arena } = session;
  const earlier = arena.entries.slice(0, arena.entries.indexOf(session));
  return earlier.some((other) => other.isPress && arena.competes(session, other));
}

export const DRAG: Recognizer<DragOptions> = {
  rank: 1,
  begin(session, { minimumDistance = SLOP, coordinateSpace = 'local' }): Tracker | undefined {
    const { arena, memory } = session;
    if (memory.isBusy) return undefined;
    const toSpace = session.coordinatesOf(spaceOwner('DragGesture', session.box, coordinateSpace));
    const startLocation = toSpace(arena.contact.start);
    const speed = new VelocityTracker();
    let location = startLocation;
    let hasBegun = false;
    memory.isBusy = true;

    const valueNow = (isCancelled = false): DragValue => {
      const [width, height] = (!isCancelled && speed.velocityAt(session.time)) || [0, 0];
      const predictedEndLocation = { x: location.x + COAST * width, y: location.y + COAST * height };
      const [translation, predictedEndTranslation] = [location, predictedEndLocation].map(({ x, y }) => ({
        width: x - startLocation.x,
        height: y - startLocation.y,
      }));
      return {
        time: session.time,
        location,
        startLocation,
        translation,
        velocity: { width, height },
        predictedEndLocation,
        predictedEndTranslation,
      };
    };
    const finish = (isCancelled: boolean): void => {
      memory.isBusy = false;
      if (hasBegun) session.emit(isCancelled ? 'cancelled' : 'ended', valueNow(isCancelled));
      else session.emit('failed');
    };
    return {
      move(): void {
        const next = toSpace(arena.contact.point);
        speed.add([next.x - location.x, next.y - location.y], session.time);
        location = next;
        if (!hasBegun && (session.travel < minimumDistance || (session.travel < SLOP && hasPressBefore(session))))
          return;
        session.claim();
        if (arena.isPassing) return;
        hasBegun = true;
        session.emit('changed', valueNow());
      },
      up: () => finish(false),
      cancel: () => finish(true),
      wants: () => true,
    };
  },
};
