import { TURN } from '../../geometry/angle.js';
import type { ArcForm } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import type { Stroke } from '../painter.js';
import type { Context } from './backend.js';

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
