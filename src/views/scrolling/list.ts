import { toGuide } from '../../layout/alignment.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import { LazyStackBox } from '../../lazy/lazy-stack-box.js';
import type { CellStyle } from '../../lazy/section-node.js';
import { checkChildren } from '../../tree/element.js';
import { Divider } from '../containers/divider.js';
import { ForEach, Group, type IdSource } from '../containers/groups.js';
import { Color } from '../styles/color.js';
import { type Content, View } from '../view.js';
import { isInListKey } from './is-in-list.js';
import { ScrollView } from './scroll-view.js';

const PLAIN: CellStyle = {
  styleSection: (content, part) =>
    Group(content as Content)
      .font(part === 'header' ? 'subheadline' : 'footnote')
      .fontWeight(part === 'header' ? 'semibold' : null)
      .foregroundStyle('secondary'),
  frameCell(part): View {
    const [inset, minHeight] = part ? [4, 28] : [11, 44];
    const cell = new View(ModifierBox, null)
      .padding({ top: inset, bottom: inset, leading: 20, trailing: 20 })
      .frame({ maxWidth: Infinity, minHeight, alignment: 'leading' });
    if (part) return cell.background(Color.secondarySystemBackground, { ignoresSafeAreaEdges: 'horizontal' });
    return cell.overlay({ alignment: 'bottom' }, Divider().padding('leading', 20));
  },
};

type Row<Item> = (item: Item, index: number) => Content;

/** A plain scrolling list with a line under each row, and pinned sections. It builds only the rows near the viewport. */
export function List(count: number, row: Row<number>): View;
export function List(count: number, options: { id?: IdSource<number> }, row: Row<number>): View;
export function List<Item>(items: Iterable<Item>, row: Row<Item>): View;
export function List<Item>(items: Iterable<Item>, options: { id?: NoInfer<IdSource<Item>> }, row: Row<Item>): View;
export function List(...content: Content[]): View;
export function List(...parts: unknown[]): View {
  const hasItems = parts.length > 1 && !(parts[0] instanceof View) && typeof parts.at(-1) === 'function';
  const rows = hasItems ? ForEach(...(parts as Parameters<typeof ForEach>)) : checkChildren('List', parts as Content[]);
  const props = { axis: 'vertical', guide: toGuide('center', 'horizontal'), spacing: 0, style: PLAIN } as const;
  const stack = new View(LazyStackBox, { ...props, pinned: { header: true, footer: true } }, rows);
  return ScrollView(stack).environment(isInListKey, true);
}
