import { type Rect, union, ZERO_RECT } from '../geometry/rect.js';
import { combinedKey } from './keys.js';
import type { Drawable, Painter } from './painter.js';

/** Several drawings that count as one leaf. */
class Drawings implements Drawable {
  readonly bounds: Rect;

  constructor(readonly parts: readonly Drawable[]) {
    this.bounds = parts.reduce((all, { bounds }) => union(all, bounds), ZERO_RECT);
  }

  get key(): string | null {
    return combinedKey(this.parts, this.bounds);
  }

  draw(painter: Painter): void {
    for (const part of this.parts) part.draw(painter);
  }
}

export const together = (parts: readonly Drawable[]): Drawable => (parts.length === 1 ? parts[0] : new Drawings(parts));
