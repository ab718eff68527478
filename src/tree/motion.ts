import type { Animator } from '../motion/animator.js';
import type { Calendar } from '../state/timetable.js';
import { roundTime } from '../state/timetable.js';
import type { Completion } from '../state/transaction.js';
import type { Attribute, Waiter } from './attribute.js';
import { CompletionWaiter } from './completion-waiter.js';

/** The animations of one stage. A frame visits these, never the tree. */
export class Motion {
  /** How many passes have settled. What is made during a pass has not been seen yet, so it does not animate in it. */
  passCount = 0;
  /** The number of the latest commit that a ticker caused. Such a commit starts no implicit animations. */
  tickCommit = -1;
  /** The attributes whose model value has changed in this pass. */
  unsettled: Attribute[] = [];
  readonly running = new Set<Attribute>();
  private readonly commitWaiters = new Map<Completion, CompletionWaiter>();
  /** Waiters whose due time must be worked out again when the commit ends. */
  private readonly staleWaiters = new Set<Waiter>();

  constructor(private readonly clock: Calendar) {}

  get isMoving(): boolean {
    return this.running.size > 0;
  }

  /** Starts the animations for everything that changed in this pass. */
  settle(): void {
    const { unsettled } = this;
    this.unsettled = [];
    for (let at = 0; at < unsettled.length; at++) unsettled[at].settle();
    this.passCount++;
  }

  start(attribute: Attribute, animator: Animator): void {
    attribute.animator = animator;
    this.running.add(attribute);
  }

  stop(attribute: Attribute): void {
    attribute.animator = null;
    this.running.delete(attribute);
    this.markWaitersStale(attribute);
  }

  /** Makes these completions wait for an attribute that has just been given a new animation. */
  retargeted(attribute: Attribute, completions: readonly Completion[], logicalEnd: number): void {
    for (let at = 0; at < completions.length; at++) {
      const completion = completions[at];
      const waiter = this.commitWaiters.get(completion) ?? new CompletionWaiter(this.clock, completion);
      this.commitWaiters.set(completion, waiter);
      this.staleWaiters.add(waiter);
      waiter.add(attribute, logicalEnd);
    }
    this.markWaitersStale(attribute);
  }

  /** Ends the animations of destroyed nodes, and books the completions. */
  finishCommit(hasDestroyedNodes: boolean): void {
    if (hasDestroyedNodes) for (const attribute of this.running) if (attribute.owner.isDestroyed) this.stop(attribute);
    if (this.staleWaiters.size === 0) return;
    for (const waiter of this.staleWaiters) waiter.reschedule();
    this.staleWaiters.clear();
    this.commitWaiters.clear();
  }

  /** Tells the owners of running attributes that time has moved, and drops the finished ones. */
  step(time: number): void {
    for (const attribute of this.running) {
      attribute.owner.shownValueChanged();
      if (roundTime(attribute.endTime) > time) continue;
      // A user-defined animation that seemed endless may only now have told of its end.
      for (const waiter of attribute.waiters ?? []) waiter.reschedule();
      attribute.animator = null;
      this.running.delete(attribute);
    }
  }

  private markWaitersStale({ waiters }: Attribute): void {
    if (waiters) for (const waiter of waiters) this.staleWaiters.add(waiter);
  }
}
