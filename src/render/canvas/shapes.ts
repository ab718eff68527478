import type { Outline } from '../../geometry/outline.js';
import type { Rect } from '../../geometry/rect.js';
import { isGradient, type Paint } from '../../paint/paint.js';
import type { Stroke } from '../painter.js';
import { styleFor } from './gradients.js';
import type { Target } from './target.js';
import { keptPath, trace } from './trace.js';

/** Fills or strokes an outline by the quickest calls that the target allows. The paint spans `span`. */
export function drawShape(
  target: Target,
  outline: Outline,
  frame: Rect,
  paint: Paint,
  style: Stroke | boolean,
  span = frame,
): void {
  const { context, workspace } = target;
  const isFill = typeof style === 'boolean';
  // A canvas starts its own shapes elsewhere, which would move the dashes.
  const form = isFill || style.dash.length === 0 ? target.formOf(outline) : undefined;
  const path = form || span !== frame || workspace.mode === 'exact' ? null : keptPath(target.backend, outline);
  // At the origin a curve is widened the same way wherever it is, so a moving line does not shimmer.
  const origin = target.prepareAt(target.matrix, span, !isFill || path !== null || isGradient(paint));
  const at = span === frame ? origin : { x: frame.x - span.x, y: frame.y - span.y };
  const ink = styleFor(target, paint, span);
  if (!form) workspace.work += outline.verbs.length / 2;
  if (!isFill) {
    context.strokeStyle = ink;
    target.useStroke(style);
    if (path) context.stroke(path);
    else {
      trace(context, outline, at, form);
      context.stroke();
    }
    return;
  }
  target.useFill(ink);
  target.charge(frame, typeof ink === 'string' ? 8000 : 250);
  if (form?.kind === 'box' && form.radius === 0)
    context.fillRect(at.x + form.x, at.y + form.y, form.width, form.height);
  else if (path) context.fill(path, style ? 'evenodd' : 'nonzero');
  else {
    trace(context, outline, at, form);
    context.fill(style ? 'evenodd' : 'nonzero');
  }
}
