import { TURN } from '../geometry/angle.js';
import type {
  AnimationModifier,
  CurveBase,
  DefinedAnimation,
  InterpolatingSpringBase,
  SpringBase,
} from './animation-definition.js';
import { curveValue, type UnitCurveDefinition } from './curve-maths.js';
import { flow, physicalDampingRatio } from './oscillator.js';
import { fluidFinishTime, settlingTime } from './settling.js';
import { FINISH_FRACTION, fluidFrequency } from './spring-layer.js';
import { DEFAULT_EPSILON } from './spring-parameters.js';
import { logicalDuration, playhead, totalDuration } from './timing.js';

type ProgressBase = CurveBase | SpringBase | InterpolatingSpringBase;

let latest: Progress | undefined;

/** One run from 0 to 1: of a curve, an interpolating spring, or a delayed or repeated spring. Times are absolute. */
export class Progress {
  readonly end: number;
  readonly logicalEnd: number;
  private readonly modifiers: readonly AnimationModifier[];
  /** The length of one pass of the base animation. */
  private readonly duration: number;
  /** Null for a spring, which the three fields after it describe. */
  private readonly curve: UnitCurveDefinition | null = null;
  private readonly omega: number = 0;
  private readonly zeta: number = 0;
  private readonly initialVelocity: number = 0;
  private askedAt = Number.NaN;
  private answer = 0;

  /**
   * Attributes that set off together share one, so a frame solves its curve once for them all.
   * `distance` is how far a fluid spring has to go, on which its finish depends.
   */
  static of(animation: DefinedAnimation, base: ProgressBase, start: number, distance: number): Progress {
    if (latest?.animation !== animation || latest.start !== start || latest.distance !== distance)
      latest = new Progress(animation, base, start, distance);
    return latest;
  }

  private constructor(
    readonly animation: DefinedAnimation,
    base: ProgressBase,
    private readonly start: number,
    private readonly distance: number,
  ) {
    let logical = Infinity;
    if (base.kind === 'curve') {
      this.curve = base.curve;
      this.duration = base.duration;
    } else if (base.kind === 'spring') {
      this.omega = fluidFrequency(base.response);
      this.zeta = base.dampingFraction;
      // Even with nowhere to go itself, it has to fade the older layers out.
      const x = Math.max(distance, 1e-6);
      this.duration = fluidFinishTime(this.omega, this.zeta, { xx: x * x, xv: 0, vv: 0 }, x * FINISH_FRACTION);
      logical = base.response;
    } else {
      const { mass, stiffness, damping, initialVelocity: v } = base;
      this.omega = Math.sqrt(stiffness / mass);
      this.zeta = Math.min(1, physicalDampingRatio(mass, stiffness, damping));
      this.initialVelocity = v;
      this.duration = settlingTime(this.omega, this.zeta, { xx: 1, xv: -v, vv: v * v }, DEFAULT_EPSILON);
      // SwiftUI leaves the mass out here.
      logical = TURN / Math.sqrt(stiffness);
    }
    this.modifiers = animation.definition.modifiers;
    this.end = start + totalDuration(this.modifiers, this.duration);
    this.logicalEnd = start + logicalDuration(this.modifiers, this.duration, logical);
  }

  /** The share of the way that is still to go. */
  remaining(time: number): number {
    if (time === this.askedAt) return this.answer;
    const head = playhead(this.modifiers, this.duration, time - this.start);
    let left = 1;
    if (this.curve === null) {
      const { xx, xv } = flow(this.omega, this.zeta, head.time);
      left = xx - xv * this.initialVelocity;
    } else if (head.time > 0) left = 1 - curveValue(this.curve, head.time / this.duration);
    this.askedAt = time;
    this.answer = head.isReturning ? 1 - left : left;
    return this.answer;
  }

  /** In whole ways a second. Only a fluid spring reports one. */
  velocity(time: number): number | null {
    if (this.animation.definition.base.kind !== 'spring') return null;
    const head = playhead(this.modifiers, this.duration, time - this.start);
    return flow(this.omega, this.zeta, head.time).vx * (head.isReturning ? head.rate : -head.rate);
  }
}
