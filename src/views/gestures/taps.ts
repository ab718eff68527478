import { checkOptions } from '../../errors/check.js';
import { count, nonNegative } from '../../errors/rules.js';
import { distance, type Point } from '../../geometry/point.js';
import { SLOP, type Tracker } from '../../input/arena.js';
import { type Appointment, cancel } from '../../state/timetable.js';
import { Gesture, type Recognizer } from './gesture.js';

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

/** Where a tap was, in the view's own coordinates. */
export interface TapValue {
  readonly location: Point;
}

const TAP: Recognizer<number> = {
  begin(session, wanted): Tracker {
    const { arena, box } = session;
    const memory = session.memory as { taps?: Taps };
    const toLocal = session.coordinatesOf();
    const giveUp = (): void => {
      const { timeout = null, fallback } = memory.taps ?? {};
      memory.taps = undefined;
      cancel(timeout);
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

/** One tap, or `count` taps in quick succession. */
export function TapGesture(options: { count?: number } = {}): Gesture<TapValue> {
  return Gesture.of(TAP, checkOptions('TapGesture', options, { count }).count ?? 1);
}

/** How long a press must last, 0.5 s by default, and how far it may stray, 10 by default. */
export interface LongPressOptions {
  minimumDuration?: number;
  maximumDistance?: number;
}

const LONG_PRESS: Recognizer<LongPressOptions> = {
  begin(session, { minimumDuration = 0.5, maximumDistance = SLOP }): Tracker {
    let isPressing = false;
    const setPressing = (next: boolean): void => {
      if (next === isPressing) return;
      isPressing = next;
      session.emit('changed', next);
    };
    const timer = session.box.runtime.at(session.time + minimumDuration, () => {
      session.claim();
      session.withdraw();
      session.emit('ended', true);
    });
    const stop = (): void => {
      cancel(timer);
      setPressing(false);
    };
    session.isPress = true;
    return {
      move: () => (session.travel > maximumDistance ? session.withdraw() : setPressing(true)),
      up: stop,
      cancel: stop,
    };
  },
};

/** A press that is held. `onChanged` hears whether it is being pressed, and `onEnded` that it has lasted. */
export function LongPressGesture(options: LongPressOptions = {}): Gesture<boolean> {
  return Gesture.of(
    LONG_PRESS,
    checkOptions('LongPressGesture', options, { minimumDuration: nonNegative, maximumDistance: nonNegative }),
  );
}
