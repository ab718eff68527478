import { GridIndex } from '../geometry/grid-index.js';
import type { Point } from '../geometry/point.js';
import { isEmpty, outset, overlaps, type Rect, rect, sameRect, union, ZERO_RECT } from '../geometry/rect.js';
import { NO_EFFECT } from '../render/effect.js';
import type { Box } from './box.js';
import type { Pipeline } from './pipeline.js';

/** A box that can be hit outside its frame and its children, as a stroke or a content shape can. */
export interface HitArea {
  readonly hitBounds: Rect;
}

export const FEWEST_TO_INDEX: number = 4;
const FEWEST_FOR_A_GRID = 48;

interface Child {
  readonly box: Box;
  readonly order: number;
  /** Covers every point at which it can be hit. */
  bounds: Rect;
}

/** Where the children of one container can be hit. */
interface Entry {
  readonly boxes: readonly Box[];
  readonly children: Child[];
  /** Made when a child first changes. */
  byBox: Map<Box, Child> | null;
  /** The children in which something has been presented since they were measured. */
  readonly stale: Set<Box>;
  /** Covers all the children, once someone has asked. It only ever grows. */
  bounds: Rect | null;
  grid: GridIndex | null;
}

/** Lets the hit tests of one stage pass over the children that are nowhere near the pointer. */
export class HitIndex {
  private readonly entries = new WeakMap<Box, Entry>();

  constructor(pipeline: Pipeline) {
    pipeline.beforePresent.add((boxes) => {
      for (const box of boxes) this.markStale(box);
    });
  }

  private markStale(moved: Box): void {
    for (let box = moved; box.parent; box = box.parent) {
      const entry = this.entries.get(box.parent);

      entry?.stale.add(box);
    }
  }

  /** The children that the point may hit, back to front. */
  candidates(container: Box, { x, y }: Point): Box[] {
    const { children, grid } = this.entryOf(container);
    const spot = outset(rect(x, y, 0, 0), 1e-3);
    const near = grid
      ? grid.find(spot).map((order) => children[order])
      : children.filter(({ bounds }) => overlaps(bounds, spot));
    return near.map(({ box }) => box);
  }

  private entryOf(container: Box): Entry {
    const boxes = container.paintOrder;
    let entry = this.entries.get(container);
    if (entry?.boxes !== boxes) {
      const children = boxes.map((box, order) => ({ box, order, bounds: this.reachOf(box) }));
      entry = { boxes, children, bounds: null, byBox: null, stale: new Set(), grid: null };
      this.entries.set(container, entry);
      // The grid waits for the next query, so that no one event pays for everything.
      return entry;
    }
    // While many move, a grid would be out of date before it had paid for itself.
    const isCalm = entry.stale.size < boxes.length / 8;
    for (const box of entry.stale) this.measureAgain(entry, box);
    entry.stale.clear();
    if (isCalm && boxes.length >= FEWEST_FOR_A_GRID) entry.grid ??= new GridIndex(entry.children);
    return entry;
  }

  private measureAgain(entry: Entry, box: Box): void {
    if (!entry.byBox) {
      entry.byBox = new Map();
      for (let at = 0; at < entry.boxes.length; at++) entry.byBox.set(entry.boxes[at], entry.children[at]);
    }
    const child = entry.byBox.get(box);
    const bounds = child && this.reachOf(box);
    if (!bounds || sameRect(bounds, child.bounds)) return;
    child.bounds = bounds;
    entry.bounds &&= union(entry.bounds, bounds);
    if (!entry.grid?.move(child.order)) entry.grid = null;
  }

  /** Covers every point, in the coordinates that a box is placed in, at which it can be hit. */
  private reachOf(box: Box & Partial<HitArea>): Rect {
    const { paintOrder } = box;
    if (paintOrder.length === 0) return box.hitBounds ?? box.shownFrame ?? ZERO_RECT;
    let inner = ZERO_RECT;
    if (paintOrder.length >= FEWEST_TO_INDEX) {
      const entry = this.entryOf(box);
      inner = entry.bounds ??= entry.children.reduce((all, child) => union(all, child.bounds), ZERO_RECT);
    } else for (let at = 0; at < paintOrder.length; at++) inner = union(inner, this.reachOf(paintOrder[at]));
    const effect = isEmpty(inner) ? NO_EFFECT : box.effect(true);
    return union(effect.locate(inner), box.hitBounds ?? box.shownFrame ?? ZERO_RECT);
  }
}
