import { Animator } from '../motion/animator.js';
import type { Vector } from '../motion/vector.js';
import { sameVector, subtract } from '../motion/vector.js';
import { VelocityTracker } from '../motion/velocity-tracker.js';
import { roundTime } from '../state/timetable.js';
import type { Update } from '../state/transaction.js';
import type { Attribute, Waiter } from './attribute.js';
import type { Node } from './node.js';

/**
 * One animatable attribute of a node. Its model value jumps; its shown value is the model value plus what is
 * left of the running animations.
 */
export class Animated implements Attribute {
  animator: Animator | null = null;
  waiters: Waiter[] | null = null;
  /** The model value as of the last `settle`. Layout may try several values before one counts. */
  private settled: Vector;
  /** The pass in which it was made or reset. Until that pass settles, a change replaces the value outright. */
  private bornIn: number;
  /** The speed of its unanimated changes during a gesture, for a later spring to inherit. */
  private tracker: VelocityTracker | null = null;

  constructor(
    readonly owner: Node,
    public model: Vector,
  ) {
    this.settled = model;
    this.bornIn = owner.runtime.motion.passCount;
    owner.shownValueChanged();
  }

  /** An attribute for a value that has been on screen without one, and so animates from its first change. */
  static showing(owner: Node, values: Vector): Animated {
    const attribute = new Animated(owner, values);
    attribute.bornIn = -1;
    return attribute;
  }

  /** An attribute that already shows `from`, and has just been set to `to`. */
  static between(owner: Node, from: Vector, to: Vector): Animated {
    const attribute = Animated.showing(owner, from);
    attribute.set(to);
    return attribute;
  }

  /** Whether it shows its model value, and will until it is set again. */
  get isAtRest(): boolean {
    return this.model === this.settled && (!this.animator || roundTime(this.endTime) <= this.owner.runtime.time);
  }

  /** The value on screen now. */
  get shown(): Vector {
    const { animator, owner } = this;
    if (!animator || roundTime(animator.endTime) <= owner.runtime.time) return this.settled;
    const values = this.settled.slice();
    animator.addResidual(owner.runtime.time, values);
    return values;
  }

  get endTime(): number {
    return this.animator && !this.owner.isDestroyed ? this.animator.endTime : -Infinity;
  }

  /** Changes the model value. The change takes the owner's transaction when the pass settles. */
  set(values: Vector): void {
    if (sameVector(values, this.model)) return;
    const { motion } = this.owner.runtime;
    if (this.bornIn === motion.passCount || values.length !== this.model.length) {
      this.reset(values);
      return;
    }
    if (this.model === this.settled) motion.unsettled.push(this);
    this.model = values;
  }

  /** Starts afresh, as if the attribute were new. */
  reset(values: Vector): void {
    const { motion } = this.owner.runtime;
    this.model = this.settled = values;
    this.bornIn = motion.passCount;
    this.tracker = null;
    if (this.animator) motion.stop(this);
    this.owner.shownValueChanged();
  }

  /** Expresses the same value, and its motion, in other coordinates. */
  remap(transform: (vector: Vector) => Vector): void {
    const isSettled = this.model === this.settled;
    this.settled = transform(this.settled);
    this.model = isSettled ? this.settled : transform(this.model);
    this.animator?.remap(transform);
    this.tracker = null;
  }

  /**
   * For a point or a frame whose coordinates have jumped by (x, y). It sets the old value back by as much, so that
   * settling animates it from where it was on screen.
   */
  displace(x: number, y: number): void {
    const { motion } = this.owner.runtime;
    if (this.bornIn === motion.passCount) return;
    if (this.model === this.settled) motion.unsettled.push(this);
    this.settled = this.settled.map((value, index) => value - (index === 0 ? x : index === 1 ? y : 0));
    this.owner.shownValueChanged();
  }

  /** For parts of one value: if another has a change pending, this part's running animations are interrupted too. */
  moveWith(parts: readonly Animated[]): void {
    const changed = parts.find(({ model, settled }) => model !== settled);
    if (!changed || this.model !== this.settled || this.isAtRest) return;
    this.animate(
      this.model.map(() => 0),
      changed.owner.updateFor(changed),
    );
  }

  /** Shows the pending change at once, and returns it. */
  jump(): Vector {
    const { model, settled } = this;
    this.settled = model;
    this.owner.shownValueChanged();
    return subtract(model, settled);
  }

  settle(): void {
    if (this.owner.isDestroyed || sameVector(this.model, this.settled)) this.settled = this.model;
    else this.take(this.owner.updateFor(this));
  }

  private take(update: Update): void {
    if (update.animation || update.tracksVelocity) {
      this.animate(this.jump(), update);
      return;
    }
    this.settled = this.model;
    this.tracker = null;
    this.owner.shownValueChanged();
  }

  private animate(delta: Vector, { animation, tracksVelocity, completions }: Update): void {
    const { owner } = this;
    const { runtime } = owner;
    const { motion, time } = runtime;
    if (!animation) {
      this.tracker = tracksVelocity ? (this.tracker ?? new VelocityTracker()) : null;
      this.tracker?.add(delta, time);
      return;
    }
    // A finished animator may or may not have been dropped by a frame, which must make no difference.
    if (!this.animator || roundTime(this.endTime) <= time) motion.start(this, new Animator());
    let logicalEnd = time;
    try {
      logicalEnd = (this.animator as Animator).retarget(delta, animation, time, this.tracker?.velocityAt(time));
    } catch (error) {
      // A user-defined animation may throw.
      runtime.report(error, owner);
    }
    this.tracker = null;
    // A view that is leaving stays until what animates inside it has ended.
    const exits = runtime.departures.around(owner)?.completions;
    motion.retargeted(this, exits?.length ? [...completions, ...exits] : completions, logicalEnd);
  }
}

/** Sets an attribute, making it first if need be. */
export function assign(attribute: Animated | null | undefined, owner: Node, values: Vector): Animated {
  if (!attribute) return new Animated(owner, values);
  attribute.set(values);
  return attribute;
}
