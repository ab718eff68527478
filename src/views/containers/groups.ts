import { check, checkOptions } from '../../errors/check.js';
import { callback, either, rule, string, wholeNumber } from '../../errors/rules.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import { checkChildren } from '../../tree/element.js';
import { ForEachNode, type Rows } from '../../tree/for-each-node.js';
import { GroupNode } from '../../tree/reconcile.js';
import { watchedRule } from '../arguments.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

/** Several views as one value. They dissolve into the container, and a modifier on the group goes on each. */
export function Group(...content: Content[]): View {
  return new View(GroupNode, null, checkChildren('Group', content));
}

/** Nothing: it takes no space and adds no gap. */
export function EmptyView(): View {
  return new View(GroupNode, null);
}

const BRANCHES = [Symbol('else'), Symbol('then')];

/** One of two branches. Each has its own identity, so a switch resets state and plays transitions. */
export function If(condition: unknown, then: () => Content, otherwise: () => Content = () => null): View {
  check('If', 'the first branch', then, callback);
  check('If', 'the second branch', otherwise, callback);
  const isTrue = Boolean(check('If', 'the condition', condition, watchedRule));
  return new View(GroupNode, null, checkChildren('If', isTrue ? then() : otherwise()), BRANCHES[Number(isTrue)]);
}

const itemsRule = rule(
  'an array, another iterable, or a whole number, 0 or more',
  (value) => wholeNumber.accepts(value) || Symbol.iterator in Object(value),
);
const ownId = (item: unknown): unknown =>
  typeof item === 'object' && item !== null ? (item as { id?: unknown }).id : item;

/** How `ForEach` tells items apart: by a property, by the items themselves (`'self'`), or by a function. */
export type IdSource<Item> =
  (Item extends object ? keyof Item & string : never) | 'self' | ((item: Item, index: number) => unknown);

type Row<Item> = (item: Item, index: number) => Content;

/** A view for each whole number from 0 up to, not including, `count`. */
export function ForEach(count: number, row: Row<number>): View;
export function ForEach(count: number, options: { id?: IdSource<number> }, row: Row<number>): View;
/** A view for each item. State follows an item's id, which by default is its `id` property, or the item if it is no object. */
export function ForEach<Item>(items: Iterable<Item>, row: Row<Item>): View;
export function ForEach<Item>(items: Iterable<Item>, options: { id?: NoInfer<IdSource<Item>> }, row: Row<Item>): View;
export function ForEach(given: Iterable<unknown> | number, ...rest: unknown[]): View {
  const options = (rest.length > 1 ? rest[0] : {}) as { id?: string | Rows['idOf'] };
  const { id = ownId } = checkOptions('ForEach', options, { id: either(string, callback) });
  const idOf =
    typeof id === 'function'
      ? id
      : (item: unknown) => (id === 'self' ? item : (item as Record<string, unknown> | null)?.[id]);
  const row = check('ForEach', 'the row', rest.at(-1) as Rows['row'], callback);
  check('ForEach', 'the list of items', given, itemsRule);
  bringShortcuts();
  // Rows are built later, by when the caller may have changed the array.
  const items = [...(typeof given === 'number' ? Array(given).keys() : given)];
  return new View(ForEachNode, { items, idOf, row });
}
