import type { Vector } from './vector.js';

const DECAY_PER_MILLISECOND = 0.998;
/** A pointer that has rested this long was let go standing still. */
const REST_SECONDS = 0.1;

/** Estimates how fast a value moves from the steps it takes. */
export class VelocityTracker {
  private time = Number.NaN;
  private span = 0;
  private step: Vector = [];
  private earlier: Vector | undefined;

  add(delta: Vector, time: number): void {
    if (time === this.time) {
      this.step = this.step.map((value, index) => value + delta[index]);
      return;
    }
    this.earlier = this.latest;
    this.span = time - this.time;
    this.step = delta;
    this.time = time;
  }

  /** In units per second; undefined until two steps have been seen. */
  velocityAt(time: number): Vector | undefined {
    const { latest, earlier = latest } = this;
    const rested = time - this.time;
    if (!latest || !earlier || rested > REST_SECONDS + 1e-9) return undefined;
    const decay = DECAY_PER_MILLISECOND ** (1000 * rested);
    // The last step before a release is often cut short, so the one before it weighs more.
    return latest.map((value, index) => decay * (0.25 * value + 0.75 * earlier[index]));
  }

  private get latest(): Vector | undefined {
    return this.span > 0 ? this.step.map((value) => value / this.span) : undefined;
  }
}
