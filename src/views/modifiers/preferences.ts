import { check } from '../../errors/check.js';
import type { Alignment } from '../../layout/alignment.js';
import type { AnchorFrom, AnchorSource } from '../../layout/preferences/anchor.js';
import { type PreferenceKey, preferenceKeyRule } from '../preferences/preference-key-value.js';
import type { Content, View } from '../view.js';

/** The key comes first, by itself or among the options. */
function applyByKey(call: string, view: View, parts: unknown[]): View {
  const given = ((parts[0] as { key?: unknown } | undefined)?.key ?? parts[0]) as PreferenceKey<unknown>;
  const key = check(call, 'the key', given, preferenceKeyRule);
  return key.modifiers[call](view, key, parts);
}

/** Hands a value up to the views round this one, in place of any that is set inside it. */
export function preference<Value>(this: View, options: { key: PreferenceKey<Value>; value: NoInfer<Value> }): View;
export function preference(this: View, ...parts: unknown[]): View {
  return applyByKey('preference', this, parts);
}

/** Hands up what the function returns for the value that is set inside this view. */
export function transformPreference<Value>(
  this: View,
  key: PreferenceKey<Value>,
  transform: (value: Value) => NoInfer<Value>,
): View;
export function transformPreference(this: View, ...parts: unknown[]): View {
  return applyByKey('transformPreference', this, parts);
}

/** Hands up a value made from a place in this view, which `proxy.resolve` turns into another view's coordinates. */
export function anchorPreference<Value, Source extends AnchorSource>(
  this: View,
  options: { key: PreferenceKey<Value>; value: Source },
  transform: (anchor: AnchorFrom<Source>) => NoInfer<Value>,
): View;
export function anchorPreference<Value, Source extends AnchorSource>(
  this: View,
  options: { key: PreferenceKey<Value>; value: Source; transform: (anchor: AnchorFrom<Source>) => NoInfer<Value> },
): View;
export function anchorPreference(this: View, ...parts: unknown[]): View {
  return applyByKey('anchorPreference', this, parts);
}

/** Like `anchorPreference`, but the function is also given the value that is set inside this view. */
export function transformAnchorPreference<Value, Source extends AnchorSource>(
  this: View,
  options: { key: PreferenceKey<Value>; value: Source },
  transform: (value: Value, anchor: AnchorFrom<Source>) => NoInfer<Value>,
): View;
export function transformAnchorPreference<Value, Source extends AnchorSource>(
  this: View,
  options: {
    key: PreferenceKey<Value>;
    value: Source;
    transform: (value: Value, anchor: AnchorFrom<Source>) => NoInfer<Value>;
  },
): View;
export function transformAnchorPreference(this: View, ...parts: unknown[]): View {
  return applyByKey('transformAnchorPreference', this, parts);
}

/** Runs `action` with the value that is set inside this view: when it appears, and whenever the value changes. */
export function onPreferenceChange<Value>(this: View, key: PreferenceKey<Value>, action: (value: Value) => void): View;
export function onPreferenceChange<Value>(
  this: View,
  key: PreferenceKey<Value>,
  options: { perform: (value: Value) => void },
): View;
export function onPreferenceChange(this: View, ...parts: unknown[]): View {
  return applyByKey('onPreferenceChange', this, parts);
}

/** Draws views in front of this one that are built from its preference. */
export function overlayPreferenceValue<Value>(
  this: View,
  key: PreferenceKey<Value>,
  content: (value: Value) => Content,
): View;
export function overlayPreferenceValue<Value>(
  this: View,
  key: PreferenceKey<Value>,
  options: { alignment?: Alignment },
  content: (value: Value) => Content,
): View;
export function overlayPreferenceValue(this: View, ...parts: unknown[]): View {
  return applyByKey('overlayPreferenceValue', this, parts);
}

/** Draws views behind this one that are built from its preference. */
export function backgroundPreferenceValue<Value>(
  this: View,
  key: PreferenceKey<Value>,
  content: (value: Value) => Content,
): View;
export function backgroundPreferenceValue<Value>(
  this: View,
  key: PreferenceKey<Value>,
  options: { alignment?: Alignment },
  content: (value: Value) => Content,
): View;
export function backgroundPreferenceValue(this: View, ...parts: unknown[]): View {
  return applyByKey('backgroundPreferenceValue', this, parts);
}
