import { type Arena, type Entry, SLOP } from '../input/arena.js';
import type { Responder } from '../input/router.js';
import { VelocityTracker } from '../motion/velocity-tracker.js';
import { ResponderBox } from './gesture-box.js';

/** Hears how far down the pointer has pulled. The speed is given only at the end. */
export type Pull = (distance: number, speed?: number) => void;

/** Follows a drag down the stage that nothing inside it takes, such as one on a scroll view that is at its top. */
export class PullBox extends ResponderBox<Pull> implements Responder {
  private isHeld = false;

  enter(arena: Arena): void {
    const { contact } = arena;
    const tracker = new VelocityTracker();
    let distance = 0;
    let isPulling = false;
    const goesDown = (): boolean => contact.point.y - contact.start.y > Math.abs(contact.point.x - contact.start.x);
    const finish = (isCancelled: boolean): void => {
      if (!isPulling) return;
      this.isHeld = false;
      if (isCancelled) this.props(0, 0);
      else this.props(distance, tracker.velocityAt(this.runtime.time)?.[0] ?? 0);
    };
    const entry: Entry = {
      box: this,
      isSimultaneous: false,
      hasRoom: goesDown,
      tracker: {
        move: (): void => {
          const next = contact.point.y - contact.start.y;
          tracker.add([next - distance], this.runtime.time);
          distance = next;
          if (!isPulling && (this.isHeld || distance < SLOP || !goesDown())) return;
          isPulling = this.isHeld = true;
          arena.claim(entry);
          this.props(distance);
        },
        up: () => finish(false),
        cancel: () => finish(true),
        wants: () => isPulling || goesDown(),
      },
    };
    arena.entries.push(entry);
  }
}
