import { either, finite, listOf, oneOf, orNull, type Rule } from '../../errors/rules.js';
import {
  type Guide,
  type HorizontalAlignment,
  horizontalRule,
  toGuide,
  type VerticalAlignment,
  verticalRule,
} from '../../layout/alignment.js';
import { type Axis, crossOf } from '../../layout/proposal.js';
import type { LazyProps } from '../../lazy/lazy-box.js';
import { splitArguments } from '../arguments.js';
import type { StackOptions } from '../containers/stacks.js';
import type { Content } from '../view.js';

type PinnedView = 'sectionHeaders' | 'sectionFooters';

/** A stack's options, and the views of its sections that stay at the viewport's edges. */
export interface LazyOptions<On> extends StackOptions<On> {
  pinnedViews?: PinnedView | readonly PinnedView[];
}

const pinnedRule = /* @__PURE__ */ oneOf('sectionHeaders', 'sectionFooters');

/** Reads what all lazy containers take. The options that `own` has rules for are required, and are passed on. */
export function lazyArguments<Own>(
  call: string,
  axis: Axis,
  parts: unknown[],
  own: Record<string, Rule> = {},
): [LazyProps & Own & { guide: Guide; spacing: number | undefined }, Content[]] {
  const rules = {
    ...own,
    alignment: axis === 'vertical' ? horizontalRule : verticalRule,
    spacing: orNull(finite),
    pinnedViews: either(pinnedRule, listOf(pinnedRule)),
  };
  type Options = LazyOptions<HorizontalAlignment | VerticalAlignment>;
  const [options, content] = splitArguments<Options>(call, parts, rules, Object.keys(own));
  const { alignment = 'center', spacing, pinnedViews = [], ...rest } = options;
  const pinned = { header: pinnedViews.includes('sectionHeaders'), footer: pinnedViews.includes('sectionFooters') };
  const guide = toGuide(alignment, crossOf(axis));
  return [{ ...(rest as Own), axis, pinned, guide, spacing: spacing ?? undefined }, content];
}
