import { rectOutline } from '../geometry/outline-shapes.js';
import { type Rect, ZERO_RECT } from '../geometry/rect.js';
import { STENCIL_INK } from '../paint/paint.js';
import { placeKey } from './keys.js';
import type { Drawable } from './painter.js';

/** Opaque within `bounds` wherever the content is not. */
export const inverseOf = (content: Drawable, bounds: Rect): Drawable => ({
  bounds,
  get key(): string | null {
    return content.key && `i${bounds.width},${bounds.height}${placeKey(content.bounds, bounds)}${content.key}`;
  },
  draw(painter): void {
    const cut: Drawable = {
      bounds,
      key: null,
      mayBlend: true,
      draw(layer): void {
        layer.fill(rectOutline(bounds), ZERO_RECT, STENCIL_INK, false);
        layer.blend('destinationOut', content);
      },
    };
    painter.flatten(cut);
  },
});
