/** What an argument may be. `expected` completes the sentence "Pass …". */
export interface Rule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

// The annotations let a bundler drop each rule that a page never uses.
export const rule = /* @__NO_SIDE_EFFECTS__ */ (expected: string, accepts: (value: unknown) => boolean): Rule => ({
  expected,
  accepts,
});

const numberRule = /* @__NO_SIDE_EFFECTS__ */ (expected: string, test: (value: number) => boolean): Rule =>
  rule(expected, (value) => typeof value === 'number' && test(value));

export const finite: Rule = rule('a finite number', Number.isFinite);
export const notNaN: Rule = numberRule('a number or Infinity', (value) => value > -Infinity);
export const nonNegative: Rule = numberRule('a finite number, 0 or more', (value) => value >= 0 && value < Infinity);
export const positive: Rule = numberRule('a finite number above 0', (value) => value > 0 && value < Infinity);
export const count: Rule = numberRule('a whole number, 1 or more', (value) => Number.isInteger(value) && value > 0);
export const wholeNumber: Rule = numberRule(
  'a whole number, 0 or more',
  (value) => Number.isInteger(value) && value >= 0,
);
export const fraction: Rule = numberRule('a number from 0 to 1', (value) => value >= 0 && value <= 1);
export const boolean: Rule = rule('true or false', (value) => typeof value === 'boolean');
export const string: Rule = rule('a string', (value) => typeof value === 'string');
export const callback: Rule = rule('a function', (value) => typeof value === 'function');
export const anything: Rule = rule('any value', () => true);

export const oneOf = /* @__NO_SIDE_EFFECTS__ */ (...names: readonly string[]): Rule =>
  rule(`one of '${names.join("', '")}'`, (value) => names.includes(value as string));

export const either = /* @__NO_SIDE_EFFECTS__ */ (...rules: readonly Rule[]): Rule =>
  rule(rules.map((one) => one.expected).join(', or '), (value) => rules.some((one) => one.accepts(value)));

export const orNull = /* @__NO_SIDE_EFFECTS__ */ (inner: Rule): Rule =>
  rule(`${inner.expected}, or null`, (value) => value === null || inner.accepts(value));

export const listOf = /* @__NO_SIDE_EFFECTS__ */ (item: Rule): Rule =>
  rule(`an array in which each item is ${item.expected}`, (value) => Array.isArray(value) && value.every(item.accepts));

export const instanceOf = /* @__NO_SIDE_EFFECTS__ */ (
  type: abstract new (...parts: never[]) => unknown,
  expected: string,
): Rule => rule(expected, (value) => value instanceof type);

/** An object with a finite number under each of these keys. It may have others, so a rectangle serves as a point. */
export const numbers = /* @__NO_SIDE_EFFECTS__ */ (...keys: readonly string[]): Rule =>
  rule(
    `{ ${keys.join(', ')} } with finite numbers`,
    (value) =>
      typeof value === 'object' &&
      value !== null &&
      keys.every((key) => Number.isFinite((value as Record<string, unknown>)[key])),
  );
