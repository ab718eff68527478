import type { Point, Size } from '../geometry/point.js';
import { containsPoint, type Rect, union } from '../geometry/rect.js';
import { BLANK, type Item, Leaf } from '../render/item.js';
import type { Drawable } from '../render/painter.js';
import { Box } from './box.js';
import type { HitArea } from './hit-index.js';
import { type Proposal, takeProposal } from './proposal.js';

/** A box that draws something in its animated frame. Unless it says otherwise, it takes the size it is offered. */
export abstract class DrawingBox<Props = unknown> extends Box<Props> implements HitArea {
  protected readonly leaf: Leaf = new Leaf();
  protected drawing: Drawable = BLANK;

  /** What it looks like now, in this frame. */
  protected abstract draw(frame: Rect): Drawable;

  protected override get hasFrame(): boolean {
    return true;
  }

  protected sizeThatFits(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  override placeContent(): void {}

  override collectItems(items: Item[]): void {
    items.push(this.leaf);
  }

  override prepare(): void {
    const frame = this.shownFrame;
    if (frame) this.drawing = this.draw(frame);
  }

  override present(): void {
    this.leaf.show(this.drawing);
  }

  get hitBounds(): Rect {
    const { bounds } = this.drawing;
    const frame = this.shownFrame ?? bounds;
    return bounds === frame ? frame : union(bounds, frame);
  }

  protected override hitsContent(point: Point): boolean {
    const frame = this.shownFrame;
    return frame !== null && containsPoint(frame, point);
  }
}
