import { type ArcForm, coordCount, type Outline, transformOutline } from '../geometry/outline.js';
import { distanceToOutline, outlineBounds, outlineContains } from '../geometry/outline-measure.js';
import { ellipseOutline } from '../geometry/outline-shapes.js';
import type { Point } from '../geometry/point.js';
import { containsPoint, outset, type Rect, rect } from '../geometry/rect.js';
import { mirroring } from '../geometry/transform.js';
import { factsOf, newFacts, type OutlineFacts, type Survey } from './outline-facts.js';

function arcBounds({ x, y, radius, start, end }: ArcForm): Rect {
  // How far it reaches in one direction: all the way if it passes that angle, or else as far as one of its ends.
  const reach = (angle: number): number =>
    radius * (start <= angle && angle <= end ? 1 : Math.max(Math.cos(start - angle), Math.cos(end - angle)));
  const left = reach(Math.PI);
  const top = reach(1.5 * Math.PI);
  return rect(x - left, y - top, left + reach(0), top + reach(Math.PI / 2));
}

/** A path may hold a circle without saying so. */
function circleIn({ verbs, coords }: Outline, bounds: Rect): Outline | undefined {
  const circle = verbs === 'MCCCCZ' ? ellipseOutline({ ...bounds, height: bounds.width }) : undefined;
  return circle?.coords.every((value, index) => Math.abs(value - coords[index]) < 1e-6) ? circle : undefined;
}

function findFacts(outline: Outline): OutlineFacts {
  const { form } = outline;
  if (form?.kind === 'arc') return newFacts(outline, arcBounds(form), form.radius === 0);
  const bounds = outlineBounds(outline);
  return newFacts(form ? outline : (circleIn(outline, bounds) ?? outline), bounds);
}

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

function contains(outline: Outline, point: Point, eoFill: boolean): boolean {
  const { form } = factsOf(outline);
  // Following an outline is slow the first time, and only a box's corners need it.
  const core = form?.kind === 'box' && form.radius > 0 && outset(form, -0.3 * form.radius - form.error);
  return (core && containsPoint(core, point)) || outlineContains(outline, point, eoFill);
}

/** The geometry of any outline. */
export const CURVE_SURVEY: Survey = {
  factsOf: findFacts,
  miterReach,
  contains,
  distanceTo: distanceToOutline,
  mirrored: (outline, width) => transformOutline(outline, mirroring(width)),
};
