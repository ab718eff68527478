import { check, checkOptions } from '../../errors/check.js';
import { callback, string } from '../../errors/rules.js';
import type { Box } from '../../layout/box.js';
import { type GeometryProxy, NamedSpaceBox, proxyFor } from '../../layout/geometry-proxy.js';
import { EffectsSlot, VisualEffectBox } from '../../layout/visual-effect-box.js';
import { WatchBox } from '../../layout/watch-box.js';
import { watcherArguments } from '../arguments.js';
import type { View } from '../view.js';

/** Names this view's coordinates, for `frame({ named })` in the views inside it. */
export function coordinateSpace(this: View, space: string | { named: string }): View;
/** @deprecated Use `coordinateSpace({ named })`. */
export function coordinateSpace(this: View, name: string | { name: string }): View;
export function coordinateSpace(this: View, name: string | { named: string } | { name: string }): View {
  const options = (typeof name === 'string' ? { name } : name) as Record<string, string>;
  const key = options?.named === undefined ? 'name' : 'named';
  return this.wrap(NamedSpaceBox, checkOptions('coordinateSpace', options, { [key]: string }, [key])[key]);
}

type Read<Value> = (proxy: GeometryProxy) => Value;
type Action<Value> = (oldValue: Value, newValue: Value) => void;

/**
 * Reads a value from the view's geometry, and runs `action` when the view appears and whenever that value changes.
 * An action of one parameter is given the new value. Swift's `for` names a type, and may be left out.
 */
export function onGeometryChange<Value>(this: View, read: Read<Value>, action: Action<Value>): View;
export function onGeometryChange<Value>(this: View, read: Read<Value>, options: { action: Action<Value> }): View;
export function onGeometryChange<Value>(
  this: View,
  options: { for?: unknown; of: Read<Value>; action: Action<Value> },
): View;
export function onGeometryChange<Value>(
  this: View,
  options: { for?: unknown; of: Read<Value> },
  action: Action<Value>,
): View;
export function onGeometryChange<Value>(
  this: View,
  options: { for: unknown },
  read: Read<Value>,
  action: Action<Value> | { action: Action<Value> },
): View;
export function onGeometryChange(this: View, ...parts: unknown[]): View {
  const call = 'onGeometryChange';
  const { read, action } = watcherArguments<GeometryProxy>(call, parts);
  return this.wrap(WatchBox, { read: (box) => read(proxyFor(box)), action }, call);
}

/**
 * Applies drawing effects that depend on the view's size and place, and again whenever those change, as by scrolling.
 * The proxy does not see these effects.
 */
export function visualEffect(this: View, effects: (content: View, proxy: GeometryProxy) => View): View {
  check('visualEffect', 'the effects', effects, callback);
  return this.wrap(VisualEffectBox, (content: Box, proxy: GeometryProxy) =>
    effects(this.make(EffectsSlot, content), proxy),
  );
}
