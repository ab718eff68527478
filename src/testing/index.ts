import type { ExpectStatic } from 'vitest';
import { type GoldenOptions, type GoldenSheetOptions, toMatchGolden, toMatchGoldenSheet } from './matchers.js';

export { type CompareOptions, type Comparison, compareToGolden } from './compare.js';
export type { Tolerances } from './difference.js';
export type { GoldenOptions, GoldenSheetOptions } from './matchers.js';
export { configureGoldens, type GoldenSettings } from './settings.js';

declare module 'vitest' {
  interface Assertion<T> {
    /** Compares a view, a scene, a stage, raw pixels or a PNG's bytes with a golden image. Await it. */
    toMatchGolden(options?: GoldenOptions): Promise<void>;
    /** Compares a sheet of an animation's frames with a golden image. Await it. */
    toMatchGoldenSheet(options?: GoldenSheetOptions): Promise<void>;
  }
}

// A running Vitest leaves its `expect` under this key. Importing it instead would fail under other runners.
const expect: ExpectStatic | undefined = Reflect.get(globalThis, Symbol.for('expect-global'));
expect?.extend({ toMatchGolden, toMatchGoldenSheet });
