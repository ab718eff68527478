import { type Rule, rule } from '../errors/rules.js';
import { EnvironmentKey, environmentKey } from '../tree/environment.js';

type WiggleWay = 'up' | 'down' | 'left' | 'right' | 'forward' | 'backward' | 'clockwise' | 'counterClockwise';

/** An effect on icons, with its direction after a dot. */
export type SymbolEffectName =
  | `${'bounce' | 'scale' | 'appear' | 'disappear'}${'' | '.up' | '.down'}`
  | 'pulse'
  | 'breathe'
  | `rotate${'' | '.clockwise' | '.counterClockwise'}`
  | `wiggle${'' | `.${WiggleWay}`}`;

/** An icon has one layer, so these endings leave an effect as it is. */
export type Layering = '' | '.byLayer' | '.wholeSymbol';

export const withoutLayering = <Name extends string>(name: `${Name}${Layering}`): Name =>
  (typeof name === 'string' ? name.replace(/\.(byLayer|wholeSymbol)\b/, '') : name) as Name;

const EFFECT_NAME =
  /^((bounce|scale|(dis)?appear|wiggle)(\.up|\.down)?|pulse|breathe|(rotate|wiggle)(\.(c|counterC)lockwise)?|wiggle\.(left|right|(for|back)ward))$/;

export const effectNameRule: Rule = rule(
  "'bounce', 'pulse', 'scale', 'rotate', 'wiggle', 'breathe', 'appear' or 'disappear', or one with a direction such as 'bounce.down'",
  (name) => typeof name === 'string' && EFFECT_NAME.test(name),
);

/** Whether the effect is a state that an icon goes to and stays in, rather than a movement that it plays. */
export const isHeld = (name: SymbolEffectName): boolean => /scale|appear/.test(name);

/** How a symbol effect is played. */
export interface SymbolTiming {
  /** 1 by default. */
  readonly speed?: number;
  /** How many times it plays. By default once for each change of `value`, and without one, for as long as it is active. */
  readonly repeat?: number;
  /** The seconds between one play and the next. */
  readonly delay?: number;
  /** Whether a rotation keeps an even pace. */
  readonly isContinuous?: boolean;
}

export interface SymbolEffectSpec extends SymbolTiming {
  readonly name: SymbolEffectName;
  /** Given if it plays on each change of this value. */
  readonly trigger?: readonly [unknown];
  readonly isActive: boolean;
}

/** Outermost first. */
export const symbolEffectsKey: EnvironmentKey<readonly SymbolEffectSpec[]> = environmentKey<
  readonly SymbolEffectSpec[]
>([]);

type Variant = 'none' | 'fill' | 'slash' | 'circle' | 'square' | 'rectangle';

/** A look for icons, or several joined by dots, as in `'circle.fill'`. */
export type SymbolVariantName = Variant | `${Variant}.${string}`;

export const variantRule: Rule = rule(
  "'fill', 'slash', 'circle', 'square', 'rectangle' or 'none', or several joined by dots",
  (name) => typeof name === 'string' && /^(\.(none|fill|slash|circle|square|rectangle))+$/.test(`.${name}`),
);

export const symbolVariantsKey: EnvironmentKey<SymbolVariantName> = new EnvironmentKey<SymbolVariantName>(
  'none',
  variantRule,
);
