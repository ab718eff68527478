import { bezierAt, chordCount } from './bezier.js';
import { coordCount, type Outline } from './outline.js';
import { clamp, mix, type Point } from './point.js';
import { type Rect, rect, ZERO_RECT } from './rect.js';
import { subpathsOf } from './subpaths.js';

/** A subpath as x, y pairs. A closed one repeats its first point at the end. */
interface Polyline {
  points: number[];
  closed: boolean;
}

/** How far from the true curve a hit test may be, in points. */
const HIT_TOLERANCE = 0.01;

/** The smallest box round the curves themselves, not their control points. */
export function outlineBounds(outline: Outline): Rect {
  if (!outline.verbs) return ZERO_RECT;
  const [left, right] = extent(outline, 0);
  const [top, bottom] = extent(outline, 1);
  return rect(left, top, right - left, bottom - top);
}

function extent({ verbs, coords }: Outline, axis: number): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  let start = 0;
  let from = 0;
  for (let index = 0, at = axis; index < verbs.length; index++) {
    const verb = verbs[index];
    const count = coordCount(verb);
    const to = count ? coords[at + count - 2] : start;
    if (verb === 'M') start = to;
    low = Math.min(low, to);
    high = Math.max(high, to);
    if (count > 2) {
      // A quadratic is raised to the cubic that draws the same curve.
      const first = count === 6 ? coords[at] : mix(from, coords[at], 2 / 3);
      const second = count === 6 ? coords[at + 2] : mix(to, coords[at], 2 / 3);
      if (Math.min(first, second) < low || Math.max(first, second) > high) {
        const a = to - from + 3 * (first - second);
        const b = from - 2 * first + second;
        const c = first - from;
        // The roots of a·t² + 2b·t + c, in the form that stays accurate when a is nearly zero.
        const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
        for (const t of [q / a, c / q]) {
          if (!(t > 0 && t < 1)) continue;
          const value = from + t * (3 * c + t * (3 * b + t * a));
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
    }
    from = to;
    at += count;
  }
  return [low, high];
}

/** Straight lines that stay within `tolerance` of the outline. */
export function flattenOutline(outline: Outline, tolerance: number): Polyline[] {
  return subpathsOf(outline).map(({ curves, closed }) => {
    const points = curves[0].slice(0, 2);
    for (const curve of curves) {
      const count = chordCount(curve, tolerance);
      for (let step = 1; step < count; step++) {
        points.push(bezierAt(curve, 0, step / count), bezierAt(curve, 1, step / count));
      }
      points.push(curve[curve.length - 2], curve[curve.length - 1]);
    }
    return { points, closed };
  });
}

/** A moving pointer tests the same outlines again and again. */
const hitPolylines = new WeakMap<Outline, Polyline[]>();

function polylinesOf(outline: Outline): Polyline[] {
  const polylines = hitPolylines.get(outline) ?? flattenOutline(outline, HIT_TOLERANCE);
  hitPolylines.set(outline, polylines);
  return polylines;
}

/** Whether a fill covers the point. As in a fill, open subpaths count as closed. */
export function outlineContains(outline: Outline, { x, y }: Point, eoFill: boolean): boolean {
  let winding = 0;
  for (const { points } of polylinesOf(outline)) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const fromY = points[from + 1];
      const toY = points[to + 1];
      if (fromY <= y !== toY <= y && mix(points[from], points[to], (y - fromY) / (toY - fromY)) > x) {
        winding += toY > fromY ? 1 : -1;
      }
    }
  }
  return (eoFill ? winding % 2 : winding) !== 0;
}

/** How far the point is from the line that a stroke follows; Infinity if there is none. */
export function distanceToOutline(outline: Outline, { x, y }: Point): number {
  let nearest = Infinity;
  for (const { points } of polylinesOf(outline)) {
    for (let at = 2; at < points.length; at += 2) {
      const edgeX = points[at - 2] - points[at];
      const edgeY = points[at - 1] - points[at + 1];
      const dx = x - points[at];
      const dy = y - points[at + 1];
      const along = clamp((dx * edgeX + dy * edgeY) / (edgeX * edgeX + edgeY * edgeY) || 0, 0, 1);
      nearest = Math.min(nearest, (dx - along * edgeX) ** 2 + (dy - along * edgeY) ** 2);
    }
  }
  return Math.sqrt(nearest);
}
