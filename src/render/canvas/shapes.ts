import type { Outline } from '../../geometry/outline.js';
import type { Rect } from '../../geometry/rect.js';
import { area, translate } from '../../geometry/rect.js';
import { meanScale } from '../../geometry/transform.js';
import { isGradient, type Paint } from '../../paint/paint.js';
import type { Stroke } from '../painter.js';
import { shortcuts } from '../shortcuts/late.js';
import { styleFor } from './ink.js';
import type { Target } from './target.js';
import { keptPath, trace } from './trace.js';

/** On a line of more pixels, the corners that thinning leaves would show. */
const WIDEST_TO_THIN = 6;
/** A smaller rectangle, in square points, is not asked whether it is the background. */
const LEAST_GROUND = 10_000;

/** Fills or strokes an outline by the quickest calls that the target allows. The paint spans `span`. */
export function drawShape(
  target: Target,
  outline: Outline,
  frame: Rect,
  paint: Paint,
  style: Stroke | boolean,
  span = frame,
): void {
  const { context, workspace, matrix } = target;
  // Only shapes that users make are worth thinning or tracing as a band, and those bring the code.
  const { code } = shortcuts;
  const stroke = typeof style === 'boolean' ? null : style;
  // A canvas starts its own shapes elsewhere, and a thinned line is shorter. Either would move the dashes.
  const mayDiffer = workspace.mode !== 'exact' && !stroke?.dash.length;
  const form = mayDiffer ? target.formOf(outline) : undefined;
  const thins =
    mayDiffer && !form && code?.isPolyline(outline) && (stroke?.lineWidth ?? 0) * meanScale(matrix) <= WIDEST_TO_THIN;
  const path = form || thins || span !== frame || workspace.mode === 'exact' ? null : keptPath(target.backend, outline);
  // At the origin a curve is widened the same way wherever it is, so a moving line does not shimmer.
  const origin = target.prepareAt(matrix, span, stroke !== null || path !== null || isGradient(paint));
  const at = span === frame ? origin : { x: frame.x - span.x, y: frame.y - span.y };
  const ink = styleFor(target, paint, span);
  if (!stroke) target.charge(frame, typeof ink === 'string' ? 8000 : 250);
  if (!form) workspace.work += outline.verbs.length / 2;

  if (!stroke && form?.kind === 'box' && form.radius === 0) {
    target.useFill(ink);
    context.fillRect(at.x + form.x, at.y + form.y, form.width, form.height);
    if (paint.kind === 'color' && area(form) > LEAST_GROUND)
      target.noteFlood(translate(form, frame.x, frame.y), paint.color);
    return;
  }
  const isBand =
    stroke &&
    form?.kind === 'arc' &&
    workspace.mode === 'screen' &&
    code?.traceBand(context, form, stroke, meanScale(matrix), at);
  if (thins) code?.traceThinned(context, outline, matrix, at);
  else if (!path && !isBand) trace(context, outline, at, form);

  if (stroke && !isBand) {
    target.useStroke(stroke, ink);
    if (path) context.stroke(path);
    else context.stroke();
  } else {
    const rule = style === true ? 'evenodd' : 'nonzero';
    target.useFill(ink);
    if (path) context.fill(path, rule);
    else context.fill(rule);
  }
}
