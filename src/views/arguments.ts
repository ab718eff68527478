import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { describe, fail } from '../errors/fail.js';
import { anything, callback, instanceOf, type Rule, rule } from '../errors/rules.js';
import { State } from '../state/state.js';
import { checkChildren, Element } from '../tree/element.js';
import type { Content } from './view.js';

/** Splits `(options?, ...content)`, and checks both. */
export function splitArguments<Options>(
  call: string,
  parts: unknown[],
  rules: Record<string, Rule>,
  required?: readonly string[],
): [Options, Content[]] {
  const hasOptions = isPlainObject(parts[0]);
  const options = checkOptions(call, (hasOptions ? parts[0] : {}) as Options, rules, required);
  return [options, checkChildren(call, (hasOptions ? parts.slice(1) : parts) as Content[])];
}

/** For a value that is watched for changes. A State itself never changes, so passing one would do nothing. */
export const watchedRule: Rule = rule("the state's .value rather than the State", (value) => !(value instanceof State));

/** Picks whichever of a trailing closure and the option of the same name was given. */
export function closureOrOption<Value>(
  call: string,
  name: string,
  closure: Value | undefined,
  option: Value | undefined,
): Value | undefined {
  if (closure !== undefined && option !== undefined)
    fail(call, `${name} is given twice, as ${describe(option)} too`, 'Pass it once');
  return closure ?? option;
}

export const viewRule: Rule = instanceOf(Element, 'a view');

export const idRule: Rule = rule(
  'a string, a number or an object that stays the same',
  (value) => value !== undefined && watchedRule.accepts(value),
);

/** Reads `(options?, action)`, where the action may also be given under its label in SwiftUI, `perform`. */
export function actionArguments<Options, Action = (...values: unknown[]) => unknown>(
  call: string,
  parts: unknown[],
  rules: Record<string, Rule> = {},
): [Options, Action] {
  const hasOptions = parts.length > 1 ? typeof parts[0] !== 'function' : isPlainObject(parts[0]);
  const { perform, ...options } = checkOptions(call, (hasOptions ? parts[0] : {}) as { perform?: Action }, {
    ...rules,
    perform: callback,
  });
  const action = closureOrOption(call, 'perform', parts[Number(hasOptions)] as Action, perform);
  return [options as Options, check(call, 'the action', action as Action, callback)];
}

export const colorModeRule: Rule = rule(
  "'nonLinear', since a canvas blends in sRGB only",
  (value) => value === 'nonLinear',
);

/** Reads the two closures of a watcher, each bare or under its label. Swift's `for` names a type, and says nothing here. */
export function watcherArguments<Source>(
  call: string,
  parts: unknown[],
): { read(source: Source): unknown; action(oldValue: unknown, newValue: unknown): unknown } {
  const closures = parts.filter((part) => !isPlainObject(part));
  const rules = { for: anything, of: callback, action: callback };
  const options = Object.assign({}, ...parts.filter(isPlainObject).map((part) => checkOptions(call, part, rules)));
  const read = check(call, 'the reading function', options.of ?? closures.shift(), callback);
  const action = check(call, 'the action', options.action ?? closures.shift(), callback);
  if (options.action && closures[0]) fail(call, 'there is one closure too many', 'Pass each once');
  return { read, action };
}
