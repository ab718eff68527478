import { check, checkOptions } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { anything, boolean, count, either, nonNegative, oneOf, positive, rule } from '../../errors/rules.js';
import {
  effectNameRule,
  isHeld,
  type Layering,
  type SymbolEffectName,
  type SymbolEffectSpec,
  type SymbolTiming,
  type SymbolVariantName,
  symbolEffectsKey,
  symbolVariantsKey,
  variantRule,
  withoutLayering,
} from '../../images/symbol-settings.js';
import type { EnvironmentReader } from '../../tree/environment.js';
import { ProviderNode } from '../../tree/provider-node.js';
import { watchedRule } from '../arguments.js';
import type { View } from '../view.js';

const TIMINGS = { default: {}, repeating: { repeat: Infinity }, nonRepeating: { repeat: 1 } };
const TIMING_RULES = {
  speed: positive,
  repeat: either(
    count,
    rule('Infinity', (value) => value === Infinity),
  ),
  delay: nonNegative,
  isContinuous: boolean,
};

/** A value that users import stands for its name. */
const nameOf = <Name>(given: Name | { readonly name: Name }): Name =>
  (given as { name?: Name })?.name ?? (given as Name);

const addEffect = (spec: SymbolEffectSpec, outer: EnvironmentReader): unknown => [
  ...outer.read(symbolEffectsKey),
  spec,
];

/** Animates the icons inside: on each change of `value`, or else for as long as it `isActive`, which it is by default. */
export function symbolEffect(
  this: View,
  effect: `${SymbolEffectName}${Layering}` | { readonly name: SymbolEffectName },
  options: {
    options?: keyof typeof TIMINGS | SymbolTiming | { readonly timing: SymbolTiming };
    value?: unknown;
    isActive?: boolean;
  } = {},
): View {
  const call = 'symbolEffect';
  const name = check(call, 'the effect', withoutLayering<SymbolEffectName>(nameOf(effect)), effectNameRule);
  const rules = { options: anything, value: watchedRule, isActive: boolean };
  const { options: given = {}, value, isActive = true } = checkOptions(call, options, rules);
  const timing =
    typeof given === 'string'
      ? TIMINGS[check(call, 'options', given, oneOf(...Object.keys(TIMINGS)))]
      : checkOptions(call, (given as { timing?: SymbolTiming })?.timing ?? given, TIMING_RULES);
  const trigger = 'value' in options ? [value] : undefined;
  if (isHeld(name) && (trigger || 'repeat' in timing || 'delay' in timing))
    fail(call, `'${name}' is held, not played`, 'Pass { isActive }, with no value or repeat');
  return this.wrap(
    ProviderNode,
    { value: { ...timing, name, trigger, isActive }, derive: addEffect },
    symbolEffectsKey,
  );
}

const removeEffects = (removes: boolean, outer: EnvironmentReader): unknown =>
  removes ? [] : outer.read(symbolEffectsKey);

/** Keeps the symbol effects from further out away from the icons inside. */
export function symbolEffectsRemoved(this: View, isEnabled = true): View {
  const value = check('symbolEffectsRemoved', 'the switch', isEnabled, boolean);
  return this.wrap(ProviderNode, { value, derive: removeEffects }, symbolEffectsKey);
}

const addVariant = (name: string, outer: EnvironmentReader): string =>
  `${outer.read(symbolVariantsKey)}.${name}`.replace(/none\.|\.none/g, '');

/** Fills, strikes through or encloses the icons inside, in addition to the variants from further out. */
export function symbolVariant(
  this: View,
  variant: SymbolVariantName | readonly SymbolVariantName[] | { readonly name: SymbolVariantName },
): View {
  const name = Array.isArray(variant) ? variant.join('.') || 'none' : nameOf(variant);
  const value = check('symbolVariant', 'the variant', name, variantRule);
  return this.wrap(ProviderNode, { value, derive: addVariant }, symbolVariantsKey);
}
