import { check, checkOptions } from '../../errors/check.js';
import { callback, listOf, type Rule, string } from '../../errors/rules.js';
import { fromVector, toVector } from '../../motion/animatable.js';
import type { Vector } from '../../motion/vector.js';

/** Names the props whose in-between values the function is run with while they animate. */
export interface AnimatableOptions<Props> {
  // The compiler checks this once before it has inferred the props from the function.
  animatable?: readonly (unknown extends Props ? string : keyof Props & string)[];
}

/** Takes props, which may be left out when none is required. */
export type Factory<Props, Result> =
  Record<never, never> extends Props ? (props?: Props) => Result : (props: Props) => Result;

export const NO_PROPS = Object.freeze({});

/** Reads the `(options?, function)` that `view`, `modifier` and `shape` take. */
export function readDefinition<Body>(
  call: string,
  parts: unknown[],
  otherRules?: Record<string, Rule>,
): { animatable: readonly string[]; body: Body } {
  const options = parts.length > 1 ? (parts[0] as { animatable?: string[] }) : {};
  const { animatable = [] } = checkOptions(call, options, { animatable: listOf(string), ...otherRules });
  return { animatable, body: check(call, 'the body', parts.at(-1) as Body, callback) };
}

/** A prop that was left out has nothing to animate. */
function pick(props: unknown, keys: readonly string[]): Record<string, unknown> {
  const all = props as Record<string, unknown>;
  return Object.fromEntries(keys.filter((key) => all[key] !== undefined).map((key) => [key, all[key]]));
}

export const packProps = (call: string, props: unknown, keys: readonly string[], context?: unknown): Vector =>
  keys.length > 0 ? toVector(call, pick(props, keys), context) : [];

export const unpackProps = <Props>(props: Props, keys: readonly string[], values: Vector, context?: unknown): Props =>
  keys.length > 0 ? { ...props, ...fromVector(pick(props, keys), values, context) } : props;
