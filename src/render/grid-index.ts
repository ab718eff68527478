import { area, isEmpty, overlaps, type Rect } from '../geometry/rect.js';
import type { Item } from './item.js';

/** An item that spans more cells than this is kept in one list that every query scans. */
const MOST_CELLS = 16;

/** Finds the items that touch a region without looking at the others. */
export class GridIndex {
  private readonly cells = new Map<number, Item[]>();
  private readonly large: Item[] = [];
  private readonly cellSize: number;

  constructor(items: readonly Item[], bounds: Rect) {
    const sides = items.map((item) => Math.max(item.bounds.width, item.bounds.height));
    const sample = sides.filter((_, index) => index % Math.ceil(sides.length / 31) === 0).sort((a, b) => a - b);
    // Cells fit a typical item twice over, and hold some sixteen on average: each cell has a list to pay for.
    this.cellSize = Math.max(2 * sample[sample.length >> 1], 4 * Math.sqrt(area(bounds) / items.length), 1e-6);
    for (const item of items) this.add(item);
    // A list that has been pushed to has room for many more.
    for (const [cell, list] of this.cells) this.cells.set(cell, list.slice());
  }

  move(item: Item, from: Rect): void {
    this.forEachList(from, (list) => list.splice(list.indexOf(item), 1));
    this.add(item);
  }

  /** In paint order; null if the region is so large that a plain scan is quicker. */
  find(region: Rect, itemCount: number): Item[] | null {
    if (this.countCells(region) > itemCount / 8) return null;
    const found = new Set<Item>();
    const search = (list: readonly Item[] = []): void => {
      for (const item of list) if (overlaps(item.bounds, region)) found.add(item);
    };
    search(this.large);
    this.forEachCell(region, (cell) => search(this.cells.get(cell)));
    return [...found].sort((a, b) => a.order - b.order);
  }

  private add(item: Item): void {
    this.forEachList(item.bounds, (list) => list.push(item));
  }

  private forEachList(bounds: Rect, change: (list: Item[]) => void): void {
    if (isEmpty(bounds)) return;
    if (this.countCells(bounds) > MOST_CELLS) {
      change(this.large);
      return;
    }
    this.forEachCell(bounds, (cell) => {
      const list = this.cells.get(cell) ?? [];
      change(list);
      if (list.length > 0) this.cells.set(cell, list);
      else this.cells.delete(cell);
    });
  }

  private countCells({ width, height }: Rect): number {
    return (width / this.cellSize + 1) * (height / this.cellSize + 1);
  }

  /** Far-apart cells may share a number, which only adds candidates. */
  private forEachCell({ x, y, width, height }: Rect, visit: (cell: number) => void): void {
    const size = this.cellSize;
    const left = Math.floor(x / size);
    const top = Math.floor(y / size);
    for (let row = Math.floor((y + height) / size) - top; row >= 0; row--) {
      for (let column = Math.floor((x + width) / size) - left; column >= 0; column--) {
        visit((((top + row) & 0x7fff) << 15) | ((left + column) & 0x7fff));
      }
    }
  }
}
