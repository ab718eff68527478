import type { Outline } from '../geometry/outline.js';
import { outset, type Rect } from '../geometry/rect.js';
import { factsOf, survey } from './outline-facts.js';
import type { Stroke } from './painter.js';

/** A box round all of a stroke's ink. A shape that only moves asks the same on every frame. */
export function strokeBounds(outline: Outline, stroke: Stroke): Rect {
  const facts = factsOf(outline);
  if (facts.stroked?.stroke !== stroke) {
    const miters = stroke.lineJoin === 'miter' && !facts.form ? survey.miterReach(outline, stroke.miterLimit) : 0;
    const reach = Math.max(stroke.lineCap === 'square' ? Math.SQRT2 : 1, miters);
    facts.stroked = { stroke, bounds: outset(facts.bounds, (stroke.lineWidth / 2) * reach) };
  }
  return facts.stroked.bounds;
}
