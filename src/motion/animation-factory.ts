import type { Animation, CustomAnimation } from './animation.js';
import type { Spring, SpringPresetOptions } from './spring.js';
import type { UnitCurve } from './unit-curve.js';

/** How long a curve takes: 0.35 s by default. */
export interface CurveOptions {
  duration?: number;
}

/** The ways to make an `Animation`. */
export interface AnimationFactory {
  /** A user-defined animation. */
  <State extends object = Record<string, unknown>>(custom: CustomAnimation<State>): Animation;
  /** A spring of response 0.55 without bounce. */
  readonly default: Animation;
  /** Constant speed. */
  linear(options?: CurveOptions): Animation;
  /** Starts slowly. */
  easeIn(options?: CurveOptions): Animation;
  /** Ends slowly. */
  easeOut(options?: CurveOptions): Animation;
  /** Starts and ends slowly. */
  easeInOut(options?: CurveOptions): Animation;
  /** A cubic Bézier by its two control points. */
  timingCurve(x1: number, y1: number, x2: number, y2: number, options?: CurveOptions): Animation;
  /** Follows a `UnitCurve`. */
  timingCurve(curve: UnitCurve, options?: CurveOptions): Animation;
  /**
   * A spring that keeps the velocity of a spring it interrupts; by default of duration 0.5 and bounce 0.
   * `blendDuration` is the time over which it changes from that spring's pace to its own.
   */
  spring(options?: { duration?: number; bounce?: number; blendDuration?: number }): Animation;
  /** The same by response (0.5 by default) and damping fraction (0.825). */
  spring(options: { response?: number; dampingFraction?: number; blendDuration?: number }): Animation;
  /** The same from a `Spring`. */
  spring(spring: Spring, options?: { blendDuration?: number }): Animation;
  /** A spring without bounce. */
  smooth(options?: SpringPresetOptions): Animation;
  /** A spring with a bounce of 0.15. */
  snappy(options?: SpringPresetOptions): Animation;
  /** A spring with a bounce of 0.3. */
  bouncy(options?: SpringPresetOptions): Animation;
  /** A quick spring for following a gesture: duration 0.15, bounce 0.15, blend 0.25. */
  interactiveSpring(options?: SpringPresetOptions & { blendDuration?: number }): Animation;
  /** The same by response (0.15 by default) and damping fraction (0.86). */
  interactiveSpring(options: { response?: number; dampingFraction?: number; blendDuration?: number }): Animation;
  /**
   * A spring that is layered over what it interrupts, and is never over-damped; by default of duration 0.5 and
   * bounce 0. `initialVelocity` is in whole changes per second.
   */
  interpolatingSpring(options?: { duration?: number; bounce?: number; initialVelocity?: number }): Animation;
  /** The same by its physics. The mass is 1 by default. */
  interpolatingSpring(options: {
    mass?: number;
    stiffness: number;
    damping: number;
    initialVelocity?: number;
  }): Animation;
  /** The same from a `Spring`. */
  interpolatingSpring(spring: Spring, options?: { initialVelocity?: number }): Animation;
}
