import { intersection, type Rect } from '../geometry/rect.js';
import { EffectItem } from './effect-item.js';
import { Group } from './group.js';
import type { Report } from './item.js';
import type { Drawable, Painter } from './painter.js';

/** Content that shows only as far as a mask is opaque. */
export class MaskItem extends Group {
  // Effects that do nothing, so that either side can be kept as a picture while the other moves.
  readonly content = new EffectItem();
  readonly mask = new EffectItem();

  constructor() {
    super();
    this.setChildren([this.content, this.mask]);
  }

  override get key(): string | null {
    return null;
  }

  override get parts(): undefined {
    return undefined;
  }

  override get isOneLayer(): boolean {
    return true;
  }

  protected override refreshContent(report: Report | null): Rect {
    const before = this.bounds;
    const regions: Rect[] = [];
    super.refreshContent(report && ((region) => regions.push(region)));
    const after = intersection(this.content.bounds, this.mask.bounds);
    // A band that sweeps past its mask repaints the mask's bounds, not its own.
    for (const region of regions) for (const limit of [before, after]) report?.(intersection(region, limit));
    return after;
  }

  override draw(painter: Painter): void {
    painter.mask(this.mask, this.content);
  }

  override forEachLeaf(_region: Rect, visit: (leaf: Drawable) => void): void {
    visit(this);
  }
}
