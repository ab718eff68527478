import type {} from 'vitest';
import { type GoldenOptions, type GoldenSheetOptions, toMatchGolden, toMatchGoldenSheet } from './matchers.js';

export { type CompareOptions, type Comparison, compareToGolden } from './compare.js';
export type { Tolerances } from './difference.js';
export type { GoldenOptions, GoldenSheetOptions } from './matchers.js';
export { configureGoldens, type GoldenSettings } from './settings.js';

/** What the matchers add to `expect(…)`. */
export interface GoldenAssertions {
  /** Compares a view, a scene, a stage, raw pixels or a PNG's bytes with a golden image. Await it. */
  toMatchGolden(options?: GoldenOptions): Promise<void>;
  /** Compares a sheet of an animation's frames with a golden image. Await it. */
  toMatchGoldenSheet(options?: GoldenSheetOptions): Promise<void>;
}

// A declaration file may add to a module that is not installed. Vitest 4 and 5 differ in their type parameters, and
// naming none fits both.
declare module 'vitest' {
  interface Assertion extends GoldenAssertions {}
}

// @ts-expect-error This is the module behind `@jest/globals`, which this project does not install.
declare module 'expect' {
  interface Matchers<R> extends GoldenAssertions {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends GoldenAssertions {}
  }
}

/** The matchers, for `expect.extend` where Jest has no global `expect`. Elsewhere the import alone adds them. */
export const goldenMatchers = { toMatchGolden, toMatchGoldenSheet };

// A running Vitest leaves its `expect` under the symbol. Importing it instead would fail under other runners.
const expect: { extend?(matchers: object): void } | undefined =
  Reflect.get(globalThis, Symbol.for('expect-global')) ?? Reflect.get(globalThis, 'expect');
expect?.extend?.(goldenMatchers);
