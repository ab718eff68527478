import { SLOP, type Tracker } from '../input/arena.js';
import { cancel } from '../state/timetable.js';
import type { Recognizer } from './recognizer.js';

/** How long a press must last, 0.5 s by default, and how far it may stray, 10 by default. */
export interface LongPressOptions {
  minimumDuration?: number;
  maximumDistance?: number;
}

export const LONG_PRESS: Recognizer<LongPressOptions> = {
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
