import type { UnitCurveDefinition } from './curve-maths.js';
import type { Vector } from './vector.js';

/** How a change plays out over time. Each modifier wraps everything written to its left. */
export interface Animation {
  /** The animation as plain data. */
  readonly definition: AnimationDefinition;
  /** Waits this many seconds first. */
  delay(seconds: number): Animation;
  /** Plays this many times as fast. */
  speed(speed: number): Animation;
  /** Plays `count` one-way passes. Every second pass runs back, unless `autoreverses` is false. */
  repeatCount(count: number, options?: { autoreverses?: boolean }): Animation;
  /** Repeats without end. Every second pass runs back, unless `autoreverses` is false. */
  repeatForever(options?: { autoreverses?: boolean }): Animation;
  /** Counts as logically complete after this many seconds, if it has not already. The motion is unchanged. */
  logicallyComplete(options: { after: number }): Animation;
  /** How much of the change `value` shows after `time` seconds, or null once the animation has finished. */
  animate(value: Vector, time: number): Vector | null;
  /** The velocity that an interrupting spring would inherit, or null if there is none to inherit. */
  velocity(value: Vector, time: number): Vector | null;
}

/** What a user-defined animation keeps while it runs. */
export interface AnimationContext<State extends object = Record<string, unknown>> {
  /** Starts empty and persists between calls. It is copied often, so keep it small and of plain data. */
  readonly state: Partial<State>;
  /** Set it to run `logicallyComplete` completions before the animation finishes. */
  isLogicallyComplete: boolean;
}

/**
 * A user-defined animation. It is stepped 120 times a second of its own time, and also run up to 30 s ahead on a
 * copy of its state to find its end, so it must depend on its arguments alone.
 */
export interface CustomAnimation<State extends object = Record<string, unknown>> {
  /** How much of the change `value` shows after `time` seconds, or null once finished. */
  animate(value: Vector, time: number, context: AnimationContext<State>): Vector | null;
  /** The velocity for an interrupting spring to inherit. */
  velocity?(value: Vector, time: number, context: AnimationContext<State>): Vector | null;
  /**
   * Asked when this animation interrupts `previous`, with that one's value, time and context.
   * True takes over its state and clock; false, the default, lets both run.
   */
  shouldMerge?(previous: Animation, value: Vector, time: number, context: AnimationContext<State>): boolean;
}

export interface CurveBase {
  readonly kind: 'curve';
  readonly curve: UnitCurveDefinition;
  readonly duration: number;
}

/** A fluid spring: one that keeps the velocity of what it interrupts. */
export interface SpringBase {
  readonly kind: 'spring';
  readonly response: number;
  readonly dampingFraction: number;
  readonly blendDuration: number;
}

export interface InterpolatingSpringBase {
  readonly kind: 'interpolatingSpring';
  readonly mass: number;
  readonly stiffness: number;
  readonly damping: number;
  readonly initialVelocity: number;
}

export interface CustomBase {
  readonly kind: 'custom';
  readonly animation: CustomAnimation;
}

/** An animation before any modifier. */
export type AnimationBase = CurveBase | SpringBase | InterpolatingSpringBase | CustomBase;

/** One modifier of an animation. `repeatForever` has a count of Infinity. */
export type AnimationModifier =
  | { readonly kind: 'delay'; readonly seconds: number }
  | { readonly kind: 'speed'; readonly speed: number }
  | { readonly kind: 'repeat'; readonly count: number; readonly autoreverses: boolean }
  | { readonly kind: 'logicallyComplete'; readonly after: number };

/** An animation as plain data: its base, then its modifiers in the order written. */
export interface AnimationDefinition {
  readonly base: AnimationBase;
  readonly modifiers: readonly AnimationModifier[];
}
