import { SLOP, type Tracker } from '../input/arena.js';
import type { Recognizer } from './recognizer.js';

/** Where the pointer went down and where it is, along the slider. */
export interface SlideValue {
  readonly start: number;
  readonly x: number;
}

export const SLIDE: Recognizer<(x: number) => boolean> = {
  begin(session, isOnKnob): Tracker | undefined {
    const { memory } = session;
    const { contact } = session.arena;
    if (memory.isBusy) return undefined;
    memory.isBusy = true;
    const toLocal = session.coordinatesOf();
    const start = toLocal(contact.start);
    let hasBegun = false;
    const emit = (event: 'changed' | 'ended'): void =>
      session.emit(event, { start: start.x, x: toLocal(contact.point).x });
    const slide = (): void => {
      hasBegun = true;
      session.claim();
      if (!session.arena.isPassing) emit('changed');
    };
    const finish = (): void => {
      memory.isBusy = false;
      if (hasBegun) emit('ended');
    };
    return {
      move(): void {
        const { x, y } = toLocal(contact.point);
        if (hasBegun || !contact.isTouch || isOnKnob(start.x)) slide();
        else if (session.travel < SLOP) return;
        else if (Math.abs(x - start.x) > Math.abs(y - start.y)) slide();
        else session.withdraw();
      },
      up(): void {
        if (!hasBegun) slide();
        finish();
      },
      cancel: finish,
      wants: ({ x, y }) => hasBegun || Math.abs(x) > Math.abs(y),
    };
  },
};
