import type { Calendar } from '../state/timetable.js';
import { type Appointment, cancel } from '../state/timetable.js';
import type { Completion } from '../state/transaction.js';
import type { Attribute } from './attribute.js';

/** Holds a completion until the animations that one commit began are over. */
export class CompletionWaiter {
  private readonly attributes: Attribute[] = [];
  private earliest = -Infinity;
  private appointment: Appointment | null = null;

  constructor(
    private readonly clock: Calendar,
    private readonly completion: Completion,
  ) {
    completion.hold();
  }

  add(attribute: Attribute, logicalEnd: number): void {
    // An endless animation has no logical end, so its completion waits until something stops it.
    if (this.completion.criteria === 'logicallyComplete' && logicalEnd < Infinity) {
      this.earliest = Math.max(this.earliest, logicalEnd);
      return;
    }
    this.attributes.push(attribute);
    attribute.waiters = [...(attribute.waiters ?? []), this];
  }

  /** Works the due time out again, since an interruption may have moved it. */
  reschedule(): void {
    const due = this.attributes.reduce((latest, { endTime }) => Math.max(latest, endTime), this.earliest);
    cancel(this.appointment);
    if (due < Infinity) this.appointment = this.clock.at(due, () => this.finish());
  }

  private finish(): void {
    for (const attribute of this.attributes)
      attribute.waiters = attribute.waiters?.filter((one) => one !== this) ?? null;
    this.completion.release();
  }
}
