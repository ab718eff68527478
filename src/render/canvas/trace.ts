import { TURN } from '../../geometry/angle.js';
import { type Form, type Outline, traceOutline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import { factsOf } from '../outline-facts.js';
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
