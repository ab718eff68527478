import type { Size } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import type { Box } from '../layout/box.js';
import { ContainerBox } from '../layout/container-box.js';
import { layoutOrigin } from '../layout/coordinates.js';
import type { Placement } from '../layout/layout-node.js';
import type { Measurement } from '../layout/measurements.js';
import type { Observer } from '../layout/pipeline.js';
import { type Axis, along, crossOf, oriented, type Proposal } from '../layout/proposal.js';
import { ScrollBox } from '../scrolling/scroll-box.js';
import type { ForEachNode, RowWindow } from '../tree/for-each-node.js';
import type { Node } from '../tree/node.js';
import { Cells, Gap } from './cells.js';
import { type Line, Lines } from './lines.js';
import type { Span } from './span.js';

/** How the cells of one line share the cross axis. */
export interface Tracks {
  readonly count: number;
  readonly extent: number;
  proposal(track: number): Proposal;
  /** Where a cell lies across the container, and how far along its line. */
  position(box: Box, track: number, lineLength: number): readonly [number, number];
}

const FIRST_ESTIMATE = 44;
/** After this many changes in one commit, windows only grow, so that they cannot go back and forth for ever. */
const MOST_FREE_CHANGES = 8;

/** Lays cells out in lines, and inside a scroll view builds only the rows near the viewport. The rest are estimated. */
export abstract class LazyBox<Props extends { readonly axis: Axis } = { readonly axis: Axis }>
  extends ContainerBox<Props>
  implements Observer, RowWindow
{
  private cells = new Cells(this, []);
  private pitch = FIRST_ESTIMATE;
  private lines: Lines | undefined;
  private trackCount = 1;
  /** Where each box's line began and ended in the last layout. */
  private extents = new Map<Box, readonly [number, number]>();
  private window = { commit: -1, changes: 0, hasMoved: false };

  protected abstract tracks(cross: number | null): Tracks;
  protected abstract gap(above: Box, below: Box): number;

  private get scroll(): ScrollBox | undefined {
    let at = this.owner;
    while (at && !(at instanceof ScrollBox && at.props[this.props.axis])) at = at.owner;
    return (at as ScrollBox | null) ?? undefined;
  }

  get isWindowed(): boolean {
    return this.scroll !== undefined;
  }

  protected override get playsTransitions(): boolean {
    return super.playsTransitions && !this.window.hasMoved;
  }

  rangeOf(rows: ForEachNode): readonly [number, number] {
    const [from, to] = this.cells.spans.get(rows)?.range ?? [0, 0];
    return [Math.min(from, rows.ids.length), to];
  }

  collectGap(rows: ForEachNode, from: number, to: number, members: Node[]): void {
    members.push(new Gap(rows, to - from) as unknown as Node);
  }

  protected override update(previous: Props | undefined): void {
    super.update(previous);
    if (this.scroll) this.pipeline.observers.add(this);
  }

  protected override selectBoxes(members: unknown[]): Box[] {
    this.cells = new Cells(this, members as (Box | Gap)[], this.cells);
    return this.cells.built.map(({ box }) => box);
  }

  private linesFor(tracks: Tracks): Lines {
    const built: Line[] = [];
    this.boxes.forEach((box, at) => {
      const index = Math.floor(this.cells.built[at].cell / tracks.count);
      if (built.at(-1)?.index !== index)
        built.push({ index, isSample: this.cells.built[at].isInRow, length: 0, gap: 0 });
      const line = built[built.length - 1];
      line.length = Math.max(
        line.length,
        along(this.props.axis, box.measure(tracks.proposal(this.cells.built[at].cell % tracks.count))),
      );
      line.gap = this.gap(box, this.boxes[at + 1] ?? box);
    });
    const isAtStart = [...this.cells.spans.keys()].every(({ first }) => first === 0);
    return new Lines(built, Math.ceil(this.cells.count / tracks.count), this.pitch, isAtStart);
  }

  protected sizeThatFits(proposal: Proposal): Size {
    const tracks = this.tracks(along(crossOf(this.props.axis), proposal));
    return oriented(this.props.axis, this.linesFor(tracks).length, tracks.extent);
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { axis } = this.props;
    const tracks = this.tracks(along(crossOf(axis), proposal));
    const lines = this.linesFor(tracks);
    return this.boxes.map((box, at) => {
      const [index, track] = [
        Math.floor(this.cells.built[at].cell / tracks.count),
        this.cells.built[at].cell % tracks.count,
      ];
      const [across, within] = tracks.position(box, track, lines.lengthOf(index));
      const { width: x, height: y } = oriented(axis, lines.startOf(index) + within, across);
      return { box, x, y, proposal: tracks.proposal(track) };
    });
  }

  override placeContent(): void {
    super.placeContent();
    const { axis } = this.props;
    const tracks = this.tracks(along(crossOf(axis), (this.placed as Measurement).proposal));
    const lines = this.linesFor(tracks);
    const extents = new Map(
      this.boxes.map((box, at) => {
        const index = Math.floor(this.cells.built[at].cell / tracks.count);
        return [box, [lines.startOf(index), lines.startOf(index) + lines.lengthOf(index)] as const];
      }),
    );
    // As estimates turn into measurements, the scroll position follows, so that what is on screen holds still.
    if (this.window.hasMoved) this.scroll?.axes[Number(axis === 'vertical')].shift(this.drift(extents, lines));
    this.window.hasMoved = false;
    this.extents = extents;
    this.lines = lines;
    this.pitch = lines.pitch;
    this.trackCount = tracks.count;
  }

  /** How far a new layout moves the first thing in the viewport, or else the nearest thing to it. */
  private drift(extents: LazyBox['extents'], lines: Lines): number {
    const [top, bottom] = this.visibleRange;
    const before = this.lines?.length ?? 0;
    if (top > 0 && top >= before) return lines.length - before;
    for (const margin of [0, bottom - top]) {
      for (const [box, [start, end]] of this.extents) {
        const now = extents.get(box);
        if (now && end > top - margin && start < bottom + margin) return top > 0 ? now[0] - start : 0;
      }
    }
    return 0;
  }

  /** The viewport, along this box's axis and from its start. */
  private get visibleRange(): [number, number] {
    const { scroll } = this;
    if (!scroll) return [0, 0];
    const { x, y } = layoutOrigin(this, scroll);
    const start = this.props.axis === 'vertical' ? -scroll.shift.y - y : -scroll.shift.x - x;
    const length = along(this.props.axis, scroll.size);
    return [start, start + length];
  }

  observe(): void {
    const { lines, trackCount, window } = this;
    if (!lines) return;
    if (window.commit !== this.runtime.commitCount)
      Object.assign(window, { commit: this.runtime.commitCount, changes: 0 });
    const [top, bottom] = this.visibleRange;
    const margin = (bottom - top) / 4;
    const first = lines.indexAt(top - margin) * trackCount;
    const last = (lines.indexAt(bottom + margin) + 1) * trackCount;
    for (const [rows, span] of this.cells.spans) {
      const [from, to] = [rows.first, rows.first + rows.children.length];
      let range = span.rowsFor(first, last);
      if (window.changes > MOST_FREE_CHANGES) {
        // Doubling gets through a long run of empty rows in a few passes.
        const step = window.changes > 2 * MOST_FREE_CHANGES ? to - from : 0;
        range = [range[0] < from ? range[0] - step : from, range[1] > to ? range[1] + step : to];
      }
      span.range = [Math.max(0, range[0]), Math.max(0, range[1])];
      const [nextFrom, nextTo] = span.range.map((row) => Math.min(row, rows.ids.length));
      if ((nextFrom === from && nextTo === to) || rows.isDirty) continue;
      window.hasMoved = true;
      rows.markDirty();
    }
    if (window.hasMoved) window.changes++;
  }

  /** Where a row that is not wholly built would be. */
  estimateRow(rows: ForEachNode, index: number): Rect {
    const span = this.cells.spans.get(rows) as Span;
    const first = Math.floor(span.cellOf(index) / this.trackCount);
    const last = Math.max(first, Math.floor((span.cellOf(index + 1) - 1) / this.trackCount));
    const { lines } = this;
    const start = lines?.startOf(first) ?? 0;
    const length = lines ? lines.startOf(last) + lines.lengthOf(last) - start : 0;
    return this.props.axis === 'vertical'
      ? rect(0, start, this.size.width, length)
      : rect(start, 0, length, this.size.height);
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}
