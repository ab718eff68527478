import { roundedRectOutline } from '../geometry/outline-shapes.js';
import type { Rect } from '../geometry/rect.js';
import { fadePaint, type Paint } from '../paint/paint.js';
import type { Drawable } from '../render/painter.js';
import { ShapeDrawing } from '../render/shape-drawing.js';
import { type EnvironmentKey, environmentKey } from '../tree/environment.js';

export const redactionKey: EnvironmentKey<boolean> = environmentKey(false);

/**
 * The bar that stands for redacted content.
 * @onlyWith redacted isRedacted
 */
export function redactionBar(box: Rect, paint: Paint): Drawable {
  const radius = Math.min(4, box.height / 4);
  const outline = roundedRectOutline({ ...box, x: 0, y: 0 }, { width: radius, height: radius }, 'continuous');
  return new ShapeDrawing(outline, box, fadePaint(paint, 0.18));
}
