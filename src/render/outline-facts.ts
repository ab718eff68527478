import type { Outline } from '../geometry/outline.js';
import { outlineBounds } from '../geometry/outline-measure.js';
import { ellipseOutline } from '../geometry/outline-shapes.js';
import type { Rect } from '../geometry/rect.js';

/** What is worked out once per outline, however many views share it. */
interface OutlineFacts {
  readonly id: number;
  readonly bounds: Rect;
  /** Whether it is the circle that fills its bounds, clockwise from 3 o'clock. */
  readonly isCircle: boolean;
}

const known = new WeakMap<Outline, OutlineFacts>();
let outlinesSeen = 0;

function isCircle({ verbs, coords }: Outline, bounds: Rect): boolean {
  if (verbs !== 'MCCCCZ') return false;
  const circle = ellipseOutline({ ...bounds, height: bounds.width });
  return circle.coords.every((value, index) => Math.abs(value - coords[index]) < 1e-6);
}

export function factsOf(outline: Outline): OutlineFacts {
  let facts = known.get(outline);
  if (!facts) {
    const bounds = outlineBounds(outline);
    facts = { id: outlinesSeen++, bounds, isCircle: isCircle(outline, bounds) };
    known.set(outline, facts);
  }
  return facts;
}
