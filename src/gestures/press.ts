import { containsPoint, outset } from '../geometry/rect.js';
import type { Tracker } from '../input/arena.js';
import { shownRect } from '../layout/coordinates.js';
import type { Recognizer } from './recognizer.js';

/** How far outside a control a pointer may be let go and still count. */
const PRESS_MARGIN = 24;

export const PRESS: Recognizer<null> = {
  begin(session): Tracker {
    const reach = outset(shownRect(session.box), PRESS_MARGIN);
    let isPressed = false;
    const setPressed = (next: boolean): void => {
      if (next !== isPressed) session.emit(next ? 'changed' : 'released', next);
      isPressed = next;
    };
    session.isPress = true;
    return {
      move: () => setPressed(containsPoint(reach, session.arena.contact.point)),
      cancel: () => setPressed(false),
      up(): void {
        if (!isPressed) return;
        setPressed(false);
        session.claim();
        session.emit('ended', true);
      },
    };
  },
};
