import { instanceOf, type Rule } from '../errors/rules.js';
import type { Box } from './box.js';
import { containerOf } from './container-box.js';
import { ModifierBox } from './modifier-box.js';
import { TransitionHost } from './transition-host.js';

/** Names a value that a view hands to the custom layout that places it. Make one with `layoutValueKey`. */
export class LayoutValueKey<Value> {
  declare private readonly isLayoutValueKey: true;

  /** @internal */
  constructor(readonly defaultValue: Value) {}
}

/** Makes a key for `.layoutValue` and a subview's `layoutValue`. A view that sets none has the default value. */
export function layoutValueKey<Value>(defaultValue: Value): LayoutValueKey<Value> {
  return new LayoutValueKey(defaultValue);
}

export const layoutValueKeyRule: Rule = instanceOf(LayoutValueKey, 'a key made by layoutValueKey()');

/** Holds a value, its props, for the container round it. Its subkind is the key. */
export class LayoutValueBox extends ModifierBox {
  protected override update(): void {
    containerOf(this)?.markNeedsLayout();
  }
}

/** A container's child without the host of its transition. */
export const memberOf = (child: Box): Box => (child instanceof TransitionHost ? child.member : child);

/** The values that a container's child has for a key, outermost first. They pass modifiers, but no container. */
export function layoutValuesOf<Value>(child: Box, key: unknown): Value[] {
  const values: Value[] = [];
  for (let box = memberOf(child); box instanceof ModifierBox; box = box.child) {
    if (box instanceof LayoutValueBox && box.element.subkind === key) values.push(box.props as Value);
  }
  return values;
}
