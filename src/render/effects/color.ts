import { type Rect, ZERO_RECT } from '../../geometry/rect.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import type { BlendMode } from '../blend-mode.js';
import { Effect, NO_EFFECT, type Reach } from '../effect.js';
import type { Drawable, Painter } from '../painter.js';

class FadeEffect extends Effect {
  constructor(private readonly opacity: number) {
    super();
  }

  override draw(painter: Painter, content: Drawable): void {
    if (this.opacity > 0) painter.fade(this.opacity, content);
  }

  override key(): string {
    return `o${this.opacity}`;
  }

  override ink(region: Rect): Rect {
    return this.opacity > 0 ? region : ZERO_RECT;
  }

  override admits(): boolean {
    return this.opacity > 0;
  }
}

export const fadeEffect = (opacity: number): Effect => (opacity >= 1 ? NO_EFFECT : new FadeEffect(opacity));

export class RecolorEffect extends Effect {
  constructor(private readonly matrix: ColorMatrix) {
    super();
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.recolor(this.matrix, content);
  }

  override key(): string {
    return `m${this.matrix}`;
  }
}

export class BlendEffect extends Effect {
  constructor(private readonly mode: BlendMode) {
    super();
  }

  override get reach(): Reach {
    return 'eachLeaf';
  }

  override get isOutermost(): boolean {
    return true;
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.blend(this.mode, content);
  }

  override key(): string {
    return this.mode;
  }
}

export class FlattenEffect extends Effect {
  override get reach(): Reach {
    return 'flattens';
  }

  override get layers(): 'merges' {
    return 'merges';
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.flatten(content);
  }

  override key(): string {
    return 'f';
  }
}
