import { check, isPlainObject } from '../errors/check.js';
import { finite, type Rule, rule } from '../errors/rules.js';
import { dampingRatioFor } from './oscillator.js';

// At −1 the damping is infinite and nothing moves.
export const bounceRule: Rule = rule(
  'a finite number above -1',
  (value) => finite.accepts(value) && Number(value) > -1,
);

export const SPRING_DURATION = 0.5;
export const PRESET_BOUNCE = { smooth: 0, snappy: 0.15, bouncy: 0.3 } as const;

/** Whether the options name any of these keys, which tells one overload from another. */
export const mentions = (options: unknown, ...keys: string[]): boolean =>
  isPlainObject(options) && keys.some((key) => options[key] !== undefined);

export const presetDampingRatio = (call: string, bounce: number, extraBounce = 0): number =>
  dampingRatioFor(check(call, 'the bounce with extraBounce added', bounce + extraBounce, bounceRule));
