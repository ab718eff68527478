import type { BoxForm, Outline } from '../../geometry/outline.js';
import { containsRect, intersection, isEmpty, type Rect, sameRect, translate } from '../../geometry/rect.js';
import { invert, transformRect } from '../../geometry/transform.js';
import { factsOf } from '../outline-facts.js';
import type { Drawable } from '../painter.js';
import type { TargetPainter } from './target.js';

/** Looking through more parts than this would cost more than the clip. */
const MOST_PARTS = 24;

/** Whether a region lies wholly inside a box with round corners. */
function encloses(box: Rect, { radius, error }: BoxForm, region: Rect): boolean {
  const across = Math.min(region.x - box.x, box.x + box.width - region.x - region.width) - error + 1e-6;
  const down = Math.min(region.y - box.y, box.y + box.height - region.y - region.height) - error + 1e-6;
  return across >= 0 && down >= 0 && Math.hypot(Math.max(0, radius - across), Math.max(0, radius - down)) <= radius;
}

/** The frame of a plain rectangle that is filled all over; undefined for anything else. */
export function floodedFrame({ shape }: Drawable): Rect | undefined {
  const form = shape && typeof shape.style === 'boolean' ? factsOf(shape.outline).form : undefined;
  return shape && form?.kind === 'box' && form.radius === 0 ? translate(form, shape.frame.x, shape.frame.y) : undefined;
}

/**
 * A clip costs several fills, and mostly cuts only a background. So this draws the parts that need none, and a
 * background as the clip's own shape. It stops at the first part that needs the clip, and returns what is left.
 * @onlyWith clip/4
 */
export function drawUnclipped(
  painter: TargetPainter,
  outline: Outline,
  frame: Rect,
  content: Drawable,
): readonly Drawable[] {
  const { form } = factsOf(outline);
  const inverse = invert(painter.matrix);
  if (form?.kind !== 'box' || !inverse) return [content];
  const box = translate(form, frame.x, frame.y);
  const painted = transformRect(inverse, painter.area);
  const isInside = (part: Drawable): boolean =>
    encloses(box, form, intersection(part.tightBounds ?? part.bounds, painted));
  const parts = isInside(content) || !content.parts || content.parts.length > MOST_PARTS ? [content] : content.parts;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    const { shape, bounds } = part;
    if (isEmpty(intersection(bounds, painter.visible))) continue;
    if (isInside(part)) part.draw(painter);
    else {
      const flooded = floodedFrame(part);
      const isBackground =
        shape &&
        flooded &&
        containsRect(flooded, box) &&
        (shape.paint.kind === 'color' || sameRect(shape.frame, frame));
      if (!isBackground) return parts.slice(at);
      painter.fill(outline, frame, shape.paint, false);
    }
  }
  return [];
}
