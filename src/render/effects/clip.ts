import type { Outline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import { intersection, type Rect, translate } from '../../geometry/rect.js';
import { Effect, type Reach } from '../effect.js';
import { placeKey } from '../keys.js';
import { factsOf, survey } from '../outline-facts.js';
import type { Drawable, Painter } from '../painter.js';

export class ClipEffect extends Effect {
  constructor(
    private readonly outline: Outline,
    private readonly frame: Rect,
    private readonly eoFill = false,
  ) {
    super();
  }

  override get reach(): Reach {
    return 'flattens';
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.clip(this.outline, this.frame, this.eoFill, content);
  }

  override key(contentBounds: Rect): string {
    return `c${factsOf(this.outline).id}${this.eoFill}${placeKey(this.frame, contentBounds)}`;
  }

  override ink(region: Rect): Rect {
    return intersection(region, translate(factsOf(this.outline).bounds, this.frame.x, this.frame.y));
  }

  override source(region: Rect): Rect {
    return this.ink(region);
  }

  override admits({ x, y }: Point): boolean {
    return survey.contains(this.outline, { x: x - this.frame.x, y: y - this.frame.y }, this.eoFill);
  }
}
