import type { Animator } from '../motion/animator.js';
import { roundTime } from '../state/timetable.js';
import type { Completion } from '../state/transaction.js';
import type { Animated } from './animated.js';
import type { Runtime } from './runtime.js';
import { Watch } from './watch.js';

/** The animations of one stage. A frame visits these, never the tree. */
export class Motion {
  /** Counts settled passes. An attribute is new, and never animates, during the pass that made it. */
  passCount = 0;
  /** The latest commit that came of time passing, rather than of a change. */
  frameCommit = -1;
  unsettled: Animated[] = [];
  private readonly running = new Set<Animated>();
  private readonly commitWatches = new Map<Completion, Watch>();
  private readonly movedWatches = new Set<Watch>();

  constructor(private readonly runtime: Runtime) {}

  get isMoving(): boolean {
    return this.running.size > 0;
  }

  /** Starts the animations for everything that changed in this pass. */
  settle(): void {
    for (const attribute of this.unsettled.splice(0)) attribute.settle();
    this.passCount++;
  }

  start(attribute: Animated, animator: Animator): void {
    attribute.animator = animator;
    this.running.add(attribute);
  }

  stop(attribute: Animated): void {
    attribute.animator = null;
    this.running.delete(attribute);
    this.moveWatches(attribute);
  }

  retargeted(attribute: Animated, completions: readonly Completion[], logicalEnd: number): void {
    const exits = this.runtime.departures.around(attribute.owner)?.completions;
    for (const completion of exits?.length ? [...completions, ...exits] : completions) {
      const watch = this.commitWatches.get(completion) ?? new Watch(this.runtime, completion);
      this.commitWatches.set(completion, watch);
      this.movedWatches.add(watch);
      watch.add(attribute, logicalEnd);
    }
    this.moveWatches(attribute);
  }

  /** Ends the animations of destroyed nodes, and books the completions. */
  finishCommit(hasDestroyedNodes: boolean): void {
    if (hasDestroyedNodes) for (const attribute of this.running) if (attribute.owner.isDestroyed) this.stop(attribute);
    if (this.movedWatches.size === 0) return;
    for (const watch of this.movedWatches) watch.reschedule();
    this.movedWatches.clear();
    this.commitWatches.clear();
  }

  /** Tells the owners of running attributes that time has moved, and drops the finished ones. */
  step(time: number): void {
    for (const attribute of this.running) {
      attribute.owner.shownValueChanged();
      if (roundTime(attribute.endTime) > time) continue;
      // A user-defined animation that seemed endless may only now have told of its end.
      for (const watch of attribute.watches ?? []) watch.reschedule();
      attribute.animator = null;
      this.running.delete(attribute);
    }
  }

  private moveWatches({ watches }: Animated): void {
    if (watches) for (const watch of watches) this.movedWatches.add(watch);
  }
}
