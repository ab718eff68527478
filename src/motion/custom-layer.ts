import type { AnimationContext, CustomSteps, DefinedAnimation } from './animation-definition.js';
import { CustomRun, checkResult, freshContext } from './custom-run.js';
import type { Layer, LinearMap } from './layer.js';
import { smoothstep } from './spring-layer.js';
import { logicalDuration, type Playhead, playhead, totalDuration } from './timing.js';
import { add, addScaled, dot, magnitude, scale, subtract, type Vector } from './vector.js';

/** The seconds over which a merge closes any gap between the old position and the new animation's. */
const GAP_DURATION = 0.1;

/** What a running animation hands to one that merges with it. */
export interface Handover {
  readonly value: Vector;
  readonly time: number;
  readonly context: AnimationContext;
}

/**
 * A user-defined animation. It is given one fixed change, from where the value stood to the target. The share of
 * that change it has covered is its progress, by which it fades out any further movement of the older layers.
 */
export class CustomLayer implements Layer {
  /** The user's state cannot be remapped, so the run keeps its layout and its results are mapped. */
  private output: LinearMap | null = null;
  private gap: Vector | null = null;
  private gapEnd = -Infinity;

  private constructor(
    readonly animation: DefinedAnimation,
    private readonly run: CustomRun,
    private readonly start: number,
    /** The older layers' residual at the start. */
    private inherited: Vector | null,
    public older: Layer | null,
  ) {}

  /** Starts on top of the older layers, whose residual is `residual`. */
  static layered(
    animation: DefinedAnimation,
    custom: CustomSteps,
    time: number,
    delta: Vector,
    residual: Vector,
    older: Layer | null,
  ): CustomLayer {
    const run = new CustomRun(custom, subtract(delta, residual), 0, freshContext());
    return new CustomLayer(animation, run, time, older && residual, older);
  }

  /** Takes over the state and the clock of what was running, whose residual is `residual`. */
  static merged(
    animation: DefinedAnimation,
    custom: CustomSteps,
    time: number,
    delta: Vector,
    residual: Vector,
    handover: Handover,
    speed: number,
  ): CustomLayer {
    const context = { state: handover.context.state, isLogicallyComplete: false };
    const run = new CustomRun(custom, add(handover.value, delta), handover.time, context);
    const layer = new CustomLayer(animation, run, time - handover.time / speed, null, null);
    const gap = subtract(residual, delta);
    layer.add(time, gap, -1);
    if (magnitude(gap) > 1e-9) {
      layer.gap = gap;
      layer.gapEnd = time + GAP_DURATION;
    }
    return layer;
  }

  get end(): number {
    return Math.max(this.gapEnd, this.start + totalDuration(this.animation.definition.modifiers, this.run.end));
  }

  get logicalEnd(): number {
    return this.start + logicalDuration(this.animation.definition.modifiers, this.run.end, this.run.logicalEnd);
  }

  add(time: number, values: number[], weight: number): number {
    const { value } = this.run;
    const { shown, head } = this.sample(time);
    if (this.gap) addScaled(values, weight * smoothstep((this.gapEnd - time) / GAP_DURATION), this.gap);
    const covered = shown ?? value;
    const left = head.isReturning && time < this.end ? covered : subtract(value, covered);
    addScaled(values, -weight, this.output?.(left) ?? left);
    const share = (weight * dot(left, value)) / (dot(value, value) || 1);
    if (this.inherited) addScaled(values, -share, this.inherited);
    return share;
  }

  velocity(time: number): Vector | null {
    const { custom, value } = this.run;
    if (!custom.velocity) return null;
    const { head, context } = this.sample(time);
    const own = checkResult('velocity', custom.velocity(value, head.time, context), value, head.time);
    return own && scale(this.output?.(own) ?? own, head.isReturning ? -head.rate : head.rate);
  }

  /** Null after a remap, when the state no longer fits the value. */
  handover(time: number): Handover | null {
    if (this.output) return null;
    const { head, context } = this.sample(time);
    return { value: this.run.value, time: head.time, context };
  }

  remap(transform: LinearMap): void {
    const { output } = this;
    this.output = output ? (vector): Vector => transform(output(vector)) : transform;
    this.inherited &&= transform(this.inherited);
    this.gap &&= transform(this.gap);
  }

  private sample(time: number): { shown: Vector | null; context: AnimationContext; head: Playhead } {
    const { end } = this.run;
    // Copied, because the user's code may use the shared playhead for another animation.
    const head = { ...playhead(this.animation.definition.modifiers, end, time - this.start) };
    const { shown, context } = this.run.sample(head.time);
    // A finish found beyond the horizon moves the passes of a repeat.
    if (this.run.end !== end) return this.sample(time);
    // Nothing has happened during a delay, even if the animation is over as soon as it starts.
    return { shown: head.rate === 0 ? scale(this.run.value, 0) : shown, context, head };
  }
}
