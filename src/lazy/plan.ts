import type { Box } from '../layout/box.js';
import { type Axis, along, type Proposal } from '../layout/proposal.js';
import type { Node } from '../tree/node.js';
import { LazyRow } from './lazy-row.js';
import { RowList } from './row-list.js';
import { firstPassing } from './search.js';

/** How the cells of one line share the cross axis. A track of null is the whole line. */
export interface Tracks {
  readonly count: number;
  readonly extent: number;
  proposal(track: number | null): Proposal;
  /** Where a cell lies across the container, and how far along its line. */
  position(box: Box, track: number | null, lineLength: number): readonly [number, number];
}

export interface Line {
  readonly index: number;
  start: number;
  length: number;
  gap: number;
}

export interface Cell {
  readonly box: Box;
  readonly row: LazyRow;
  readonly line: Line;
  readonly track: number | null;
}

/** A point in the run of cells. In a grid, each cell moves the position on by its share of its line. */
export interface Mark {
  readonly cell: number;
  position: number;
  /** The end of its line, if no cell follows it there. */
  lineEnd?: Mark;
}

/** A built row, as it was when the plan was made. */
export interface PlannedRow {
  readonly row: LazyRow;
  readonly index: number;
  readonly start: Mark;
  end: Mark;
  /** False if part of it is a guess that no measurement backs. */
  isFounded: boolean;
}

export interface PlannedList {
  readonly list: RowList;
  readonly count: number;
  readonly start: Mark;
  end: Mark;
  readonly rows: PlannedRow[];
}

/** What lies between one mark and the next: a cell, rows that are not built, or else the rest of a line. */
interface Step extends Mark {
  readonly cells: number;
  readonly built?: Cell;
  readonly length?: number;
}

/** Positions this near count as the same. */
export const NEAR = 1e-4;

/** A pixel at every usual scale is a whole number of these, so that tidying never tips a view over to the next pixel. */
const GRAINS = 2 ** 8 * 3 ** 2 * 5 ** 3 * 7;

/** Sums taken in another order must come to the same place, or rows would be placed again for nothing. */
const tidy = (position: number): number => Math.round(position * GRAINS) / GRAINS;

/** Where the cells of a lazy container lie, with room left for the rows that are not built. */
export class Plan {
  readonly cells: Cell[] = [];
  readonly lines: Line[] = [];
  readonly lists = new Map<Node, PlannedList>();
  /** How far all of it has been moved, so that what is on screen holds still. */
  slack = 0;
  private readonly steps: Step[] = [{ cell: 0, position: 0, cells: 0 }];

  /** `members` has the lists and rows among the boxes, and `boxes` has what to lay out for each of those. */
  constructor(
    members: readonly Node[],
    boxes: readonly Box[],
    readonly tracks: Tracks,
    axis: Axis,
    gapBetween: (above: Box, below: Box) => number,
    /** The gap that the last line is counted with. */
    public lastGap: number,
  ) {
    this.number(members, boxes);
    this.cells.forEach(({ box, line, track }, at) => {
      const next = this.cells[at + 1];
      line.length = Math.max(line.length, along(axis, box.measure(tracks.proposal(track))));
      this.lastGap = line.gap = gapBetween(box, next?.line.index === line.index + 1 ? next.box : box);
    });
    this.position();
  }

  get length(): number {
    return this.end.cell === 0 ? 0 : Math.max(0, tidy(this.end.position - this.lastGap));
  }

  /** How far the gap before a row that is not built may be out. A grid's gaps are all alike. */
  get doubt(): number {
    return this.tracks.count > 1 ? 0 : this.lines.reduce((widest, { gap }) => Math.max(widest, gap), 0);
  }

  private get end(): Step {
    return this.steps[this.steps.length - 1];
  }

  private add(cells: number, built?: Cell, length?: number): void {
    this.steps.push({ cell: this.end.cell + cells, position: 0, cells, built, length });
  }

  private endLine(): void {
    const { end, tracks } = this;
    if (end.cell % tracks.count === 0) return;
    this.add(tracks.count - (end.cell % tracks.count));
    end.lineEnd = this.end;
  }

  /** Gives each cell its line and track. */
  private number(members: readonly Node[], boxes: readonly Box[]): void {
    const open: PlannedList[] = [];
    for (const member of members) {
      const planned = open[open.length - 1];
      if (member instanceof LazyRow) {
        this.reach(open, member.index);
        planned.rows.push({ row: member, index: member.index, start: this.end, end: this.end, isFounded: true });
      } else if (member === planned?.list) {
        this.reach(open, planned.count);
        planned.end = this.end;
        open.pop();
      } else if (member instanceof RowList) {
        if (member.isSection) this.endLine();
        open.push({ list: member, count: member.ids.length, start: this.end, end: this.end, rows: [] });
        this.lists.set(member, open[open.length - 1]);
      } else this.addCell(boxes[this.cells.length], planned.rows[planned.rows.length - 1].row);
    }
    this.endLine();
  }

  /** Ends the innermost list's present row, and passes over the rows from there up to an index. */
  private reach(open: readonly PlannedList[], index: number): void {
    const { list, rows } = open[open.length - 1];
    const last = rows.at(-1);
    if (list.isSection) this.endLine();
    if (last) last.end = this.end;
    const from = last ? last.index + 1 : 0;
    if (from >= index) return;
    const { cells, length, isFounded } = list.extents.between(from, index);
    this.add(Math.round(cells), undefined, length);
    if (list.isSection) this.endLine();
    if (!isFounded) for (const outer of open.slice(0, -1)) outer.rows[outer.rows.length - 1].isFounded = false;
  }

  private addCell(box: Box, row: LazyRow): void {
    const { lines, tracks, end } = this;
    const index = Math.floor(end.cell / tracks.count);
    if (lines.at(-1)?.index !== index) lines.push({ index, start: Number.NaN, length: 0, gap: 0 });
    const cell = { box, row, line: lines[lines.length - 1], track: row.part ? null : end.cell % tracks.count };
    this.cells.push(cell);
    this.add(row.part ? tracks.count : 1, cell);
  }

  private position(): void {
    let position = 0;
    let share = 0;
    for (const step of this.steps) {
      const { built, cells, length } = step;
      if (built) {
        const { line, track } = built;
        share = (line.length + line.gap) / this.tracks.count;
        if (Number.isNaN(line.start)) line.start = tidy(position - (track ?? 0) * share);
        position = line.start + ((track ?? 0) + cells) * share;
      } else {
        if (length !== undefined && cells > 0) share = length / cells;
        position += length ?? cells * share;
      }
      step.position = position;
    }
  }

  moveBy(slack: number): void {
    this.slack = slack;
    if (slack === 0) return;
    for (const step of this.steps) step.position += slack;
    for (const line of this.lines) line.start = tidy(line.start + slack);
  }

  /** Where a row starts, or is estimated to. */
  startOf({ list, rows, start, end, count }: PlannedList, index: number): number {
    if (index >= count) return end.position;
    const at = firstPassing(rows.length, (rank) => rows[rank].index >= index);
    const next = rows[at];
    if (next?.index === index) return next.start.position;
    const last = rows[at - 1];
    const estimate = (last?.end ?? start).position + list.extents.between(last ? last.index + 1 : 0, index).length;
    return Math.min(estimate, (next?.start ?? end).position);
  }

  /** The rows between two positions. Empty rows at either edge count, or they would never be found to be empty. */
  rowsBetween(planned: PlannedList, top: number, bottom: number): [number, number] {
    const { count, end } = planned;
    const startOf = (index: number): number =>
      index < count ? this.startOf(planned, index) : (end.lineEnd ?? end).position;
    return [
      firstPassing(count, (index) => startOf(index + 1) > top + NEAR || startOf(index) > top - NEAR),
      firstPassing(count, (index) => startOf(index) > bottom - NEAR && startOf(index + 1) > bottom + NEAR),
    ];
  }

  /** The start or the end of the line at a position. A grid is taken to go on as its nearest built line does. */
  edgeOfLine(position: number, isEnd: boolean): number {
    const { lines } = this;
    const line = lines[Math.max(0, firstPassing(lines.length, (at) => lines[at].start > position) - 1)];
    const pitch = line ? line.length + line.gap : 0;
    const past = Math.floor((position - line?.start) / pitch);
    if (!(pitch > 0) || (past !== 0 && this.tracks.count === 1)) return position;
    return line.start + (past + Number(isEnd)) * pitch;
  }
}
