import { finite, instanceOf, listOf, rule } from '../../errors/rules.js';
import {
  type HorizontalAlignment,
  horizontalRule,
  toGuide,
  type VerticalAlignment,
  verticalRule,
} from '../../layout/alignment.js';
import { type Axis, crossOf } from '../../layout/proposal.js';
import { DEFAULT_SPACING } from '../../layout/traits.js';
import { LazyGridBox } from '../../lazy/lazy-grid-box.js';
import { splitArguments } from '../arguments.js';
import type { StackOptions } from '../containers/stacks.js';
import type { Content } from '../view.js';
import { View } from '../view.js';
import { GridItem } from './grid-item.js';

function grid(call: string, axis: Axis, key: 'columns' | 'rows', parts: unknown[]): View {
  const each = listOf(instanceOf(GridItem as never, 'a GridItem'));
  const itemsRule = rule(
    'an array of at least one GridItem',
    (value) => each.accepts(value) && (value as unknown[]).length > 0,
  );
  const rules = { [key]: itemsRule, alignment: axis === 'vertical' ? horizontalRule : verticalRule, spacing: finite };
  type Options = StackOptions<HorizontalAlignment> & Record<typeof key, GridItem[]>;
  const [options, content] = splitArguments<Options>(call, parts, rules, [key]);
  const { alignment = 'center', spacing = DEFAULT_SPACING } = options;
  return new View(
    LazyGridBox,
    { axis, items: [...options[key]], guide: toGuide(alignment, crossOf(axis)), spacing },
    content,
  );
}

/** Fills columns row by row. Inside a ScrollView it builds only the `ForEach` rows near the viewport. */
export function LazyVGrid(
  options: StackOptions<HorizontalAlignment> & { columns: readonly GridItem[] },
  ...content: Content[]
): View {
  return grid('LazyVGrid', 'vertical', 'columns', [options, ...content]);
}

/** Fills rows column by column. Inside a ScrollView it builds only the `ForEach` rows near the viewport. */
export function LazyHGrid(
  options: StackOptions<VerticalAlignment> & { rows: readonly GridItem[] },
  ...content: Content[]
): View {
  return grid('LazyHGrid', 'horizontal', 'rows', [options, ...content]);
}
