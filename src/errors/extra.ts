import { awaited, isPlainObject } from './check.js';
import { describe, fail } from './fail.js';

/** An empty object asks for nothing. */
const isOptions = (value: unknown): value is object => isPlainObject(value) && Object.keys(value).length > 0;

/** Refuses options that follow a call's last parameter. The index that `map` or `ForEach` adds there is let be. */
export function refuseExtra(call: string, extra: readonly unknown[]): void {
  if (extra.length > 0 && isOptions(extra[0]))
    fail(call, `${describe(extra[0])} is one argument too many`, 'Leave it out, or put all options in one object');
}

type Method = (this: never, ...parts: never[]) => unknown;

/** The method, refusing options that it would drop: those that lie past its parameters, and that it never checks. */
export const refusingExtra = (call: string, method: Method): Method =>
  function (...parts) {
    // Its length leaves out rest parameters and those with defaults, so only the call can tell.
    if (parts.length <= method.length || !isPlainObject(parts.at(-1))) return method.apply(this, parts);
    const [outer, last] = [awaited.options, parts.at(-1)];
    awaited.options = last;
    const result = method.apply(this, parts);
    if (awaited.options === last) refuseExtra(call, [last]);
    // One modifier may call another, and hand its own options on or not.
    if (outer !== last) awaited.options = outer;
    return result;
  };

const DRAWING_WORD = /radius|width|height|size|colou?r|fill|stroke|style|opacity|thickness/i;

let hasWarned = false;

/**
 * For a view without parameters. It may rightly stand in for a function that takes an object, as in
 * `makers[item.kind](item)`, so only an object that is all about drawing is refused, and any other is warned of.
 */
export function refuseOptions(call: string, given: readonly unknown[]): void {
  if (given.length !== 1 || !isOptions(given[0])) return;
  const problem = `it takes no options, and was given ${describe(given[0])}`;
  const remedy = 'Size and style it with modifiers, such as .frame';
  if (Object.keys(given[0]).every((key) => DRAWING_WORD.test(key))) fail(call, problem, remedy);
  if (!hasWarned) console.warn(`${call}: ${problem}. ${remedy}.`);
  hasWarned = true;
}
