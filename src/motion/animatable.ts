import { isPlainObject } from '../errors/check.js';
import { describe, fail } from '../errors/fail.js';
import { type Rule, rule } from '../errors/rules.js';
import { Angle } from '../geometry/angle.js';
import type { Vector } from './vector.js';

/** A value that can be animated: a number, an angle, a colour, or an array or plain object of those. */
export type Animatable = number | object;

/** `T`, except that a literal such as `0` stands for any number. */
export type Widened<T> = T extends number ? number : T;

export const ANIMATABLE: unique symbol = Symbol('animatable');

/** A value that packs itself. `context` is the environment, for values that depend on one. */
interface SelfAnimatable {
  [ANIMATABLE](context: unknown): { vector: Vector; rebuild(vector: Vector): unknown };
}

// Springs stop at absolute thresholds, so small units are scaled up to be comparable with points.
const ANGLE_SCALE = 128;
const MAX_DEPTH = 100;

const packsItself = (value: unknown): value is SelfAnimatable =>
  typeof value === 'object' && value !== null && ANIMATABLE in value;

/** Whether the value is an array or object whose parts are packed one after another. */
export const isComposite = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (isPlainObject(value) && !packsItself(value));

/** A first look at an argument; `toVector` checks its parts. */
export const animatableRule: Rule = rule(
  'a finite number, an Angle, a Color, or an array or plain object of those',
  (value) => Number.isFinite(value) || value instanceof Angle || packsItself(value) || isComposite(value),
);

/** The keys of a composite, in the order in which its parts are packed. */
export const partKeys = (value: object): string[] =>
  Array.isArray(value) ? Array.from(value.keys(), String) : Object.keys(value).sort();

/** A copy of a composite, to be filled with new parts. */
export const copyComposite = (value: object): Record<string, unknown> =>
  (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;

function pack(call: string, value: unknown, context: unknown, vector: number[], path: string[]): void {
  if (Number.isFinite(value)) vector.push(value as number);
  else if (value instanceof Angle) vector.push(value.radians * ANGLE_SCALE);
  else if (packsItself(value)) for (const part of value[ANIMATABLE](context).vector) vector.push(part);
  else if (isComposite(value)) {
    if (path.length > MAX_DEPTH) {
      fail(call, `the value to animate is nested over ${MAX_DEPTH} deep`, 'Pass one that does not contain itself');
    }
    for (const key of partKeys(value)) {
      path.push(key);
      pack(call, value[key], context, vector, path);
      path.pop();
    }
  } else {
    fail(
      call,
      `${describe(value)}${path.length ? ` at '${path.join('.')}'` : ''} cannot be animated`,
      `Pass ${animatableRule.expected}`,
    );
  }
}

/** The numbers in `value`. The order of an object's keys makes no difference. */
export function toVector(call: string, value: unknown, context?: unknown): number[] {
  const vector: number[] = [];
  pack(call, value, context, vector, []);
  return vector;
}

/** A value of the same shape as `template` that holds the numbers in `vector`. */
export function fromVector<T>(template: T, vector: Vector, context?: unknown): T {
  let next = 0;
  const unpack = (value: unknown): unknown => {
    if (typeof value === 'number') return vector[next++];
    if (value instanceof Angle) return Angle.radians(vector[next++] / ANGLE_SCALE);
    if (packsItself(value)) {
      const packed = value[ANIMATABLE](context);
      next += packed.vector.length;
      return packed.rebuild(vector.slice(next - packed.vector.length, next));
    }
    const copy = copyComposite(value as object);
    for (const key of partKeys(copy)) copy[key] = unpack(copy[key]);
    return copy;
  };
  return unpack(template) as T;
}

/** Whether two animatable values have the same keys, lengths and kinds of part, so that one can become the other. */
export function sameShape(a: unknown, b: unknown): boolean {
  if (!isComposite(a) || !isComposite(b)) {
    return typeof a === typeof b && a instanceof Angle === b instanceof Angle && packsItself(a) === packsItself(b);
  }
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameShape(a[key], b[key]))
  );
}

/** `toVector` for a value that must have the shape of `template`. */
export function toVectorLike(
  call: string,
  label: string,
  value: unknown,
  template: unknown,
  context?: unknown,
): number[] {
  const vector = toVector(call, value, context);
  if (!sameShape(value, template)) {
    const shape = template instanceof Angle ? 'an Angle' : packsItself(template) ? 'a Color' : describe(template);
    fail(call, `${label} is ${describe(value)}`, `Pass a value of the same shape as ${shape}`);
  }
  return vector;
}
