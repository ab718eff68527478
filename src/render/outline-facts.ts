import type { Outline } from '../geometry/outline.js';
import { outlineBounds } from '../geometry/outline-measure.js';
import type { Rect } from '../geometry/rect.js';

/** What is worked out once per outline, however many views share it. */
export interface OutlineFacts {
  readonly id: number;
  readonly bounds: Rect;
}

const known = new WeakMap<Outline, OutlineFacts>();
let outlinesSeen = 0;

export function factsOf(outline: Outline): OutlineFacts {
  let facts = known.get(outline);
  if (!facts) {
    facts = { id: outlinesSeen++, bounds: outlineBounds(outline) };
    known.set(outline, facts);
  }
  return facts;
}
