import { checkChildren } from '../../tree/element.js';
import { Divider } from '../containers/divider.js';
import { ForEach, Group, type IdSource } from '../containers/groups.js';
import type { Content, View } from '../view.js';
import { isInListKey } from './is-in-list.js';
import { LazyVStack } from './lazy-stacks.js';
import { ScrollView } from './scroll-view.js';

/** A plain scrolling list with a line under each row. It builds only the `ForEach` rows near the viewport. */
export function List<Item>(items: readonly Item[], row: (item: Item, index: number) => Content): View;
export function List<Item>(
  items: readonly Item[],
  options: { id?: NoInfer<IdSource<Item>> },
  row: (item: Item, index: number) => Content,
): View;
export function List(...content: Content[]): View;
export function List(...parts: unknown[]): View {
  const hasItems = parts.length > 1 && Array.isArray(parts[0]) && typeof parts.at(-1) === 'function';
  const rows = hasItems
    ? ForEach(...(parts as Parameters<typeof ForEach>))
    : Group(checkChildren('List', parts as Content[]));
  const styled = rows
    .padding({ top: 11, bottom: 11, leading: 20, trailing: 20 })
    .frame({ maxWidth: Infinity, minHeight: 44, alignment: 'leading' })
    .overlay({ alignment: 'bottom' }, Divider().padding('leading', 20));
  return ScrollView(LazyVStack({ spacing: 0 }, styled)).environment(isInListKey, true);
}
