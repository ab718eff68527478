import { check } from '../errors/check.js';
import { callback, finite, type Rule, rule } from '../errors/rules.js';
import { type Appointment, cancel } from '../state/timetable.js';
import type { Node } from './node.js';

/** Anything shorter would fire millions of times a second. */
export const intervalRule: Rule = rule(
  'a finite number of seconds, 0.001 or more',
  (value) => Number.isFinite(value) && (value as number) >= 0.001,
);

/** The stage's clock, as one view sees it. What the view books is cancelled when the view goes. */
export interface Clock {
  /** The stage's time, in seconds. */
  readonly time: number;
  /** Runs `action` after `seconds`, and returns a function that cancels it. */
  after(seconds: number, action: () => void): () => void;
  /** Runs `action` with the stage's time every so many seconds, first after one interval, and returns a function that stops it. */
  every(seconds: number, action: (time: number) => void): () => void;
  /** Resolves after `seconds`, for a handler to await. If the view goes first, it never settles. */
  sleep(seconds: number): Promise<void>;
}

export class ViewClock implements Clock {
  private readonly booked = new Set<Appointment>();

  constructor(private readonly node: Node) {}

  get time(): number {
    return this.node.runtime.time;
  }

  // Arrows, so that `const { after } = useClock()` works.
  readonly after = (seconds: number, action: () => void): (() => void) => {
    check('clock.after', 'the delay', seconds, finite);
    return this.at(this.time + seconds, check('clock.after', 'the action', action, callback));
  };

  readonly every = (seconds: number, action: (time: number) => unknown): (() => void) => {
    check('clock.every', 'the interval', seconds, intervalRule);
    check('clock.every', 'the action', action, callback);
    const start = this.time;
    // Each time is counted from the start, so that rounding never adds up.
    const book = (count: number): (() => void) =>
      this.at(start + count * seconds, () => {
        stop = book(count + 1);
        return action(this.time);
      });
    let stop = book(1);
    return () => stop();
  };

  readonly sleep = (seconds: number): Promise<void> => {
    const { runtime } = this.node;
    const due = this.time + check('clock.sleep', 'the duration', seconds, finite);
    return new Promise((resolve) =>
      this.at(due, () => {
        // What wakes counts as a task until the clock's next stop, so that it runs at this very time.
        runtime.runningTasks++;
        runtime.at(due, () => runtime.runningTasks--);
        resolve();
      }),
    );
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
