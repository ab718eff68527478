import type { Outline } from '../geometry/outline.js';
import { flattenOutline, outlineBounds } from '../geometry/outline-measure.js';
import { clamp } from '../geometry/point.js';

/** The signed distance to a shape, negative inside, and the direction in which it grows. */
type Sample = readonly [distance: number, x: number, y: number];

export type Field = (x: number, y: number) => Sample;

const FLATNESS = 0.08;

/** The field is exact within `reach` of the outline's bounds, and too small beyond. */
export function fieldOf(outline: Outline, reach: number): Field {
  const bounds = outlineBounds(outline);
  const edges: number[] = [];
  for (const { points } of flattenOutline(outline, FLATNESS)) {
    for (let at = 0; at < points.length; at += 2) {
      const next = (at + 2) % points.length;
      const [dx, dy] = [points[next] - points[at], points[next + 1] - points[at + 1]];
      edges.push(points[at], points[at + 1], dx, dy, 1 / (dx * dx + dy * dy || 1), points[next + 1]);
    }
  }
  return (x, y) => {
    // Far away, the distance to the bounds is near enough to rule squares out, and far cheaper.
    const outX = x - clamp(x, bounds.x, bounds.x + bounds.width);
    const outY = y - clamp(y, bounds.y, bounds.y + bounds.height);
    const out = Math.sqrt(outX * outX + outY * outY);
    if (out > reach) return [out, outX / out, outY / out];
    let nearest = 1e12;
    let awayX = 0;
    let awayY = 0;
    let winding = 0;
    for (let at = 0; at < edges.length; at += 6) {
      const px = x - edges[at];
      const py = y - edges[at + 1];
      const dx = edges[at + 2];
      const dy = edges[at + 3];
      const along = Math.min(1, Math.max(0, (px * dx + py * dy) * edges[at + 4]));
      const ex = px - along * dx;
      const ey = py - along * dy;
      if (ex * ex + ey * ey < nearest) {
        nearest = ex * ex + ey * ey;
        awayX = ex;
        awayY = ey;
      }
      // The end is stored rather than added up, so that a ray through a vertex counts exactly once.
      const crossesRow = py >= 0 !== y >= edges[at + 5];
      if (crossesRow && (dx * py - dy * px) * dy > 0) winding += Math.sign(dy);
    }
    const distance = (winding === 0 ? 1 : -1) * Math.sqrt(nearest);
    return [distance, awayX / (distance || 1), awayY / (distance || 1)];
  };
}

/** A shape between several. */
export function blendFields(fields: readonly Field[], weights: readonly number[]): Field {
  if (fields.length === 1) return fields[0];
  return (x, y) => {
    const sum: [number, number, number] = [0, 0, 0];
    fields.forEach((field, index) => {
      const sample = field(x, y);
      for (let part = 0; part < 3; part++) sum[part] += weights[index] * sample[part];
    });
    return sum;
  };
}

/**
 * A smooth union in which two shapes touch exactly when their gap is `spacing`. Only surfaces that face each other
 * attract, so a shape inside another, as a bud is at first, does not swell it.
 */
export function meltFields(first: Field, second: Field, spacing: number): Field {
  return (x, y) => {
    const [a, b] = [first(x, y), second(x, y)];
    const reach = spacing * (1 - a[1] * b[1] - a[2] * b[2]);
    const closeness = reach > 0 ? Math.max(0, 1 - Math.abs(a[0] - b[0]) / reach) : 0;
    const [near, far] = a[0] < b[0] ? [a, b] : [b, a];
    const share = closeness / 2;
    return [
      near[0] - (closeness * closeness * reach) / 4,
      near[1] + (far[1] - near[1]) * share,
      near[2] + (far[2] - near[2]) * share,
    ];
  };
}
