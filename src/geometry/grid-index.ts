import { overlaps, type Rect } from './rect.js';

/** So few boxes are quicker to scan than to look up. */
const FEWEST_FOR_A_GRID = 24;
const SAMPLES = 32;
const BOXES_A_CELL = 4;

/** Finds the members of a list whose bounds touch a region, without looking at the others. */
export class GridIndex {
  /** For each cell, its last member plus 1; and for each member, the one before it in its cell plus 1. */
  private readonly heads: Int32Array;
  private readonly links: Int32Array;
  private readonly cellWidth: number;
  private readonly cellHeight: number;
  /** The members too large for a cell, in a coarser grid if there are many. */
  private readonly large: number[] = [];
  private readonly coarser: GridIndex | undefined;
  /** The members that have moved since it was made. Every query looks at them all. */
  private readonly moved = new Set<number>();

  /** Members are numbered by their place in the list. Each is filed under the cell of its top-left corner. */
  constructor(private readonly members: readonly { readonly bounds: Rect }[]) {
    const count = members.length;
    const sample = Array.from(
      { length: SAMPLES },
      (_, at) => members[Math.floor(count * ((at * 0.618034) % 1))].bounds,
    );
    const sorted = (side: keyof Rect): number[] => sample.map((box) => box[side]).sort((a, b) => a - b);
    const [xs, ys, widths, heights] = (['x', 'y', 'width', 'height'] as const).map(sorted);
    // Leaving out the extremes keeps one stray member from spoiling the cells for the rest.
    const [width, height] = [1.5 * widths[27] || 1, 1.5 * heights[27] || 1];
    const [columns, rows] = [(xs[29] - xs[2]) / width + 1, (ys[29] - ys[2]) / height + 1];
    const spare = Math.max(1, (columns * rows * BOXES_A_CELL) / count);
    const across = Math.min(columns, spare / Math.min(rows, Math.sqrt(spare)));
    this.cellWidth = width * across;
    this.cellHeight = (height * spare) / across;
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(count)));
    this.links = new Int32Array(count);
    for (let at = 0; at < count; at++) this.file(at);
    if (this.large.length >= FEWEST_FOR_A_GRID && this.large.length < count)
      this.coarser = new GridIndex(this.large.map((at) => members[at]));
  }

  private file(member: number): void {
    const { x, y, width, height } = this.members[member].bounds;
    if (width > this.cellWidth || height > this.cellHeight) this.large.push(member);
    else {
      const cell = this.cellAt(Math.floor(x / this.cellWidth), Math.floor(y / this.cellHeight));
      this.links[member] = this.heads[cell];
      this.heads[cell] = member + 1;
    }
  }

  /** Far-apart cells may share a number, which only adds candidates. */
  private cellAt(column: number, row: number): number {
    return ((Math.imul(column, 0x9e3779b1) + Math.imul(row, 0x7feb352d)) >>> 8) & (this.heads.length - 1);
  }

  /** Notes that a member has new bounds. Returns false once so many have that a new index would be quicker. */
  move(member: number): boolean {
    return this.moved.add(member).size <= 16 + 4 * Math.sqrt(this.members.length);
  }

  /** The members' numbers, in rising order. */
  find(region: Rect): number[] {
    const { members, large, cellWidth, cellHeight } = this;
    const found: number[] = [];
    const consider = (member: number): void => {
      if (overlaps(members[member].bounds, region)) found.push(member);
    };
    const [left, right] = [Math.floor(region.x / cellWidth) - 1, Math.floor((region.x + region.width) / cellWidth)];
    const [top, bottom] = [Math.floor(region.y / cellHeight) - 1, Math.floor((region.y + region.height) / cellHeight)];
    const [columns, rows] = [right - left + 1, bottom - top + 1];
    if (!(columns * rows * BOXES_A_CELL * 4 < members.length)) {
      for (let member = 0; member < members.length; member++) consider(member);
      return found;
    }
    for (let at = 0; at < columns * rows; at++) {
      const cell = this.cellAt(left + (at % columns), top + Math.floor(at / columns));
      for (let next = this.heads[cell]; next > 0; next = this.links[next - 1]) consider(next - 1);
    }
    for (const at of this.coarser?.find(region) ?? large.keys()) consider(large[at]);
    this.moved.forEach(consider);
    return found.sort((a, b) => a - b).filter((member, at) => member !== found[at - 1]);
  }
}
