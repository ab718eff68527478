import { finite, orNull } from '../../errors/rules.js';
import {
  type Alignment,
  alignmentRule,
  toGuide,
  toGuides,
  type VerticalAlignment,
  verticalRule,
} from '../../layout/alignment.js';
import { GridBox } from '../../layout/containers/grid-box.js';
import { GridRowNode } from '../../layout/containers/grid-plan.js';
import { splitArguments } from '../arguments.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

/** Where cells sit in their slots, the centre by default, and the gaps. Without a spacing, the cells negotiate it. */
export interface GridOptions {
  alignment?: Alignment;
  horizontalSpacing?: number | null;
  verticalSpacing?: number | null;
}

/** Lines the cells of its `GridRow`s up in columns. Any other child spans all the columns. */
export function Grid(...content: Content[]): View;
export function Grid(options: GridOptions, ...content: Content[]): View;
export function Grid(...parts: unknown[]): View {
  const rules = { alignment: alignmentRule, horizontalSpacing: orNull(finite), verticalSpacing: orNull(finite) };
  const [{ alignment, ...spacings }, content] = splitArguments<GridOptions>('Grid', parts, rules);
  return new View(GridBox, { guides: toGuides(alignment), ...spacings }, content);
}

/** One row of a `Grid`, with a cell for each child. A modifier on it goes on each cell. */
export function GridRow(...content: Content[]): View;
export function GridRow(options: { alignment?: VerticalAlignment | null }, ...content: Content[]): View;
export function GridRow(...parts: unknown[]): View {
  const [{ alignment }, content] = splitArguments<{ alignment?: VerticalAlignment | null }>('GridRow', parts, {
    alignment: orNull(verticalRule),
  });
  return new View(GridRowNode, alignment ? toGuide(alignment, 'vertical') : null, content);
}
