import { check, checkOptions } from '../../errors/check.js';
import { oneOf, orNull } from '../../errors/rules.js';
import { providerOf } from '../../layout/direction-node.js';
import { type ColorScheme, colorSchemeKey, colorSchemeRule } from '../../layout/settings.js';
import { redactionKey } from '../../styles/redaction.js';
import {
  type Foreground,
  ForegroundStyle,
  foregroundKey,
  type PaintSource,
  paintRule,
  type ShapeStyle,
  type Style,
  styleOf,
  tintKey,
} from '../../styles/style.js';
import { type EnvironmentKey, type EnvironmentReader, environmentKeyRule } from '../../tree/environment.js';
import { ProviderNode } from '../../tree/provider-node.js';
import type { View } from '../view.js';

/** Sets a value that the views inside read with `useEnvironment`. */
export function environment<Value>(this: View, key: EnvironmentKey<Value>, value: NoInfer<Value>): View {
  check('environment', 'the key', key, environmentKeyRule);
  if (key.rule) check('environment', 'the value', value, key.rule);
  return this.wrap(providerOf(key), { value }, key);
}

const toForeground = (style: Style, outer: EnvironmentReader): Foreground =>
  style instanceof ForegroundStyle
    ? { ...outer.read(foregroundKey), level: style.level ?? 0 }
    : { base: style, level: 0 };

/** Sets the paint of the text, icons and unfilled shapes inside. */
export function foregroundStyle(this: View, style: ShapeStyle): View {
  return this.wrap(ProviderNode, { value: styleOf('foregroundStyle', style), derive: toForeground }, foregroundKey);
}

/** Sets the accent of the controls inside, which the style `'tint'` also paints with. */
export function tint(this: View, style: PaintSource): View {
  return this.wrap(ProviderNode, { value: check('tint', 'the style', style, paintRule).style }, tintKey);
}

/** Draws the views inside in the light or the dark appearance. */
export function colorScheme(this: View, scheme: ColorScheme): View {
  return this.environment(colorSchemeKey, check('colorScheme', 'the scheme', scheme, colorSchemeRule));
}

const addRedaction = (isRedacted: boolean, outer: EnvironmentReader): boolean => isRedacted || outer.read(redactionKey);

/** Draws the text, icons and images inside as grey bars of the same size. A null reason changes nothing. */
export function redacted(this: View, options: { reason: 'placeholder' | null }): View {
  const { reason } = checkOptions('redacted', options, { reason: orNull(oneOf('placeholder')) }, ['reason']);
  return this.wrap(ProviderNode, { value: reason !== null, derive: addRedaction }, redactionKey);
}

/** Shows the views inside as they are, even within `.redacted`. */
export function unredacted(this: View): View {
  return this.environment(redactionKey, false);
}
