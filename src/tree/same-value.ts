import { isPlainObject } from '../errors/check.js';
import { Angle } from '../geometry/angle.js';

/** Base of the immutable classes that compare by their fields, as Swift's structs do. */
export class Value {}

/** Deeper or cyclic data counts as changed, which costs a body run and is never wrong. */
const DEEPEST = 12;

/** Structural equality for arrays, plain objects and value classes; identity for everything else. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > DEEPEST) return false;
  if (a.constructor !== b.constructor) return false;
  if (Array.isArray(a)) {
    const other = b as unknown[];
    if (a.length !== other.length) return false;
    for (let at = 0; at < a.length; at++) if (!sameValue(a[at], other[at], depth + 1)) return false;
    return true;
  }
  if (a instanceof Date) return +a === +(b as Date);
  if (!(a instanceof Value || a instanceof Angle || isPlainObject(a))) return false;
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) if (!sameValue(left[key], right[key], depth + 1)) return false;
  for (const key in right) if (!(key in left) && right[key] !== undefined) return false;
  return true;
}
