import { SLOP, type Tracker } from '../../input/arena.js';
import { Gesture, type Recognizer } from '../gestures/gesture.js';

/** Where the pointer went down and where it is, along the slider. */
interface SlideValue {
  readonly start: number;
  readonly x: number;
}

const SLIDE: Recognizer<(x: number) => boolean> = {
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
      emit('changed');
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

/** Begins at once, but a finger on the track must first tap or move along it: it may have come to scroll. */
export const SlideGesture = (isOnKnob: (x: number) => boolean): Gesture<SlideValue> => Gesture.of(SLIDE, isOnKnob);
