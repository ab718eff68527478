import type { UnitCurveDefinition } from './curve-maths.js';
import type { Vector } from './vector.js';

/** What a user-defined animation keeps while it runs. */
export interface AnimationContext<State extends object = Record<string, unknown>> {
  /** Starts empty and persists between calls. It is copied often, so keep it small and of plain data. */
  readonly state: Partial<State>;
  /** Set it to run `logicallyComplete` completions before the animation finishes. */
  isLogicallyComplete: boolean;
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
  readonly animation: CustomSteps;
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

/** All that running an `Animation` takes. */
export interface DefinedAnimation {
  readonly definition: AnimationDefinition;
}

/** A `CustomAnimation`, as the code that runs it sees it. */
export interface CustomSteps {
  animate(value: Vector, time: number, context: AnimationContext): Vector | null;
  velocity?(value: Vector, time: number, context: AnimationContext): Vector | null;
  shouldMerge?(previous: DefinedAnimation, value: Vector, time: number, context: AnimationContext): boolean;
}
