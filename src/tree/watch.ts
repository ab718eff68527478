import { type Appointment, cancel } from '../state/timetable.js';
import type { Completion } from '../state/transaction.js';
import type { Animated } from './animated.js';
import type { Runtime } from './runtime.js';

/** Holds a completion until the animations that one commit began are over. */
export class Watch {
  private readonly attributes: Animated[] = [];
  private earliest = -Infinity;
  private appointment: Appointment | null = null;

  constructor(
    private readonly runtime: Runtime,
    private readonly completion: Completion,
  ) {
    completion.hold();
  }

  add(attribute: Animated, logicalEnd: number): void {
    // An endless animation has no logical end, so its completion waits until something stops it.
    if (this.completion.criteria === 'logicallyComplete' && logicalEnd < Infinity) {
      this.earliest = Math.max(this.earliest, logicalEnd);
      return;
    }
    this.attributes.push(attribute);
    attribute.watches = [...(attribute.watches ?? []), this];
  }

  /** Works the due time out again, since an interruption may have moved it. */
  reschedule(): void {
    const due = this.attributes.reduce((latest, { endTime }) => Math.max(latest, endTime), this.earliest);
    cancel(this.appointment);
    if (due < Infinity) this.appointment = this.runtime.at(due, () => this.finish());
  }

  private finish(): void {
    for (const attribute of this.attributes)
      attribute.watches = attribute.watches?.filter((one) => one !== this) ?? null;
    this.completion.release();
  }
}
