import { TURN } from '../../geometry/angle.js';
import { type Outline, traceOutline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import { factsOf } from '../outline-facts.js';
import type { Stroke } from '../painter.js';
import type { Context } from './backend.js';
import type { Pen } from './pen.js';

/** Makes an outline, with its origin at a point, the context's path. */
export function trace(context: Context, outline: Outline, { x, y }: Point): void {
  const { bounds, isCircle } = factsOf(outline);
  context.beginPath();
  if (isCircle) {
    // Chromium flattens the cubics of a small circle coarsely, and an arc is quicker too.
    const radius = bounds.width / 2;
    context.arc(x + bounds.x + radius, y + bounds.y + radius, radius, 0, TURN);
    context.closePath();
  } else traceOutline(outline, context, x, y);
}

/** Fills or strokes the context's path, or else the one given. */
export function paintPath(pen: Pen, ink: string | CanvasGradient, style: Stroke | boolean, path?: Path2D | null): void {
  const { context } = pen;
  if (typeof style === 'object') {
    pen.useStroke(style, ink);
    if (path) context.stroke(path);
    else context.stroke();
  } else {
    const rule = style ? 'evenodd' : 'nonzero';
    pen.useFill(ink);
    if (path) context.fill(path, rule);
    else context.fill(rule);
  }
}
