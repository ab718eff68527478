import { instanceOf, type Rule } from '../../errors/rules.js';
import type { View } from '../view.js';

/** Names a value that views hand up the tree. Make one with `preferenceKey`. */
export class PreferenceKey<Value> {
  declare private readonly isPreferenceKey: true;

  /** @internal */
  constructor(
    readonly defaultValue: Value,
    /** Combines the value so far with the next view's. */
    readonly reduce: (value: Value, nextValue: Value) => Value,
    /** @internal The key brings the code of its modifiers, so that a page without one does not carry it. */
    readonly modifiers: Record<string, (view: View, key: PreferenceKey<unknown>, parts: unknown[]) => View>,
  ) {}
}

export const preferenceKeyRule: Rule = instanceOf(PreferenceKey, 'a key made by preferenceKey()');
