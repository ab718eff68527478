import { type Rect, ZERO_RECT } from '../geometry/rect.js';
import type { Drawable, PaintedShape, Painter } from './painter.js';

/** Takes a region that must be repainted, in the coordinates of the item that reports it. */
export type Report = (region: Rect) => void;

export interface Parent {
  readonly parent: Parent | null;
  /** Whether an animation is moving its content, which has further to go. */
  readonly isUnderWay?: boolean;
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
  /** How much of it the next `refresh` must look at. */
  protected stale: 'nothing' | 'parts' | 'all' = 'nothing';

  abstract readonly key: string | null;
  abstract readonly mayBlend: boolean;

  abstract readonly isOneLayer: boolean;

  get tightBounds(): Rect {
    return this.bounds;
  }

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
    this.stale = 'all';
    parent.childChanged(this);
  }

  invalidate(): void {
    this.enqueue();
    this.stale = 'all';
  }

  protected enqueue(): void {
    if (this.stale !== 'nothing') return;
    this.stale = 'parts';
    this.parent?.childChanged(this);
  }

  /** Updates the bounds and reports the damage. `report` is null when all of this is repainted anyway. */
  refresh(report: Report | null): void {
    if (this.stale === 'nothing') return;
    const whole = this.stale === 'all' ? report : null;
    whole?.(this.tightBounds);
    this.bounds = this.refreshContent(this.stale === 'all' ? null : report);
    whole?.(this.tightBounds);
    this.stale = 'nothing';
  }
}

export const BLANK: Drawable = { bounds: ZERO_RECT, key: '', draw(): void {} };

/** An item that shows one drawing. */
export class Leaf extends Item {
  drawing: Drawable = BLANK;
  /** As of the last `refresh`. */
  private ink: Rect = ZERO_RECT;

  get key(): string | null {
    return this.drawing.key;
  }

  get mayBlend(): boolean {
    return this.drawing.mayBlend === true;
  }

  get isOneLayer(): boolean {
    return this.drawing.isOneLayer ?? !this.drawing.parts;
  }

  get shape(): PaintedShape | undefined {
    return this.drawing.shape;
  }

  override get tightBounds(): Rect {
    return this.ink;
  }

  show(drawing: Drawable): void {
    this.drawing = drawing;
    this.invalidate();
  }

  draw(painter: Painter): void {
    this.drawing.draw(painter);
  }

  protected refreshContent(): Rect {
    const { bounds, tightBounds } = this.drawing;
    this.ink = tightBounds ?? bounds;
    return bounds;
  }
}
