import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { describe, fail } from '../errors/fail.js';
import { either, finite, positive, rule, string } from '../errors/rules.js';
import { type Animation, animationRule } from '../motion/animation.js';

/** The range and step of a number's slider in the playground. */
export interface TunableRange {
  min?: number;
  max?: number;
  step?: number;
}

/** Sees every tunable value as it is asked for, and returns the one to use. */
export type Tuner = (name: string, value: unknown, range: TunableRange) => unknown;

let tuner: Tuner | null = null;

/** For the playground, which runs one scene to a frame. */
export function setTuner(next: Tuner | null): void {
  tuner = next;
}

const RANGE_RULES = { min: finite, max: finite, step: positive };
const valueRule = /* @__PURE__ */ either(
  finite,
  animationRule,
  rule('keyframes', (value) => Array.isArray(value) || isPlainObject(value)),
);

/** Marks an animation, a number or keyframes for the playground to tune. Anywhere else it returns the value as it is. */
export function tunable(name: string, value: number, range?: TunableRange): number;
export function tunable(name: string, value: Animation): Animation;
export function tunable<Keyframes extends object>(name: string, value: Keyframes): Keyframes;
export function tunable(name: string, value: unknown, range: TunableRange = {}): unknown {
  check('tunable', 'the name', name, string);
  check('tunable', 'the value', value, valueRule);
  const { min = -Infinity, max = Infinity } = checkOptions('tunable', range, RANGE_RULES);
  if (typeof value !== 'number' && Object.keys(range).length > 0)
    fail('tunable', `${describe(name)} has a range, but is not a number`, 'Leave the range out');
  if (min >= max) fail('tunable', `min is ${min} and max is ${max}`, 'Pass a min below the max');
  return tuner ? tuner(name, value, range) : value;
}
