import { isPlainObject } from '../errors/check.js';
import { describe, fail } from '../errors/fail.js';
import type { AnimationContext, CustomSteps } from './animation-definition.js';
import type { Vector } from './vector.js';

const STEPS_PER_SECOND = 120;
/** How many seconds ahead the end is looked for. */
const HORIZON = 30;

/** Copies data. Instances of classes, such as a Spring, are shared. */
function copy<T>(value: T): T {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(copy) as T;
  if (value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)) return structuredClone(value);
  if (!isPlainObject(value)) return value;
  const result: Record<string, unknown> = {};
  for (const key in value) result[key] = copy(value[key]);
  return result as T;
}

export const freshContext = (): AnimationContext => ({ state: {}, isLogicallyComplete: false });

const hasState = (context: AnimationContext): boolean => Object.keys(context.state).length > 0;

/** Checks what a user's `animate` or `velocity` returned. */
export function checkResult(name: string, result: Vector | null, value: Vector, time: number): Vector | null {
  if (result === null || (Array.isArray(result) && result.length === value.length && result.every(Number.isFinite))) {
    return result;
  }
  fail(
    'Animation',
    `${name} returned ${describe(result)} at time ${time}`,
    `Return null, or an array of finite numbers as long as the value (${value.length})`,
  );
}

/**
 * One pass of a user-defined animation, on its own clock. The state advances on a fixed grid, and every other
 * time is evaluated on a copy, so no result depends on which times were asked before.
 */
export class CustomRun {
  /** Infinity until a finish is found. */
  end = Infinity;
  logicalEnd = Infinity;
  /** The context after the first `steps` grid points. */
  private context: AnimationContext;
  private steps = 0;
  /** Without state there is no grid to walk, so that a day ahead is one call. */
  private isStateless = false;

  constructor(
    readonly custom: CustomSteps,
    readonly value: Vector,
    private readonly origin: number,
    private readonly initial: AnimationContext,
  ) {
    this.context = copy(initial);
    let keptState = false;
    while (this.steps <= HORIZON * STEPS_PER_SECOND && this.step()) keptState ||= hasState(this.context);
    this.isStateless = !keptState && !hasState(initial);
  }

  /** What shows at `time` (null once finished), and a context for that moment which the caller may change. */
  sample(time: number): { shown: Vector | null; context: AnimationContext } {
    if (this.isStateless) {
      const context = freshContext();
      const shown = time < this.end ? this.animate(time, context) : null;
      if (!hasState(context)) {
        if (shown === null && this.end === Infinity) this.findLateEnd(time);
        return { shown, context };
      }
      this.isStateless = false;
    }
    this.walkTo(Math.max(0, Math.ceil((time - this.origin) * STEPS_PER_SECOND - 1e-6)));
    const context = copy(this.context);
    const shown = time < this.end ? this.animate(time, context) : null;
    // The finish lies before the next grid point, and one more step pins it down.
    if (shown === null && this.end === Infinity) this.step();
    return { shown, context };
  }

  private timeOf(step: number): number {
    return this.origin + step / STEPS_PER_SECOND;
  }

  private animate(time: number, context: AnimationContext): Vector | null {
    return checkResult('animate', this.custom.animate(this.value, time, context), this.value, time);
  }

  /** Takes in the next grid point. False if the animation has finished by then. */
  private step(): boolean {
    const time = this.timeOf(this.steps);
    if (time >= this.end) return false;
    const step = this.steps++;
    if (this.animate(time, this.context) === null) {
      // Replaying once is cheaper than keeping a copy of the state at every step.
      this.walkTo(step);
      this.refineEnd(step, this.context);
      return false;
    }
    if (this.context.isLogicallyComplete) this.logicalEnd = Math.min(this.logicalEnd, time);
    return true;
  }

  private walkTo(steps: number): void {
    if (steps < this.steps) {
      this.context = copy(this.initial);
      this.steps = 0;
    }
    while (this.steps < steps && this.step());
  }

  /** Finds the finish between grid point `step` and the one before, whose context is given. */
  private refineEnd(step: number, context: AnimationContext): void {
    let low = this.timeOf(Math.max(0, step - 1));
    let high = this.timeOf(step);
    for (let i = 0; i < 30 && low < high; i++) {
      const middle = (low + high) / 2;
      if (this.animate(middle, copy(context)) === null) high = middle;
      else low = middle;
    }
    // Rounding to a nanosecond makes `time > 1` and `time >= 1` both end at exactly 1.
    this.end = Math.min(Math.round(high * 1e9) / 1e9, this.timeOf(step));
  }

  /** Bisects the grid of a stateless animation that had finished by `time`, beyond the horizon. */
  private findLateEnd(time: number): void {
    let low = HORIZON * STEPS_PER_SECOND;
    let high = Math.ceil((time - this.origin) * STEPS_PER_SECOND);
    if (high <= low || this.animate(this.timeOf(high), freshContext()) !== null) return;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.animate(this.timeOf(middle), freshContext()) === null) high = middle;
      else low = middle;
    }
    this.refineEnd(high, freshContext());
  }
}
