import { TURN } from '../geometry/angle.js';

export const DEFAULT_EPSILON = 0.001;

/** Stands in for a response of 0, whose stiffness would be infinite. */
const INSTANT = 1e-6;

/** What an animation needs of a spring. */
export class SpringParameters {
  /** The period it would have without damping, in seconds: the pace that one perceives. */
  readonly response: number;
  /** 0 swings for ever, 1 is the fastest without overshoot, and more creeps. */
  readonly dampingRatio: number;
  /** The mass on the spring; 1 unless it was given. */
  readonly mass: number;

  /** @internal */
  constructor(response: number, dampingRatio: number, mass = 1) {
    this.response = response;
    this.dampingRatio = dampingRatio;
    this.mass = mass;
  }

  /** @internal */
  get omega(): number {
    return TURN / (this.response || INSTANT);
  }

  /** The force for each unit of stretch. */
  get stiffness(): number {
    return this.mass * this.omega ** 2;
  }

  /** The friction for each unit of velocity. */
  get damping(): number {
    return 2 * this.dampingRatio * this.mass * this.omega;
  }
}
