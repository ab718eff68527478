import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { callback, finite, instanceOf, nonNegative, positive, type Rule, rule } from '../errors/rules.js';
import type { AnimationContext, AnimationDefinition } from './animation-definition.js';
import type { AnimationFactory, CurveOptions } from './animation-factory.js';
import { AnimationValue } from './animation-value.js';
import { bezierDefinition, EASINGS, type UnitCurveDefinition } from './curve-maths.js';
import { unitCurveRule } from './curve-value.js';
import { dampingRatioFor } from './oscillator.js';
import { bounceRule, mentions, PRESET_BOUNCE, presetDampingRatio, SPRING_DURATION } from './spring-options.js';
import { SpringParameters } from './spring-parameters.js';
import type { UnitCurve } from './unit-curve.js';
import type { Vector } from './vector.js';

/** How a change plays out over time. Each modifier wraps everything written to its left. */
export interface Animation {
  /** @internal The animation as plain data. */
  readonly definition: AnimationDefinition;
  /** Waits this many seconds first. A negative delay starts that far in. */
  delay(seconds: number): Animation;
  /** Plays this many times as fast. At 0 it stands still. */
  speed(speed: number): Animation;
  /** Plays `count` one-way passes, and at least one. Every second pass runs back, unless `autoreverses` is false. */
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

type Options = Record<string, number | undefined>;

export const animationRule: Rule = instanceOf(AnimationValue, 'an Animation, such as Animation.easeIn()');

const CURVE_RULES = { duration: nonNegative };
const PRESET_RULES = { duration: nonNegative, extraBounce: finite };
const RESPONSE_RULES = { response: nonNegative, dampingFraction: nonNegative, blendDuration: nonNegative };
const CUSTOM_RULES = { animate: callback, velocity: callback, shouldMerge: callback };
const nothing = rule('all the options in one object', (value) => value === undefined);

function custom(animation: CustomAnimation, ...extra: []): Animation {
  refuseExtra('Animation', extra);
  // An instance of a class may keep its parameters beside its methods.
  const isInstance = typeof animation === 'object' && animation !== null && !isPlainObject(animation);
  const methods = isInstance
    ? { animate: animation.animate, velocity: animation.velocity, shouldMerge: animation.shouldMerge }
    : animation;
  checkOptions('Animation', methods, CUSTOM_RULES, ['animate']);
  return new AnimationValue({ kind: 'custom', animation });
}

function curved(call: string, curve: UnitCurveDefinition, [options = {}, ...extra]: unknown[]): Animation {
  refuseExtra(call, extra);
  const { duration = 0.35 } = checkOptions(call, options as CurveOptions, CURVE_RULES);
  return new AnimationValue({ kind: 'curve', curve, duration });
}

const curvePreset =
  (name: keyof typeof EASINGS) =>
  (...parts: unknown[]): Animation =>
    curved(`Animation.${name}`, EASINGS[name], parts);

function timingCurve(first: number | UnitCurve, ...rest: unknown[]): Animation {
  const call = 'Animation.timingCurve';
  if (typeof first !== 'number') {
    return curved(call, check(call, 'the curve', first, unitCurveRule).definition, rest);
  }
  const [x1, y1, x2, y2] = ['x1', 'y1', 'x2', 'y2'].map((label, i) =>
    check(call, label, i ? (rest[i - 1] as number) : first, finite),
  );
  return curved(call, bezierDefinition(x1, y1, x2, y2), rest.slice(3));
}

const fluid = (response: number, dampingFraction: number, blendDuration = 0): Animation =>
  new AnimationValue({ kind: 'spring', response, dampingFraction, blendDuration });

function spring(first: Options | SpringParameters = {}, second?: Options): Animation {
  const call = 'Animation.spring';
  if (first instanceof SpringParameters) {
    const { blendDuration } = checkOptions(call, second ?? {}, { blendDuration: nonNegative });
    return fluid(first.response, first.dampingRatio, blendDuration);
  }
  check(call, 'the second argument', second, nothing);
  if (mentions(first, 'response', 'dampingFraction')) {
    checkOptions(call, first, RESPONSE_RULES);
    return fluid(first.response ?? SPRING_DURATION, first.dampingFraction ?? 0.825, first.blendDuration);
  }
  checkOptions(call, first, { duration: nonNegative, bounce: bounceRule, blendDuration: nonNegative });
  return fluid(first.duration ?? SPRING_DURATION, dampingRatioFor(first.bounce ?? 0), first.blendDuration);
}

const springPreset =
  (name: keyof typeof PRESET_BOUNCE) =>
  (options: Options = {}, ...extra: []): Animation => {
    const call = `Animation.${name}`;
    refuseExtra(call, extra);
    const { duration = SPRING_DURATION, extraBounce } = checkOptions(call, options, PRESET_RULES);
    return fluid(duration, presetDampingRatio(call, PRESET_BOUNCE[name], extraBounce));
  };

function interactiveSpring(options: Options = {}, ...extra: []): Animation {
  const call = 'Animation.interactiveSpring';
  refuseExtra(call, extra);
  const byResponse = mentions(options, 'response', 'dampingFraction');
  checkOptions(call, options, byResponse ? RESPONSE_RULES : { ...PRESET_RULES, blendDuration: nonNegative });
  const zeta = byResponse ? (options.dampingFraction ?? 0.86) : presetDampingRatio(call, 0.15, options.extraBounce);
  return fluid(options.response ?? options.duration ?? 0.15, zeta, options.blendDuration ?? 0.25);
}

const interpolating = (
  { mass = 1, stiffness, damping }: { mass?: number; stiffness: number; damping: number },
  { initialVelocity = 0 }: Options,
): Animation => new AnimationValue({ kind: 'interpolatingSpring', mass, stiffness, damping, initialVelocity });

function interpolatingSpring(first: Options | SpringParameters = {}, second?: Options): Animation {
  const call = 'Animation.interpolatingSpring';
  if (first instanceof SpringParameters) {
    return interpolating(first, checkOptions(call, second ?? {}, { initialVelocity: finite }));
  }
  check(call, 'the second argument', second, nothing);
  if (mentions(first, 'mass', 'stiffness', 'damping')) {
    const rules = { mass: positive, stiffness: positive, damping: nonNegative, initialVelocity: finite };
    checkOptions(call, first, rules, ['stiffness', 'damping']);
    return interpolating(first as { stiffness: number; damping: number }, first);
  }
  checkOptions(call, first, { duration: nonNegative, bounce: bounceRule, initialVelocity: finite });
  return interpolating(
    new SpringParameters(first.duration ?? SPRING_DURATION, dampingRatioFor(first.bounce ?? 0)),
    first,
  );
}

/** The preset animations. Called as a function, it makes a user-defined one. */
export const Animation = Object.assign(custom, {
  default: fluid(0.55, 1),
  linear: curvePreset('linear'),
  easeIn: curvePreset('easeIn'),
  easeOut: curvePreset('easeOut'),
  easeInOut: curvePreset('easeInOut'),
  timingCurve,
  spring,
  smooth: springPreset('smooth'),
  snappy: springPreset('snappy'),
  bouncy: springPreset('bouncy'),
  interactiveSpring,
  interpolatingSpring,
}) as AnimationFactory;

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
