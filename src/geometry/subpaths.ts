import type { Bezier } from './bezier.js';
import { coordCount, type Outline } from './outline.js';

/** A connected run of curves. A closed one ends with the line back to its start, even if that has no length. */
export interface Subpath {
  readonly curves: Bezier[];
  closed: boolean;
}

/** Splits an outline at its moves and closes. A move that nothing follows gives no subpath. */
export function subpathsOf({ verbs, coords }: Outline): Subpath[] {
  const subpaths: Subpath[] = [];
  let open: Subpath | null = null;
  let start = 0;
  let current = 0;
  let at = 0;
  for (const verb of verbs) {
    const next = at + coordCount(verb);
    if (verb === 'M') {
      start = current = at;
      open = null;
    } else {
      if (!open) {
        open = { curves: [], closed: false };
        subpaths.push(open);
      }
      const curve = [coords[current], coords[current + 1]];
      open.curves.push(curve);
      if (verb === 'Z') {
        curve.push(coords[start], coords[start + 1]);
        open.closed = true;
        open = null;
        current = start;
      } else {
        while (at < next) curve.push(coords[at++]);
        current = next - 2;
      }
    }
    at = next;
  }
  return subpaths;
}
