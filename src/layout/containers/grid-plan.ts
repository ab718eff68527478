import type { Point } from '../../geometry/point.js';
import { type UnitPoint, unitPoint } from '../../geometry/unit-point.js';
import type { Node } from '../../tree/node.js';
import { GroupNode } from '../../tree/reconcile.js';
import { type Guide, type GuidePair, type HorizontalAlignment, toGuide } from '../alignment.js';
import { Box } from '../box.js';
import { layoutValuesOf, memberOf } from '../layout-values.js';
import { type Axis, type Proposal, UNSPECIFIED } from '../proposal.js';
import { gapBetween } from '../traits.js';

export interface GridProps {
  readonly guides: GuidePair;
  readonly horizontalSpacing?: number | null;
  readonly verticalSpacing?: number | null;
}

/** Marks its members as one row, and holds that row's guide. To any container but a grid it is a group. */
export class GridRowNode extends GroupNode<Guide | null> {
  protected override update(previous: Guide | null | undefined): void {
    if (previous !== undefined) this.membersChanged();
  }
}

/** A column or a row. */
export class Track {
  /** What its cells line up on, if not the grid's own guide. */
  guide: Guide | null | undefined;
  /** The gap before it; undefined where no two cells meet. */
  gap: number | undefined;
  /** Whether some cell lies in it alone. Such cells are its own. */
  hasOwnCell = false;
  start = 0;
  length = 0;
  /** How far its own cells reach before and after the guide. */
  before = -Infinity;
  after = -Infinity;
  /** How many of its own cells of the present priority are still to be measured. While any are, it is open. */
  waiting = 0;
  /** Once it has no cell waiting, its length comes off what the open tracks share. */
  isSettled = false;
}

export interface Cell {
  readonly box: Box;
  /** The tracks that it lies in: its columns, and its one row. */
  readonly tracks: Record<Axis, readonly Track[]>;
  readonly anchor: Point | undefined;
  readonly unsizedAxes: readonly Axis[];
  /** What it was last offered. */
  offer: Proposal;
}

/** A grid's cells in their tracks, which have no lengths yet. */
export interface GridPlan {
  readonly cells: readonly Cell[];
  readonly tracks: Record<Axis, readonly Track[]>;
}

/** Nested rows flatten, so the outermost counts. */
function rowOf(child: Box): GridRowNode | undefined {
  let row: GridRowNode | undefined;
  for (let at: Node | null = memberOf(child).declared.owner; at && !(at instanceof Box); at = at.owner) {
    if (at instanceof GridRowNode) row = at;
  }
  return row;
}

/** The children by row. One that is in no `GridRow` is a row by itself. */
function rowsOf(children: readonly Box[]): { node: GridRowNode | undefined; boxes: Box[] }[] {
  const rows: ReturnType<typeof rowsOf> = [];
  for (const child of children) {
    const node = rowOf(child);
    const last = rows.at(-1);
    if (node && node === last?.node) last.boxes.push(child);
    else rows.push({ node, boxes: [child] });
  }
  return rows;
}

/** As in SwiftUI, several spans on one view add up. */
const spanOf = (child: Box): number =>
  layoutValuesOf<number>(child, 'gridCellColumns').reduce((sum, span) => (span > 1 ? sum + span : sum), 0) || 1;

export function planGrid(children: readonly Box[], props: GridProps): GridPlan {
  const lines = rowsOf(children);
  const count = lines.reduce(
    (most, { node, boxes }) => Math.max(most, node ? boxes.reduce((sum, box) => sum + spanOf(box), 0) : 1),
    0,
  );
  const columns = Array.from({ length: count }, () => new Track());
  const cells: Cell[] = [];
  const meet = (track: Track, first: Box | undefined, second: Box, axis: Axis): void => {
    const gap = first && (props[`${axis}Spacing`] ?? gapBetween(first.traits, second.traits, axis));
    if (gap !== undefined) track.gap = Math.max(track.gap ?? gap, gap);
  };
  /** For each column, the view that covers it in the row before. */
  let above: Box[] = [];
  const rows = lines.map(({ node, boxes }): Track => {
    const row = new Track();
    row.guide = node?.props;
    const covering: Box[] = [];
    for (const box of boxes) {
      const spanned = columns.slice(covering.length, node && covering.length + spanOf(box));
      const alignment = node && layoutValuesOf<HorizontalAlignment>(box, 'gridColumnAlignment').at(-1);
      const anchor = layoutValuesOf<UnitPoint>(box, 'gridCellAnchor').at(-1);
      spanned[0].guide ??= alignment && toGuide(alignment, 'horizontal');
      spanned[0].hasOwnCell ||= spanned.length === 1;
      meet(spanned[0], covering.at(-1), box, 'horizontal');
      for (const _ of spanned) meet(row, above[covering.push(box) - 1], box, 'vertical');
      cells.push({
        box,
        tracks: { horizontal: spanned, vertical: [row] },
        anchor: anchor && unitPoint(anchor),
        unsizedAxes: layoutValuesOf<Axis | Axis[]>(box, 'gridCellUnsizedAxes').flat(),
        offer: UNSPECIFIED,
      });
    }
    above = covering;
    return row;
  });
  return { cells, tracks: { horizontal: columns, vertical: rows } };
}
