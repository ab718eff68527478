import { listOf, rule } from '../../errors/rules.js';
import type { HorizontalAlignment, VerticalAlignment } from '../../layout/alignment.js';
import type { Axis } from '../../layout/proposal.js';
import { DEFAULT_SPACING } from '../../layout/traits.js';
import { LazyGridBox } from '../../lazy/lazy-grid-box.js';
import { type Content, View } from '../view.js';
import { type GridItem, gridItemRule } from './grid-item.js';
import { type LazyOptions, lazyArguments } from './lazy-options.js';

const itemsRule = rule(
  'an array of at least one GridItem',
  (value) => listOf(gridItemRule).accepts(value) && (value as unknown[]).length > 0,
);

function grid(call: string, axis: Axis, key: 'columns' | 'rows', parts: unknown[]): View {
  const [props, content] = lazyArguments<Record<typeof key, GridItem[]>>(call, axis, parts, { [key]: itemsRule });
  const { pinned, guide, spacing = DEFAULT_SPACING } = props;
  return new View(LazyGridBox, { axis, pinned, guide, spacing, items: [...props[key]] }, content);
}

/** Fills columns row by row. Inside a ScrollView it builds only the cells near the viewport. */
export function LazyVGrid(
  options: LazyOptions<HorizontalAlignment> & { columns: readonly GridItem[] },
  ...content: Content[]
): View {
  return grid('LazyVGrid', 'vertical', 'columns', [options, ...content]);
}

/** Fills rows column by column. Inside a ScrollView it builds only the cells near the viewport. */
export function LazyHGrid(
  options: LazyOptions<VerticalAlignment> & { rows: readonly GridItem[] },
  ...content: Content[]
): View {
  return grid('LazyHGrid', 'horizontal', 'rows', [options, ...content]);
}
