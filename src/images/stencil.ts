import { rectOutline } from '../geometry/outline-shapes.js';
import { type Rect, translate } from '../geometry/rect.js';
import { isGradient, type Paint, paintKey } from '../paint/paint.js';
import { customDrawing } from '../render/custom-paint.js';
import type { Drawable } from '../render/painter.js';
import { ShapeDrawing } from '../render/shape-drawing.js';

/** A paint that spans a frame, and shows as far as a drawing is opaque. */
export function paintThrough(stencil: Drawable, frame: Rect, paint: Paint): Drawable {
  if (paint.kind === 'custom') return customDrawing(paint, (ink) => paintThrough(stencil, frame, ink), frame);
  const { bounds, key } = stencil;
  const fill = new ShapeDrawing(rectOutline(translate(bounds, -frame.x, -frame.y)), frame, paint);
  return {
    bounds,
    key: key && `${key}${paintKey(paint)}${isGradient(paint) ? [frame.width, frame.height] : ''}`,
    draw: (painter) => painter.mask(stencil, fill),
  };
}
