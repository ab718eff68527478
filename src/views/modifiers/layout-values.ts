import { check, checkOptions } from '../../errors/check.js';
import { anything, type Rule, rule, wholeNumber } from '../../errors/rules.js';
import { type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { type HorizontalAlignment, horizontalRule } from '../../layout/alignment.js';
import { LayoutValueBox, type LayoutValueKey, layoutValueKeyRule } from '../../layout/layout-values.js';
import { type Axis, axesRule } from '../../layout/proposal.js';
import type { View } from '../view.js';

/** Hands a value to the custom layout that places this view, which reads it with `subview.layoutValue(key)`. */
export function layoutValue<Value>(this: View, options: { key: LayoutValueKey<Value>; value: NoInfer<Value> }): View {
  const { key, value } = checkOptions('layoutValue', options, { key: layoutValueKeyRule, value: anything }, ['key']);
  return this.wrap(LayoutValueBox, value, key);
}

/** A grid reads each of these under the name of its modifier. */
const cellValue = (view: View, call: string, value: unknown, allowed: Rule): View =>
  view.wrap(LayoutValueBox, check(call, 'the value', value, allowed), call);

const spanRule = rule(
  'a whole number from 0 to 10000',
  (value) => wholeNumber.accepts(value) && (value as number) <= 1e4,
);

/** Makes a cell of a `GridRow` span several columns. */
export function gridCellColumns(this: View, count: number): View {
  return cellValue(this, 'gridCellColumns', count, spanRule);
}

/** Puts this point of the view on the same point of its cell in a `Grid`, in place of any alignment. */
export function gridCellAnchor(this: View, anchor: UnitPoint): View {
  return cellValue(this, 'gridCellAnchor', anchor, unitPointRule);
}

/** Aligns the whole column of a `Grid` that this view is in. The first cell to do so decides. */
export function gridColumnAlignment(this: View, alignment: HorizontalAlignment): View {
  return cellValue(this, 'gridColumnAlignment', alignment, horizontalRule);
}

/** Offers a flexible cell of a `Grid`, such as a divider, only the room that the other cells have made. */
export function gridCellUnsizedAxes(this: View, axes: Axis | readonly Axis[]): View {
  return cellValue(this, 'gridCellUnsizedAxes', axes, axesRule);
}
