import type { Rule } from '../errors/rules.js';
import { SLOP, type Tracker } from '../input/arena.js';
import { cancel } from '../state/timetable.js';
import { type Recognizer, thresholdRule } from './recognizer.js';

/** How long a press must last, 0.5 s by default, and how far it may stray, 10 by default. */
export interface LongPressOptions {
  minimumDuration?: number;
  maximumDistance?: number;
}

export const PRESS_RULES: Record<string, Rule> = { minimumDuration: thresholdRule, maximumDistance: thresholdRule };

export const LONG_PRESS: Recognizer<LongPressOptions> = {
  rank: 2,
  begin(session, { minimumDuration = 0.5, maximumDistance = SLOP }): Tracker {
    let isPressing = false;
    let hasLasted = false;
    const succeed = (): void => {
      hasLasted = true;
      session.claim();
      session.withdraw();
    };
    const timer = minimumDuration < Infinity ? session.box.runtime.at(session.time + minimumDuration, succeed) : null;
    const stop = (): void => {
      cancel(timer);
      if (isPressing) session.emit('released', false);
      session.emit(hasLasted ? 'ended' : 'failed', hasLasted || undefined);
    };
    session.isPress = true;
    return {
      move(): void {
        if (session.travel > maximumDistance) session.withdraw();
        else if (!isPressing) {
          isPressing = true;
          session.emit('changed', true);
        }
      },
      up: stop,
      cancel: stop,
    };
  },
};
