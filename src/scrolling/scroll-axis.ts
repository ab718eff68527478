import { clamp } from '../geometry/point.js';
import type { Animation } from '../motion/animation.js';
import { Animator } from '../motion/animator.js';
import type { CompletionCriteria } from '../state/transaction.js';

/** Coasting keeps 0.998 of its speed each millisecond. */
const FRICTION = -1000 * Math.log(0.998);
const SLOWEST_COAST = 1;
/** The critically damped spring that returns from past an end, and how long it is given. */
const RETURN_RATE = 12;
const RETURN_TIME = 1;
const RUBBER = 0.55;
/** The stiffest spring that takes a flick to a stop, and how near to the stop it counts as there. */
const FASTEST_RATE = 40;
const ARRIVED = 0.02;
/** A motion is stretched by at most this much to reach a corrected end. */
const MOST_STRETCH = 8;

/** A position as a function of the time since its start. */
interface Glide {
  readonly start: number;
  readonly duration: number;
  /** For an animation: how long it takes to be logically complete. */
  readonly logicalDuration?: number;
  /** For a coast: how far past its place of rest it would go, if the content had no ends. */
  readonly excess?: number;
  /** What `left` is multiplied by, once its end has been corrected. */
  stretch?: number;
  /** How far it is from where it will rest. */
  left(elapsed: number): number;
}

const springBack = (offset: number, velocity: number, time: number, rate = RETURN_RATE): number =>
  (offset + (velocity + rate * offset) * time) * Math.exp(-rate * time);

/** How far content coasts that is let go at this velocity. */
export const coastOf = (velocity: number): number => velocity / FRICTION;

/** The scroll position along one axis. All its motion is in closed form, so it is the same at any step size. */
export class ScrollAxis {
  /** Where it rests, or will. */
  target = 0;
  limit = 0;
  viewport = 0;
  /** The viewport, less the content's margins. */
  page = 0;
  /** Whether a drag may pull it past its ends. */
  stretches = true;
  private glide: Glide | null = null;
  /** Where a drag has pulled it to, before the rubber band. */
  private pulled: number | null = null;

  /** When it comes to rest: never, while a finger holds it. */
  get restsAt(): number {
    return this.pulled !== null ? Infinity : this.glide ? this.glide.start + this.glide.duration : -Infinity;
  }

  /** When a completion with these criteria is due. */
  completesAt(criteria: CompletionCriteria): number {
    const { glide, restsAt } = this;
    return glide && criteria !== 'removed' ? glide.start + (glide.logicalDuration ?? glide.duration) : restsAt;
  }

  get isHeld(): boolean {
    return this.pulled !== null;
  }

  isMovingAt(time: number): boolean {
    return this.glide !== null && time < this.restsAt;
  }

  /** Whether there is more content in the direction of a distance. */
  canMove(distance: number): boolean {
    return this.within(this.target + distance) !== this.target;
  }

  positionAt(time: number): number {
    const { glide } = this;
    if (this.pulled === null)
      return this.target + (glide && this.isMovingAt(time) ? (glide.stretch ?? 1) * glide.left(time - glide.start) : 0);
    const over = this.pulled - this.within(this.pulled);
    const size = this.viewport || 1;
    return this.pulled - over + Math.sign(over) * size * (1 - 1 / ((RUBBER * Math.abs(over)) / size + 1));
  }

  within(position: number): number {
    return clamp(position, 0, this.limit);
  }

  /** Stops it where it is, as a finger does. */
  hold(time: number): void {
    const position = this.positionAt(time);
    const over = position - this.within(position);
    const size = this.viewport || 1;
    this.pulled = position - over + over / RUBBER / Math.max(0.01, 1 - Math.abs(over) / size);
    this.glide = null;
  }

  pull(distance: number): void {
    if (this.pulled !== null)
      this.pulled = this.stretches ? this.pulled + distance : this.within(this.pulled + distance);
  }

  /** Lets go: it coasts, and springs back from any end that it passes. */
  release(velocity: number, time: number): void {
    const from = this.positionAt(time);
    const isInside = from === this.within(from);
    const coast = isInside ? Math.max(0, Math.log(Math.abs(velocity) / SLOWEST_COAST) / FRICTION) : 0;
    const coasted = (elapsed: number): number => from + (velocity / FRICTION) * (1 - Math.exp(-FRICTION * elapsed));
    const end = coasted(coast);
    const rest = this.within(end);
    const hit = !isInside ? 0 : rest === end ? coast : -Math.log(1 - ((rest - from) * FRICTION) / velocity) / FRICTION;
    const left = (elapsed: number): number =>
      elapsed < hit
        ? coasted(elapsed) - rest
        : springBack(coasted(hit) - rest, velocity * Math.exp(-FRICTION * hit), elapsed - hit);
    this.pulled = null;
    this.target = rest;
    this.glide = { start: time, duration: hit + (rest === end ? 0 : RETURN_TIME), excess: end - rest, left };
  }

  /** Lets go towards a stop, on a spring that starts at the velocity it had. */
  springTo(position: number, velocity: number, time: number): void {
    const from = this.positionAt(time);
    this.pulled = null;
    this.target = this.within(position);
    const offset = from - this.target;
    // At this rate the spring is a plain coast, which never overshoots.
    const coasting = -velocity / offset || 0;
    const isFar = Math.abs(offset) > this.page && coasting > 0;
    const rate = clamp(coasting, isFar ? FRICTION : RETURN_RATE, FASTEST_RATE);
    const reach = (elapsed: number): number =>
      (Math.abs(offset) + Math.abs(velocity + rate * offset) * elapsed) * Math.exp(-rate * elapsed);
    let duration = offset || velocity ? 1 / rate : 0;
    while (reach(duration) > ARRIVED) duration += 0.25 / rate;
    this.glide = { start: time, duration, left: (elapsed) => springBack(offset, velocity, elapsed, rate) };
  }

  moveTo(position: number, animation: Animation | null, time: number): void {
    const from = this.positionAt(time);
    this.pulled = this.glide = null;
    this.target = this.within(position);
    if (!animation || this.target === from) return;
    const animator = new Animator();
    const logicalDuration = animator.retarget([this.target - from], animation, 0);
    const left = (elapsed: number): number => {
      const values = [0];
      animator.addResidual(elapsed, values);
      return values[0];
    };
    this.glide = { start: time, duration: animator.endTime, logicalDuration, left };
  }

  /** Changes where a motion ends. What is left of it is stretched to fit, so that the position does not jump. */
  redirect(position: number, time: number): void {
    const { glide } = this;
    const shown = this.positionAt(time);
    const stretch = (shown - position) / (shown - this.target);
    if (glide && Math.abs(stretch) < MOST_STRETCH) glide.stretch = (glide.stretch ?? 1) * stretch;
    this.target = position;
  }

  /** Moves the position and all its motion, to make up for content that has moved. */
  shift(distance: number): void {
    this.target += distance;
    if (this.pulled !== null) this.pulled += distance;
  }

  /** Takes the content's new length. A position that no longer exists is left under `animation`. */
  resize(limit: number, animation: Animation | null, time: number): void {
    const { glide, target } = this;
    this.limit = limit;
    if (this.pulled !== null) return;
    const isMoving = this.isMovingAt(time);
    if (glide?.excess !== undefined && isMoving) {
      // A coast is worked out again only if an end has come into its way, or gone out of it.
      if (this.within(target + glide.excess) !== target)
        this.release((this.positionAt(time + 1e-4) - this.positionAt(time)) / 1e-4, time);
    } else if (target !== this.within(target)) {
      if (isMoving) this.redirect(this.within(target), time);
      else this.moveTo(target, animation, time);
    }
  }
}
