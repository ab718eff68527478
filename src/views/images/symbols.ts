import { checkOptions } from '../../errors/check.js';
import { nonNegative } from '../../errors/rules.js';
import type { SymbolEffectName, SymbolTiming, SymbolVariantName } from '../../images/symbol-settings.js';

/** An effect for `.symbolEffect`. An icon has one layer, so `byLayer` and `wholeSymbol` are the effect itself. */
export type SymbolEffect<Way extends string = never> = { readonly name: SymbolEffectName } & {
  readonly [Next in Way | 'byLayer' | 'wholeSymbol']: SymbolEffect<Way>;
};

/** An object with a name, whose getters make others. */
function named<Named>(name: string, keys: readonly string[], next: (key: string) => unknown): Named {
  const getters = keys.map((key) => [key, { get: () => next(key) }]);
  return Object.defineProperties({ name }, Object.fromEntries(getters)) as Named;
}

function effect<const Way extends string = never>(kind: string, ways: Way[] = [], name = kind): SymbolEffect<Way> {
  return named(name, [...ways, 'byLayer', 'wholeSymbol'], (key) =>
    effect(kind, ways, ways.includes(key as Way) ? `${kind}.${key}` : name),
  );
}

const effects = () => ({
  /** Swells and settles, or with `down` shrinks and settles. */
  bounce: effect('bounce', ['up', 'down']),
  /** Fades and returns. */
  pulse: effect('pulse'),
  /** Slowly swells and returns. */
  breathe: effect('breathe'),
  /** Makes a full turn. */
  rotate: effect('rotate', ['clockwise', 'counterClockwise']),
  /** Shakes from side to side, up and down, or about its centre. */
  wiggle: effect('wiggle', ['up', 'down', 'left', 'right', 'forward', 'backward', 'clockwise', 'counterClockwise']),
  /** Stays larger, or with `down` smaller, while it is active. */
  scale: effect('scale', ['up', 'down']),
  /** Hides the icon until it is active. */
  appear: effect('appear', ['up', 'down']),
  /** Hides the icon while it is active. */
  disappear: effect('disappear', ['up', 'down']),
});

/** The effects for `.symbolEffect`, which also takes their names: `SymbolEffect.bounce.down` is `'bounce.down'`. */
export const SymbolEffect: Readonly<ReturnType<typeof effects>> = /* @__PURE__ */ effects();

/** How a symbol effect is played. Each member adds to what is written to its left. */
export interface SymbolEffectOptions {
  /** The same as plain data, which `.symbolEffect` also takes. */
  readonly timing: SymbolTiming;
  readonly default: SymbolEffectOptions;
  /** Plays without end. */
  readonly repeating: SymbolEffectOptions;
  /** Plays once. */
  readonly nonRepeating: SymbolEffectOptions;
  /** Plays this many times as fast. */
  speed(speed: number): SymbolEffectOptions;
  /** Plays this many times, `delay` seconds apart. The rest play without end: `'continuous'` at an even pace. */
  repeat(count: number | null | 'periodic' | 'continuous', options?: { delay?: number }): SymbolEffectOptions;
}

function timed(timing: SymbolTiming): SymbolEffectOptions {
  return {
    timing,
    get default() {
      return timed(timing);
    },
    get repeating() {
      return timed({ ...timing, repeat: Infinity });
    },
    get nonRepeating() {
      return timed({ ...timing, repeat: 1 });
    },
    speed: (speed) => timed({ ...timing, speed }),
    repeat(count, options = {}) {
      const { delay } = checkOptions('SymbolEffectOptions.repeat', options, { delay: nonNegative });
      const isEndless = count === null || count === 'periodic' || count === 'continuous';
      return timed({ ...timing, repeat: isEndless ? Infinity : count, delay, isContinuous: count === 'continuous' });
    },
  };
}

/** The `options` of `.symbolEffect`: `SymbolEffectOptions.repeat(3).speed(2)`. */
export const SymbolEffectOptions: SymbolEffectOptions = /* @__PURE__ */ timed({});

/** Looks for icons. Each member adds to what is written to its left. */
export type SymbolVariants = { readonly name: SymbolVariantName } & {
  readonly [Next in 'none' | 'fill' | 'slash' | 'circle' | 'square' | 'rectangle']: SymbolVariants;
};

const variants = (name: string): SymbolVariants =>
  named(name, ['none', 'fill', 'slash', 'circle', 'square', 'rectangle'], (key) =>
    variants(name === 'none' ? key : `${name}.${key}`),
  );

/** The variants for `.symbolVariant`, which also takes their names: `SymbolVariants.circle.fill` is `'circle.fill'`. */
export const SymbolVariants: SymbolVariants = /* @__PURE__ */ variants('none');
