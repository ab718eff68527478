import { TURN } from '../../geometry/angle.js';
import { type ArcForm, type Form, type Outline, traceOutline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import { factsOf } from '../outline-facts.js';
import type { Stroke } from '../painter.js';
import type { Backend, Context } from './backend.js';

/** Makes an outline, with its origin at a point, the context's path: by its form, if that is given. */
export function trace(context: Context, outline: Outline, { x, y }: Point, form: Form | undefined): void {
  const { bounds, isCircle } = factsOf(outline);
  context.beginPath();
  if (isCircle) {
    // Chromium flattens the cubics of a small circle coarsely, and an arc is quicker too.
    const radius = bounds.width / 2;
    context.arc(x + bounds.x + radius, y + bounds.y + radius, radius, 0, TURN);
    context.closePath();
  } else if (!form) traceOutline(outline, context, x, y);
  else if (form.kind === 'arc') context.arc(x + form.x, y + form.y, form.radius, form.start, form.end);
  else if (form.radius > 0) context.roundRect(x + form.x, y + form.y, form.width, form.height, form.radius);
  else context.rect(x + form.x, y + form.y, form.width, form.height);
}

/** Tracing fewer verbs than this costs less than the change of transform that a kept path needs. */
const FEWEST_VERBS = 8;

/** The canvas's own copy of an outline that has been drawn before, where there is such a thing. */
export function keptPath({ createPath }: Backend, outline: Outline): Path2D | null {
  if (!createPath || outline.verbs.length < FEWEST_VERBS) return null;
  const facts = factsOf(outline);
  if (facts.path === null) {
    facts.path = createPath();
    traceOutline(outline, facts.path);
  }
  facts.path ??= null;
  return facts.path;
}

/** Traces the edge of an arc's stroke, which a CPU fills faster than it strokes. Returns false if it would look otherwise. */
export function traceBand(
  context: Context,
  arc: ArcForm,
  { lineWidth, lineCap }: Stroke,
  scale: number,
  at: Point,
): boolean {
  const { radius, start, end } = arc;
  const half = lineWidth / 2;
  // Caps that meet would overlap, and a canvas draws thin lines in a way of its own.
  if (lineCap === 'square' || half * scale < 1 || half >= radius || (TURN - end + start) * radius < 2 * lineWidth)
    return false;
  const x = at.x + arc.x;
  const y = at.y + arc.y;
  context.beginPath();
  context.arc(x, y, radius + half, start, end);
  if (lineCap === 'round')
    context.arc(x + radius * Math.cos(end), y + radius * Math.sin(end), half, end, end + Math.PI);
  context.arc(x, y, radius - half, end, start, true);
  if (lineCap === 'round')
    context.arc(x + radius * Math.cos(start), y + radius * Math.sin(start), half, start - Math.PI, start);
  return true;
}
