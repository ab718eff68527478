import { check, checkOptions } from '../../errors/check.js';
import { callback, count as countRule, either, finite, listOf, wholeNumber } from '../../errors/rules.js';
import { type Alignment, alignmentRule } from '../../layout/alignment.js';
import { ContainerRelativeBox } from '../../layout/container-relative-box.js';
import { type Axis, axisRule } from '../../layout/proposal.js';
import type { View } from '../view.js';

type Axes = Axis | readonly Axis[];
type Length = (length: number, axis: Axis) => number;
type Columns = { count?: number; span?: number; spacing?: number; alignment?: Alignment };

/**
 * Sizes the view by the nearest scroll view, page, sheet or stage, less its insets: to all of it, to `span` of
 * `count` columns that lie `spacing` apart, or by a function of its length.
 */
export function containerRelativeFrame(this: View, axes: Axes, options?: Columns): View;
export function containerRelativeFrame(this: View, axes: Axes, length: Length): View;
export function containerRelativeFrame(
  this: View,
  axes: Axes,
  options: { alignment?: Alignment },
  length: Length,
): View;
export function containerRelativeFrame(this: View, axes: Axes, ...parts: unknown[]): View {
  const call = 'containerRelativeFrame';
  const own = (parts.length > 1 || typeof parts[0] === 'function') && check(call, 'the length', parts.pop(), callback);
  const rules = { alignment: alignmentRule, ...(own ? {} : { count: countRule, span: wholeNumber, spacing: finite }) };
  const { count = 1, span = 1, spacing = 0, alignment } = checkOptions(call, (parts[0] ?? {}) as Columns, rules);
  return this.wrap(ContainerRelativeBox, {
    alignment,
    axes: [check(call, 'the axes', axes, either(axisRule, listOf(axisRule)))].flat(),
    length: (own as Length) || { count, span, spacing },
  });
}
