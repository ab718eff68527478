import { check } from '../errors/check.js';
import { callback, nonNegative } from '../errors/rules.js';
import { type Appointment, cancel } from '../state/timetable.js';
import type { Node } from './node.js';

/** The stage's clock, as one view sees it. What the view books is cancelled when the view goes. */
export interface Clock {
  /** The stage's time, in seconds. */
  readonly time: number;
  /** Runs `action` after `seconds`, and returns a function that cancels it. */
  after(seconds: number, action: () => void): () => void;
}

export class ViewClock implements Clock {
  private readonly booked = new Set<Appointment>();

  constructor(private readonly node: Node) {}

  get time(): number {
    return this.node.runtime.time;
  }

  // An arrow, so that `const { after } = useClock()` works.
  readonly after = (seconds: number, action: () => void): (() => void) => {
    check('clock.after', 'the delay', seconds, nonNegative);
    return this.at(this.time + seconds, check('clock.after', 'the action', action, callback));
  };

  at(due: number, action: () => unknown): () => void {
    const { node, booked } = this;
    if (node.isDestroyed) return () => {};
    const appointment = node.runtime.at(due, () => {
      booked.delete(appointment);
      node.runtime.handle(node, action);
    });
    booked.add(appointment);
    return () => {
      booked.delete(appointment);
      cancel(appointment);
    };
  }

  cancelAll(): void {
    this.booked.forEach(cancel);
    this.booked.clear();
  }
}
