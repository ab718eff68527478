import { clamp } from '../geometry/point.js';
import type { Animation } from '../motion/animation.js';
import { Animator } from '../motion/animator.js';

/** Coasting keeps 0.998 of its speed each millisecond. */
const FRICTION = -1000 * Math.log(0.998);
const SLOWEST_COAST = 1;
/** The critically damped spring that returns from past an end, and how long it is given. */
const RETURN_RATE = 12;
const RETURN_TIME = 1;
const RUBBER = 0.55;

/** A position as a function of the time since its start. */
interface Glide {
  readonly start: number;
  readonly duration: number;
  readonly isCoasting: boolean;
  /** How far it is from where it will rest. */
  left(elapsed: number): number;
}

const springBack = (offset: number, velocity: number, time: number): number =>
  (offset + (velocity + RETURN_RATE * offset) * time) * Math.exp(-RETURN_RATE * time);

/** The scroll position along one axis. All its motion is in closed form, so it is the same at any step size. */
export class ScrollAxis {
  /** Where it rests, or will. */
  target = 0;
  limit = 0;
  viewport = 0;
  private glide: Glide | null = null;
  /** Where a drag has pulled it to, before the rubber band. */
  private pulled: number | null = null;

  /** When it comes to rest: never, while a finger holds it. */
  get restsAt(): number {
    return this.pulled !== null ? Infinity : this.glide ? this.glide.start + this.glide.duration : -Infinity;
  }

  isMovingAt(time: number): boolean {
    return this.glide !== null && time < this.restsAt;
  }

  /** Whether there is more content in the direction of a distance. */
  canMove(distance: number): boolean {
    return this.within(this.target + distance) !== this.target;
  }

  positionAt(time: number): number {
    if (this.pulled === null)
      return this.target + (this.glide && this.isMovingAt(time) ? this.glide.left(time - this.glide.start) : 0);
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
    if (this.pulled !== null) this.pulled += distance;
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
    this.glide = { start: time, duration: hit + (rest === end ? 0 : RETURN_TIME), isCoasting: true, left };
  }

  moveTo(position: number, animation: Animation | null, time: number): void {
    const from = this.positionAt(time);
    this.pulled = this.glide = null;
    this.target = this.within(position);
    if (!animation || this.target === from) return;
    const animator = new Animator();
    animator.retarget([this.target - from], animation, 0);
    const left = (elapsed: number): number => {
      const values = [0];
      animator.addResidual(elapsed, values);
      return values[0];
    };
    this.glide = { start: time, duration: animator.endTime, isCoasting: false, left };
  }

  /** Moves the position and all its motion, to make up for content that has moved. */
  shift(distance: number): void {
    this.target += distance;
    this.pull(distance);
  }

  /** Takes the content's new length. A position that no longer exists is left under `animation`. */
  resize(limit: number, viewport: number, animation: Animation | null, time: number): void {
    const hasChanged = limit !== this.limit;
    this.limit = limit;
    this.viewport = viewport;
    if (this.pulled !== null) return;
    if (this.glide?.isCoasting && this.isMovingAt(time)) {
      if (hasChanged) this.release((this.positionAt(time + 1e-4) - this.positionAt(time)) / 1e-4, time);
    } else if (this.target !== this.within(this.target)) {
      if (this.isMovingAt(time)) this.target = this.within(this.target);
      else this.moveTo(this.target, animation, time);
    }
  }
}
