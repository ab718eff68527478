import type { Point } from '../geometry/point.js';
import { isEmpty } from '../geometry/rect.js';
import type { Drawable } from './painter.js';

const identities = new WeakMap<object, number>();
let identitiesGiven = 0;

/** A number that stands for this very object. */
export function identityKey(object: object): number {
  if (!identities.has(object)) identities.set(object, identitiesGiven++);
  return identities.get(object) as number;
}

/** Where `point` lies from `origin`, rounded so that moving both together leaves the key alone. */
export const placeKey = (point: Point, origin: Point): string =>
  `@${Math.round((point.x - origin.x) * 1024)},${Math.round((point.y - origin.y) * 1024)}`;

const MOST_TO_KEY = 16;

/** The key of several drawables together. Large groups have none, since making it would cost more than it saves. */
export function combinedKey(parts: readonly Drawable[], origin: Point): string | null {
  if (parts.length > MOST_TO_KEY) return null;
  let whole = '';
  for (const { key, bounds } of parts) {
    if (key === null) return null;
    if (!isEmpty(bounds)) whole += `(${key}${placeKey(bounds, origin)})`;
  }
  return whole;
}

/** Looks a value up, and makes it if it is missing. A cache that has grown to `most` starts again. */
export function cached<Value>(cache: Map<string, Value>, most: number, key: string, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= most) cache.clear();
    value = make();
    cache.set(key, value);
  }
  return value;
}
