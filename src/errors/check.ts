import { copyHint } from './copies.js';
import { describe, fail } from './fail.js';
import type { Rule } from './rules.js';

/** Returns `value` if it follows the rule, and throws otherwise. */
export function check<T>(call: string, label: string, value: T, rule: Rule): T {
  if (!rule.accepts(value)) fail(call, `${label} is ${describe(value)}`, `Pass ${rule.expected}${copyHint(value)}`);
  return value;
}

/** Tells an options object from a view, a paint or any other positional argument. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  // Comparing with Object.prototype alone would refuse objects from another frame or test sandbox.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An argument that is refused unless `checkOptions` sees it before its call returns. */
export const awaited: { options?: unknown } = {};

/** Checks an options object: every key must have a rule, and an undefined value counts as left out. */
export function checkOptions<T>(
  call: string,
  options: T,
  rules: Readonly<Record<string, Rule>>,
  required?: readonly string[],
): T {
  if (!isPlainObject(options)) {
    fail(call, `the options are ${describe(options)}`, `Pass an object such as { ${Object.keys(rules).join(', ')} }`);
  }
  if (options === awaited.options) awaited.options = undefined;
  for (const key in options) {
    if (!Object.hasOwn(rules, key)) {
      fail(call, `there is no option '${key}'`, `Use one of: ${Object.keys(rules).join(', ')}`);
    }
    if (options[key] !== undefined) check(call, key, options[key], rules[key]);
  }
  if (required) for (const key of required) check(call, key, options[key], rules[key]);
  return options;
}
