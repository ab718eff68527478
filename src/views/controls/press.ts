import { containsPoint, outset } from '../../geometry/rect.js';
import type { Tracker } from '../../input/arena.js';
import { shownRect } from '../../layout/coordinates.js';
import { Gesture, type Recognizer } from '../gestures/gesture.js';

/** How far outside a control a pointer may be let go and still count. */
const PRESS_MARGIN = 24;

const PRESS: Recognizer<null> = {
  begin(session): Tracker {
    const reach = outset(shownRect(session.box), PRESS_MARGIN);
    let isPressed = false;
    const setPressed = (next: boolean): void => {
      if (next !== isPressed) session.emit('changed', next);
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

/** Unlike a tap, a press may wander and come back. `onChanged` hears whether it is over the control. */
export const PressGesture = (): Gesture<boolean> => Gesture.of(PRESS, null);
