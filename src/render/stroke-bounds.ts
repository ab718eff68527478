import { coordCount, type Outline } from '../geometry/outline.js';
import { outset, type Rect } from '../geometry/rect.js';
import { factsOf } from './outline-facts.js';
import type { Stroke } from './painter.js';

/** How far the tip of a miter reaches along either axis, in half line widths, between two unit directions. */
function tipReach(inX: number, inY: number, outX: number, outY: number, miterLimit: number): number {
  const length = 1 / Math.sqrt(Math.max(0, 1 + inX * outX + inY * outY) / 2);
  if (length > miterLimit * 1.001) return 0;
  const x = Math.abs(inX - outX);
  const y = Math.abs(inY - outY);
  return (length * Math.max(x, y)) / (Math.sqrt(x * x + y * y) || 1);
}

/**
 * How far the miters reach. Assuming the limit at every corner would repaint ten times too much round a plain
 * rectangle. Curves enter and leave along their control polygon, so its directions give the angle at each joint.
 */
function miterReach({ verbs, coords }: Outline, miterLimit: number): number {
  // biome-ignore format: the subpath's start in `coords`, the present point, and the latest and first directions
  let reach = 0, start = 0, x = 0, y = 0, inX = 0, inY = 0, firstX = 0, firstY = 0;
  for (let index = 0, at = 0; index < verbs.length; at += coordCount(verbs[index++])) {
    const verb = verbs[index];
    if (verb === 'M') start = at;
    let isAtJoint = true;
    for (let from = verb === 'Z' ? start : at, end = from + (coordCount(verb) || 2); from < end; from += 2) {
      const dx = coords[from] - x;
      const dy = coords[from + 1] - y;
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length < 1e-9) continue;
      if (inX === 0 && inY === 0) {
        firstX = dx / length;
        firstY = dy / length;
      } else if (isAtJoint && verb !== 'M')
        reach = Math.max(reach, tipReach(inX, inY, dx / length, dy / length, miterLimit));
      inX = dx / length;
      inY = dy / length;
      x = coords[from];
      y = coords[from + 1];
      isAtJoint = false;
    }
    if (verb === 'Z' && (inX || inY)) reach = Math.max(reach, tipReach(inX, inY, firstX, firstY, miterLimit));
    if (verb === 'M' || verb === 'Z') inX = inY = 0;
  }
  return reach;
}

/** A box round all of a stroke's ink. A shape that only moves asks the same on every frame. */
export function strokeBounds(outline: Outline, stroke: Stroke): Rect {
  const facts = factsOf(outline);
  if (facts.stroked?.stroke !== stroke) {
    const miters = stroke.lineJoin === 'miter' && !facts.form ? miterReach(outline, stroke.miterLimit) : 0;
    const reach = Math.max(stroke.lineCap === 'square' ? Math.SQRT2 : 1, miters);
    facts.stroked = { stroke, bounds: outset(facts.bounds, (stroke.lineWidth / 2) * reach) };
  }
  return facts.stroked.bounds;
}
