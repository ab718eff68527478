import { outset, type Rect, translate, union } from '../../geometry/rect.js';
import { cssColor } from '../../paint/rgba.js';
import { Effect, NO_EFFECT, type Reach } from '../effect.js';
import type { Drawable, Painter, Shadow } from '../painter.js';

/** A Gaussian's ink ends at three standard deviations. */
export const blurInk = (region: Rect, radius: number): Rect => outset(region, 3 * radius);

class BlurEffect extends Effect {
  constructor(
    private readonly radius: number,
    private readonly isOpaque: boolean,
  ) {
    super();
  }

  override get reach(): Reach {
    return this.isOpaque ? 'flattens' : 'eachLeaf';
  }

  override get fillsBounds(): boolean {
    return this.isOpaque;
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.blur(this.radius, this.isOpaque, content);
  }

  override key(): string {
    return `b${this.radius}${this.isOpaque}`;
  }

  override locate(region: Rect): Rect {
    return blurInk(region, this.radius);
  }

  override source(region: Rect): Rect {
    return blurInk(region, this.radius);
  }
}

export const blurEffect = (radius: number, isOpaque = false): Effect =>
  radius > 0 ? new BlurEffect(radius, isOpaque) : NO_EFFECT;

export class ShadowEffect extends Effect {
  constructor(private readonly shadow: Shadow) {
    super();
  }

  override get reach(): Reach {
    return 'eachLeaf';
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.shadow(this.shadow, content);
    content.draw(painter);
  }

  override key(): string {
    const { color, radius, x, y } = this.shadow;
    return `s${cssColor(color)}${radius},${x},${y}`;
  }

  override locate(region: Rect): Rect {
    const { radius, x, y } = this.shadow;
    return union(region, blurInk(translate(region, x, y), radius));
  }

  override source(region: Rect): Rect {
    const { radius, x, y } = this.shadow;
    return union(region, blurInk(translate(region, -x, -y), radius));
  }
}
