import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { nonNegative, type Rule, rule } from '../errors/rules.js';
import { type Animatable, animatableRule, type Widened } from './animatable.js';
import { type Spring, springRule } from './spring.js';
import { type UnitCurve, unitCurveRule } from './unit-curve.js';

interface LinearOptions {
  readonly duration: number;
  readonly timingCurve?: UnitCurve;
}

interface CubicOptions<T> {
  readonly duration: number;
  readonly startVelocity?: T;
  readonly endVelocity?: T;
}

interface SpringOptions<T> {
  readonly duration?: number;
  readonly spring?: Spring;
  readonly startVelocity?: T;
}

/** The options as they may be given: null is the same as leaving one out. */
type OrNull<Options, Keys extends keyof Options> = Omit<Options, Keys> & { [Key in Keys]?: Options[Key] | null };

/** One step of a track, as plain data: how it moves, to which value, and the options it was given. */
export type Keyframe<T> =
  | { readonly kind: 'linear'; readonly to: T; readonly options: LinearOptions }
  | { readonly kind: 'cubic'; readonly to: T; readonly options: CubicOptions<T> }
  | { readonly kind: 'spring'; readonly to: T; readonly options: SpringOptions<T> }
  | { readonly kind: 'move'; readonly to: T; readonly options: Readonly<Record<string, never>> };

/** One track for the whole value, or an object with parallel tracks for its fields, nested as the value is. */
export type Keyframes<T> =
  | readonly Keyframe<T>[]
  | (T extends readonly (infer Item)[]
      ? { readonly [index: number]: Keyframes<Item> }
      : T extends object
        ? { readonly [Key in keyof T]?: Keyframes<T[Key]> }
        : never);

const OPTION_RULES: Record<Keyframe<unknown>['kind'], Record<string, Rule>> = {
  linear: { duration: nonNegative, timingCurve: unitCurveRule },
  cubic: { duration: nonNegative, startVelocity: animatableRule, endVelocity: animatableRule },
  spring: { duration: nonNegative, spring: springRule, startVelocity: animatableRule },
  move: {},
};

const keyframeRule = rule(
  'a LinearKeyframe, CubicKeyframe, SpringKeyframe or MoveKeyframe',
  (value) => isPlainObject(value) && Object.hasOwn(OPTION_RULES, String(value.kind)),
);

/** Keyframes are plain data that may have been edited, so a timeline checks them again. */
export function checkKeyframe<T>(call: string, keyframe: Keyframe<T>): Keyframe<T> {
  const { kind, to, options } = check(call, 'a keyframe', keyframe, keyframeRule);
  check(call, 'the value', to, animatableRule);
  checkOptions(call, options, OPTION_RULES[kind], kind === 'linear' || kind === 'cubic' ? ['duration'] : []);
  return keyframe;
}

const withoutNulls = <Options>(options: object): Options =>
  (isPlainObject(options)
    ? Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null))
    : options) as Options;

/** Moves to the value in a straight line, paced by `timingCurve` (linear by default). */
export const LinearKeyframe = <T extends Animatable>(
  to: T,
  options: LinearOptions,
  ...extra: []
): Keyframe<Widened<T>> => {
  refuseExtra('LinearKeyframe', extra);
  return checkKeyframe('LinearKeyframe', { kind: 'linear', to: to as Widened<T>, options });
};

/** Moves to the value on a curve that joins its neighbours smoothly, unless velocities are given. */
export const CubicKeyframe = <T extends Animatable>(
  to: T,
  options: OrNull<CubicOptions<Widened<T>>, 'startVelocity' | 'endVelocity'>,
  ...extra: []
): Keyframe<Widened<T>> => {
  refuseExtra('CubicKeyframe', extra);
  return checkKeyframe('CubicKeyframe', { kind: 'cubic', to: to as Widened<T>, options: withoutNulls(options) });
};

/** Springs towards the value until it settles. A `duration` cuts it off wherever it has got to. */
export const SpringKeyframe = <T extends Animatable>(
  to: T,
  options: OrNull<SpringOptions<Widened<T>>, 'duration' | 'startVelocity'> = {},
  ...extra: []
): Keyframe<Widened<T>> => {
  refuseExtra('SpringKeyframe', extra);
  return checkKeyframe('SpringKeyframe', { kind: 'spring', to: to as Widened<T>, options: withoutNulls(options) });
};

/** Jumps to the value. At the very instant of the jump the earlier value still shows. */
export const MoveKeyframe = <T extends Animatable>(to: T, ...extra: []): Keyframe<Widened<T>> => {
  refuseExtra('MoveKeyframe', extra);
  return checkKeyframe('MoveKeyframe', { kind: 'move', to: to as Widened<T>, options: {} });
};
