import type { Animation } from './animation.js';
import type { UnitCurveDefinition } from './curve-maths.js';
import type { Vector } from './vector.js';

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

interface CustomBase {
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
