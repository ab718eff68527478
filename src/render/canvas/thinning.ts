import type { Outline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import type { Transform } from '../../geometry/transform.js';
import type { Context } from './backend.js';

const FEWEST_TO_THIN = 64;
/** A line turns no further than this from its first piece, so that the joins keep their shape. */
const GENTLE_SLOPE = 0.5;
/** How far a line on screen may stray from a point that it leaves out, in pixels. */
const THINNING_ERROR = 0.16;

/** Whether it is one long run of straight lines, as a chart's line or area is. */
export const isPolyline = ({ verbs }: Outline): boolean => verbs.length >= FEWEST_TO_THIN && /^ML+Z?$/.test(verbs);

/** Traces a polyline without the points that make no visible difference. */
export function traceThinned(context: Context, { coords, verbs }: Outline, { a, b, c, d }: Transform, at: Point): void {
  const error = THINNING_ERROR / Math.max(Math.hypot(a, b), Math.hypot(c, d));
  context.beginPath();
  context.moveTo(at.x + coords[0], at.y + coords[1]);
  for (let from = 0; from < coords.length - 2; ) {
    // The first and last pieces stay, since the caps follow them.
    from = from === 0 ? 2 : Math.max(from + 2, farthestInLine(coords, from, coords.length - 4, error));
    context.lineTo(at.x + coords[from], at.y + coords[from + 1]);
  }
  if (verbs.endsWith('Z')) context.closePath();
}

/** The last point, up to `last`, to which one line from `from` passes within `error` of all the points between. */
function farthestInLine(coords: readonly number[], from: number, last: number, error: number): number {
  const x = coords[from];
  const y = coords[from + 1];
  const length = Math.sqrt((coords[from + 2] - x) ** 2 + (coords[from + 3] - y) ** 2);
  const alongX = (coords[from + 2] - x) / length;
  const alongY = (coords[from + 3] - y) / length;
  // Each point narrows the range of slopes, measured from the first piece, that the line may have.
  // biome-ignore format: the range, and how far along the first piece the line has come
  let least = -GENTLE_SLOPE, most = GENTLE_SLOPE, reach = 0;
  let to = from + 2;
  for (; to <= last; to += 2) {
    const along = (coords[to] - x) * alongX + (coords[to + 1] - y) * alongY;
    const across = (coords[to + 1] - y) * alongX - (coords[to] - x) * alongY;
    if (!(along > reach && across >= least * along && across <= most * along)) break;
    reach = along;
    least = Math.max(least, (across - error) / along);
    most = Math.min(most, (across + error) / along);
  }
  return to - 2;
}
