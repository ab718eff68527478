import { type Form, type Outline, traceOutline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import { area, containsRect, type Rect, translate } from '../../geometry/rect.js';
import { meanScale, transformRect } from '../../geometry/transform.js';
import { isGradient, type Paint } from '../../paint/paint.js';
import type { Rgba } from '../../paint/rgba.js';
import { factsOf } from '../outline-facts.js';
import type { Stroke } from '../painter.js';
import type { Backend, Context } from './backend.js';
import { traceBand } from './band.js';
import { styleFor } from './ink.js';
import type { Target } from './target.js';
import { isPolyline, traceThinned } from './thinning.js';
import { paintPath, trace } from './trace.js';

/** How far an edge on screen may lie from its true place, in pixels. */
const LARGEST_ERROR = 0.2;
/** On a line of more pixels, the corners that thinning leaves would show. */
const WIDEST_TO_THIN = 6;
/** A smaller rectangle, in square points, is not asked whether it is the background. */
const LEAST_GROUND = 10_000;

/** The plain shape to draw in an outline's place, where the two would differ only in antialiasing. */
function formOf({ matrix }: Target, outline: Outline): Form | undefined {
  const { form } = factsOf(outline);
  return form?.kind !== 'box' || form.error === 0 || form.error * meanScale(matrix) < LARGEST_ERROR ? form : undefined;
}

function traceForm(context: Context, outline: Outline, at: Point, form: Form | undefined): void {
  if (!form || factsOf(outline).isCircle) {
    trace(context, outline, at);
    return;
  }
  const x = at.x + form.x;
  const y = at.y + form.y;
  context.beginPath();
  if (form.kind === 'arc') context.arc(x, y, form.radius, form.start, form.end);
  else if (form.radius > 0) context.roundRect(x, y, form.width, form.height, form.radius);
  else context.rect(x, y, form.width, form.height);
}

/** `trace`, by one call where the outline has a form. */
export const traceQuickly = (target: Target, outline: Outline, at: Point): void =>
  traceForm(target.context, outline, at, formOf(target, outline));

/** Tracing fewer verbs than this costs less than the change of transform that a kept path needs. */
const FEWEST_VERBS = 8;

/** The canvas's own copy of an outline that has been drawn before, where there is such a thing. */
function keptPath({ createPath }: Backend, outline: Outline): Path2D | null {
  if (!createPath || outline.verbs.length < FEWEST_VERBS) return null;
  const facts = factsOf(outline);
  if (facts.path === null) {
    facts.path = createPath();
    traceOutline(outline, facts.path);
  }
  facts.path ??= null;
  return facts.path;
}

/** A box that has just been filled with a colour may now be all that lies behind. */
function noteFlood(target: Target, box: Rect, color: Rgba): void {
  const { matrix, opacity, operation, matrices } = target;
  const isOpaque = color.opacity * opacity === 1 && operation === 'source-over' && matrices.length === 0;
  const isUpright = matrix.b === 0 && matrix.c === 0;
  if (isOpaque && isUpright && !target.isClipped && containsRect(transformRect(matrix, box), target.area))
    target.ground = color;
}

/** Fills or strokes an outline by the quickest calls that a frame on screen allows. The paint spans `span`. */
export function drawQuickly(
  target: Target,
  outline: Outline,
  frame: Rect,
  paint: Paint,
  style: Stroke | boolean,
  span = frame,
): void {
  const { context, workspace, matrix } = target;
  const stroke = typeof style === 'boolean' ? null : style;
  // A canvas starts its own shapes elsewhere, and a thinned line is shorter. Either would move the dashes.
  const mayDiffer = !stroke?.dash.length;
  const form = mayDiffer ? formOf(target, outline) : undefined;
  const thins =
    mayDiffer && !form && isPolyline(outline) && (stroke?.lineWidth ?? 0) * meanScale(matrix) <= WIDEST_TO_THIN;
  const path = form || thins || span !== frame ? null : keptPath(target.backend, outline);
  const origin = target.prepareAt(matrix, span, stroke !== null || path !== null || isGradient(paint));
  const at = span === frame ? origin : { x: frame.x - span.x, y: frame.y - span.y };
  const ink = styleFor(target, paint, span);
  if (!stroke) target.charge(frame, typeof ink === 'string' ? 8000 : 250);
  if (!form) workspace.work += outline.verbs.length / 2;

  if (!stroke && form?.kind === 'box' && form.radius === 0) {
    target.useFill(ink);
    context.fillRect(at.x + form.x, at.y + form.y, form.width, form.height);
    if (paint.kind === 'color' && area(form) > LEAST_GROUND)
      noteFlood(target, translate(form, frame.x, frame.y), paint.color);
    return;
  }
  const isBand =
    stroke &&
    form?.kind === 'arc' &&
    workspace.mode === 'screen' &&
    traceBand(context, form, stroke, meanScale(matrix), at);
  if (thins) traceThinned(context, outline, matrix, at);
  else if (!path && !isBand) traceForm(context, outline, at, form);
  paintPath(target, ink, isBand ? false : style, path);
}
