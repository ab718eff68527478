/** An action that waits for its time. */
export interface Appointment {
  readonly due: number;
  readonly order: number;
  /** Null once cancelled. */
  action: (() => void) | null;
}

/** Times are whole nanoseconds, so that 120 steps of 1/60 s land exactly on 2 s. */
export const roundTime = (seconds: number): number => Math.round(seconds * 1e9) / 1e9;

const isBefore = (a: Appointment, b: Appointment): boolean => a.due < b.due || (a.due === b.due && a.order < b.order);

/** A stage's future: a binary heap of actions by due time, then by the order they were made in. */
export class Timetable {
  private heap: Appointment[] = [];
  /** How many appointments have ever been made. */
  made = 0;
  private sweepAt = 64;

  add(due: number, action: () => void): Appointment {
    if (this.heap.length >= this.sweepAt) this.sweep();
    const { heap } = this;
    const appointment: Appointment = { due: roundTime(due), order: this.made++, action };
    let at = heap.length;
    for (; at > 0 && isBefore(appointment, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = appointment;
    return appointment;
  }

  /** When the next action is due; Infinity if there is none. */
  get nextDue(): number {
    while (this.heap[0]?.action === null) this.take();
    return this.heap[0]?.due ?? Infinity;
  }

  /** Removes the first appointment. Ask `nextDue` first. */
  take(): Appointment {
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop() as Appointment;
    if (last === first) return first;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return first;
  }

  clear(): void {
    this.heap = [];
  }

  /** Cancelled appointments far in the future would otherwise pile up. A sorted array is a valid heap. */
  private sweep(): void {
    this.heap = this.heap.filter(({ action }) => action).sort((a, b) => (isBefore(a, b) ? -1 : 1));
    this.sweepAt = 2 * this.heap.length + 64;
  }
}

export function cancel(appointment: Appointment | null): void {
  if (appointment) appointment.action = null;
}

/** Books actions on a stage's clock. */
export interface Calendar {
  at(due: number, action: () => void): Appointment;
}
