import type { ForEachNode } from '../tree/for-each-node.js';

/** Which cells of a lazy container the rows of one ForEach take. A row may take any number, or none. */
export class Span {
  /** The rows to build: from the first up to the second. */
  range: readonly [number, number] = [0, 0];
  /** The first cell of each built row, and then the cell after the last. */
  starts: number[] = [];
  /** What a row that is not built is taken to take. */
  cellsPerRow = 1;

  constructor(private readonly rows: ForEachNode) {}

  /** Notes that the built rows up to this one have begun by this cell. */
  reach(row: number, cell: number): void {
    while (this.starts.length <= row - this.rows.first) this.starts.push(cell);
  }

  cellOf(row: number): number {
    const { starts } = this;
    const at = row - this.rows.first;
    const nearest = Math.max(0, Math.min(at, starts.length - 1));
    return starts[nearest] + (at - nearest) * this.cellsPerRow;
  }

  /** The rows that take the cells from `first` up to `last`. Either may lie outside the ForEach. */
  rowsFor(first: number, last: number): [number, number] {
    const { starts, cellsPerRow } = this;
    const [start, end] = [starts[0], starts[starts.length - 1]];
    const rowAt = (cell: number, built: number): number =>
      this.rows.first +
      (cell < start
        ? (cell - start) / cellsPerRow
        : cell > end
          ? starts.length - 1 + (cell - end) / cellsPerRow
          : built);
    // Empty rows at either edge stay built, or they would be taken for full ones again.
    const next = starts.findIndex((cell) => cell >= first);
    const previous = starts.findLastIndex((cell) => cell <= last);
    return [
      Math.floor(rowAt(first, starts[next] === first ? next : next - 1) + 1e-9),
      Math.ceil(rowAt(last, starts[previous] === last ? previous : previous + 1) - 1e-9),
    ];
  }
}
