import { count, type Rule } from '../errors/rules.js';
import { distance, type Point } from '../geometry/point.js';
import { SLOP, type Tracker } from '../input/arena.js';
import { type CoordinateSpace, spaceOwner, spaceRule } from '../layout/geometry-proxy.js';
import { type Appointment, cancel } from '../state/timetable.js';
import type { Recognizer } from './recognizer.js';

/** The longest pause, and the longest distance, between the taps of a multiple tap. */
const TAP_INTERVAL = 0.3;
const TAP_SPREAD = 40;

interface Taps {
  count: number;
  readonly point: Point;
  timeout?: Appointment;
  /** What a tap further out will do if these taps come to nothing. */
  fallback?: () => void;
}

/** Where a tap was, in the view's own coordinates unless the gesture names others. */
export interface TapValue {
  readonly location: Point;
}

/** How many taps it takes, 1 by default, and the space in which its location is given. */
export interface TapOptions {
  count?: number;
  coordinateSpace?: CoordinateSpace;
}

export const TAP_RULES: Record<string, Rule> = { count, coordinateSpace: spaceRule };

export const TAP: Recognizer<TapOptions> = {
  rank: 1,
  begin(session, { count: wanted = 1, coordinateSpace = 'local' }): Tracker {
    const { arena, box } = session;
    const memory = session.memory as { taps?: Taps };
    const toLocal = session.coordinatesOf(spaceOwner('TapGesture', box, coordinateSpace));
    const giveUp = (): void => {
      const { timeout = null, fallback } = memory.taps ?? {};
      memory.taps = undefined;
      cancel(timeout);
      session.emit('failed');
      fallback?.();
    };
    if (memory.taps && distance(memory.taps.point, arena.contact.start) > TAP_SPREAD) giveUp();
    cancel(memory.taps?.timeout ?? null);
    session.isPress = true;
    return {
      move: () => session.travel > SLOP && session.withdraw(),
      cancel: giveUp,
      up(): void {
        const { point } = arena.contact;
        const taps = memory.taps ?? { count: 0, point };
        memory.taps = ++taps.count < wanted ? taps : undefined;
        if (memory.taps) {
          taps.timeout = box.runtime.at(session.time + TAP_INTERVAL, giveUp);
          arena.postpone ??= (action) => Object.assign(taps, { fallback: action });
          return;
        }
        const fire = (): void => session.emit('ended', { location: toLocal(point) });
        session.claim();
        if (arena.postpone && !session.isSimultaneous) arena.postpone(fire);
        else fire();
      },
    };
  },
};
