import { fail } from './fail.js';

/** What the copies of the library in one page or process know of each other. Every release reads this same record. */
interface Copies {
  count: number;
  /** The number of the copy that is running a body or a `withAnimation` block, or 0. */
  active: number;
}

const KEY = Symbol.for('kinetree.copies');
const REMEDY = "Load one copy: see 'npm ls kinetree' and 'npm dedupe', or import it from the same file everywhere";

const holder = globalThis as { [KEY]?: Copies };
holder[KEY] ??= { count: 0, active: 0 };
const copies = holder[KEY];
const own = ++copies.count;

/** Runs users' code that must use the states and hooks of this copy alone. */
export function inThisCopy<Result>(work: () => Result): Result {
  const outer = copies.active;
  copies.active = own;
  try {
    return work();
  } finally {
    copies.active = outer;
  }
}

/** A state that another copy read or animated would do nothing, in silence. */
export function checkCopy(call: string): void {
  if (copies.active > 0 && copies.active !== own)
    fail(
      call,
      'two copies of Kinetree are loaded, and this one was used in a body or animation of another copy',
      REMEDY,
    );
}

const isInstance = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && value.constructor !== Object;

/** More remedy for a refused value, if it may be right but for the copy that made it. */
export const copyHint = (value: unknown): string =>
  copies.count > 1 && [value].flat().some(isInstance)
    ? `. Two copies of Kinetree are loaded, and a value from another copy is refused. ${REMEDY}`
    : '';
