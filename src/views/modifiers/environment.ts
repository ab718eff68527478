import { check, checkOptions } from '../../errors/check.js';
import { callback, oneOf, orNull } from '../../errors/rules.js';
import { providerOf } from '../../layout/direction-node.js';
import { type ColorScheme, colorSchemeKey, colorSchemeRule } from '../../layout/settings.js';
import { type ColorSource, colorRule } from '../../styles/color-source.js';
import { redactionKey } from '../../styles/redaction.js';
import {
  ACCENT,
  AccentStyle,
  accentKey,
  type ColorStyle,
  foregroundKey,
  type PaintSource,
  paintRule,
  SchemeStyle,
  type ShapeStyle,
  styleOf,
  tintKey,
  toForeground,
} from '../../styles/style.js';
import { ClosureNode, runningBody } from '../../tree/body-node.js';
import { type EnvironmentKey, type EnvironmentReader, environmentKeyRule } from '../../tree/environment.js';
import { ProviderNode } from '../../tree/provider-node.js';
import type { Styled } from '../text/styled.js';
import type { View } from '../view.js';

/** Sets a value that the views inside read with `useEnvironment`. */
export function environment<Value>(this: View, key: EnvironmentKey<Value>, value: NoInfer<Value>): View {
  check('environment', 'the key', key, environmentKeyRule);
  if (key.rule) check('environment', 'the value', value, key.rule);
  return this.wrap(providerOf(key), { value }, key);
}

/** Sets a value for the views inside to what the function returns for the value outside. */
export function transformEnvironment<Value>(
  this: View,
  key: EnvironmentKey<Value>,
  transform: (value: Value) => NoInfer<Value>,
): View {
  const call = 'transformEnvironment';
  check(call, 'the key', key, environmentKeyRule);
  check(call, 'the function', transform, callback);
  return this.make(ClosureNode, () => this.environment(key, transform(runningBody(call).read(key))), undefined, key);
}

/** Sets the paint of the text, icons and unfilled shapes inside. More styles stand for `'secondary'` and `'tertiary'`. */
export function foregroundStyle(this: View, style: ShapeStyle, secondary?: ShapeStyle, tertiary?: ShapeStyle): View {
  // An array's `map` passes an index as well.
  const given =
    secondary === undefined || typeof secondary === 'number' ? [style] : [style, secondary, tertiary ?? secondary];
  const value = given.map((one) => styleOf('foregroundStyle', one));
  return this.wrap(ProviderNode, { value, derive: toForeground }, foregroundKey);
}

/**
 * Sets the colour of the text, icons and unfilled shapes inside. With null, they inherit it.
 * @deprecated As in SwiftUI, use `foregroundStyle`.
 */
export function foregroundColor<Self extends View>(
  this: Self,
  color: ColorSource | 'primary' | 'secondary' | null,
): Styled<Self> {
  styleOf('foregroundColor', color === null ? 'foreground' : color);
  return this.foregroundStyle(color ?? 'foreground') as Styled<Self>;
}

/** Sets the accent of the controls inside, which the style `'tint'` also paints with. Null restores the default. */
export function tint(this: View, style: PaintSource | null): View {
  return this.environment(tintKey, check('tint', 'the style', style, orNull(paintRule))?.style ?? ACCENT);
}

const toAccent = (style: ColorStyle, outer: EnvironmentReader): ColorStyle =>
  style instanceof AccentStyle ? new SchemeStyle(style.resolve(outer)) : style;

/**
 * Sets `Color.accentColor`, and so the default tint, for the views inside. With null, they inherit it.
 * @deprecated As in SwiftUI, use `tint`.
 */
export function accentColor(this: View, color: ColorSource | null): View {
  const value = check('accentColor', 'the colour', color, orNull(colorRule))?.style ?? ACCENT;
  return this.wrap(ProviderNode, { value, derive: toAccent }, accentKey);
}

/** Draws the views inside in the light or the dark appearance. */
export function colorScheme(this: View, scheme: ColorScheme): View {
  return this.environment(colorSchemeKey, check('colorScheme', 'the scheme', scheme, colorSchemeRule));
}

const orOuterScheme = (scheme: ColorScheme | null, outer: EnvironmentReader): ColorScheme =>
  scheme ?? outer.read(colorSchemeKey);

/** The same as `colorScheme`, but null leaves the appearance as it is. The stage's background is not affected. */
export function preferredColorScheme(this: View, scheme: ColorScheme | null): View {
  const value = check('preferredColorScheme', 'the scheme', scheme, orNull(colorSchemeRule));
  return this.wrap(ProviderNode, { value, derive: orOuterScheme }, colorSchemeKey);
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
