import { type Rect, ZERO_RECT } from '../geometry/rect.js';
import type { Drawable, Painter } from './painter.js';

/** Takes a region that must be repainted, in the coordinates of the item that reports it. */
export type Report = (region: Rect) => void;

export interface Parent {
  readonly parent: Parent | null;
  childChanged(child: Item): void;
  /** Where a child's region lies outside, clipped or not. */
  locate(region: Rect): Rect;
}

/** A retained entry in the display list. Changes only mark a path to the root; `refresh` then follows it. */
export abstract class Item implements Drawable {
  parent: Parent | null = null;
  /** The ink as of the last `refresh`. */
  bounds: Rect = ZERO_RECT;
  /** Its place among its siblings. */
  order = 0;
  /** Whether all of it must be repainted, rather than parts inside it. */
  protected isChanged = false;
  protected isQueued = false;

  abstract readonly key: string | null;
  abstract draw(painter: Painter): void;
  /** Brings what is inside up to date, and returns the new bounds. */
  protected abstract refreshContent(report: Report | null): Rect;

  /** Visits the pieces that a shadow or a blur treats separately, as far as they touch `region`. */
  forEachLeaf(_region: Rect, visit: (leaf: Drawable) => void): void {
    visit(this);
  }

  /** How many drawings a repaint of `region` draws. */
  countDrawings(_region: Rect): number {
    return 1;
  }

  attach(parent: Parent): void {
    this.parent = parent;
    this.isQueued = false;
    this.invalidate();
  }

  invalidate(): void {
    this.isChanged = true;
    this.enqueue();
  }

  protected enqueue(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    this.parent?.childChanged(this);
  }

  /** Updates the bounds and reports the damage. `report` is null when all of this is repainted anyway. */
  refresh(report: Report | null): void {
    if (!this.isQueued) return;
    const whole = this.isChanged ? report : null;
    whole?.(this.bounds);
    this.bounds = this.refreshContent(this.isChanged ? null : report);
    whole?.(this.bounds);
    this.isChanged = this.isQueued = false;
  }
}

export const BLANK: Drawable = { bounds: ZERO_RECT, key: '', draw(): void {} };

/** An item that shows one drawing. */
export class Leaf extends Item {
  drawing: Drawable = BLANK;

  get key(): string | null {
    return this.drawing.key;
  }

  show(drawing: Drawable): void {
    this.drawing = drawing;
    this.invalidate();
  }

  draw(painter: Painter): void {
    this.drawing.draw(painter);
  }

  protected refreshContent(): Rect {
    return this.drawing.bounds;
  }
}
