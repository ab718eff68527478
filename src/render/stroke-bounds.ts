import { coordCount, type Outline } from '../geometry/outline.js';
import { outset, type Rect } from '../geometry/rect.js';
import { factsOf } from './outline-facts.js';
import type { Stroke } from './painter.js';

/**
 * How far a stroke's ink can lie outside its outline's bounds, in half line widths. Assuming the miter limit
 * at every corner would repaint ten times too much round a plain rectangle.
 */
function miterReach({ verbs, coords }: Outline, { lineCap, lineJoin, miterLimit }: Stroke): number {
  let reach = lineCap === 'square' ? Math.SQRT2 : 1;
  if (lineJoin !== 'miter') return reach;
  // Curves enter and leave along their control polygon, so its directions give the angle at each joint.
  let [x, y, startX, startY] = [0, 0, 0, 0];
  let heading: number[] | null = null;
  let firstHeading: number[] | null = null;
  let isAtJoint = false;
  const join = ([inX, inY]: number[], [outX, outY]: number[]): void => {
    const length = 1 / Math.sqrt(Math.max(0, 1 + inX * outX + inY * outY) / 2);
    if (length > miterLimit * 1.001) return;
    const bisector = Math.hypot(inX - outX, inY - outY) || 1;
    reach = Math.max(reach, (length * Math.max(Math.abs(inX - outX), Math.abs(inY - outY))) / bisector);
  };
  const step = (toX: number, toY: number): void => {
    const length = Math.hypot(toX - x, toY - y);
    if (length < 1e-9) return;
    const next = [(toX - x) / length, (toY - y) / length];
    if (heading && isAtJoint) join(heading, next);
    firstHeading ??= next;
    [heading, x, y, isAtJoint] = [next, toX, toY, false];
  };
  let at = 0;
  for (const verb of verbs) {
    isAtJoint = true;
    if (verb === 'M') [startX, startY] = [x, y] = coords.slice(at, at + 2);
    else if (verb === 'Z') step(startX, startY);
    else for (let part = 0; part < coordCount(verb); part += 2) step(coords[at + part], coords[at + part + 1]);
    if (verb === 'Z' && heading && firstHeading) join(heading, firstHeading);
    if (verb === 'M' || verb === 'Z') heading = firstHeading = null;
    at += coordCount(verb);
  }
  return reach;
}

const known = new WeakMap<Outline, { readonly stroke: Stroke; readonly bounds: Rect }>();

/** A box round all of a stroke's ink. A shape that only moves asks the same on every frame. */
export function strokeBounds(outline: Outline, stroke: Stroke): Rect {
  const last = known.get(outline);
  if (last?.stroke === stroke) return last.bounds;
  const bounds = outset(factsOf(outline).bounds, (stroke.lineWidth / 2) * miterReach(outline, stroke));
  known.set(outline, { stroke, bounds });
  return bounds;
}
