import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { nonNegative, type Rule, rule } from '../errors/rules.js';
import { animatableRule } from './animatable.js';
import { unitCurveRule } from './curve-value.js';
import { type Spring, springRule } from './spring.js';
import type { UnitCurve } from './unit-curve.js';

export interface LinearOptions {
  readonly duration: number;
  readonly timingCurve?: UnitCurve;
}

export interface CubicOptions<T> {
  readonly duration: number;
  readonly startVelocity?: T;
  readonly endVelocity?: T;
}

export interface SpringOptions<T> {
  readonly duration?: number;
  readonly spring?: Spring;
  readonly startVelocity?: T;
}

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
