import { ORIGIN, type Point } from '../geometry/point.js';
import { boundsAcross, type Rect, rect } from '../geometry/rect.js';
import type { Box } from './box.js';

export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x, y: y + height },
  { x: x + width, y: y + height },
];

export function boundsAround(points: readonly Point[]): Rect {
  return boundsAcross(
    points.map((point) => point.x),
    points.map((point) => point.y),
  );
}

/** Carries a region from the coordinates that `box` is placed in up to those of `ancestor`, or of the stage. */
export function rectOutside(box: Box, region: Rect, isShown: boolean, ancestor: Box | null = null): Rect {
  let corners = cornersOf(region);
  for (let at = box === ancestor ? null : box.parent; at; at = at === ancestor ? null : at.parent) {
    const effect = at.effect(isShown);
    corners = corners.map((corner) => effect.toOuter(corner) ?? corner);
  }
  return boundsAround(corners);
}

/** Returns a function from points on the stage to the coordinates that `box` is placed in, as they are shown now. */
export function fromStage(box: Box): (point: Point) => Point {
  const effects = ancestorsOf(box).map((ancestor) => ancestor.effect(true));
  return (point) => effects.reduceRight((result, effect) => effect.toInner(result) ?? result, point);
}

/** Where layout and offsets put a box on the stage, or in `ancestor`'s content. Scales and rotations do not count. */
export function layoutOrigin(box: Box, ancestor: Box | null = null): Point {
  let { x, y } = box;
  for (let at = box.parent; at && at !== ancestor; at = at.parent) {
    const origin = (at.opensSpace && at.modelFrame) || ORIGIN;
    x += origin.x + at.shift.x;
    y += origin.y + at.shift.y;
  }
  return { x, y };
}

/** Nearest first. */
export function ancestorsOf(box: Box): Box[] {
  const ancestors: Box[] = [];
  for (let at = box.parent; at; at = at.parent) ancestors.push(at);
  return ancestors;
}

export const layoutRect = ({ x, y, size }: Box): Rect => rect(x, y, size.width, size.height);

/** Where a view is on the stage now, with the effects on it and round it. */
export function shownRect({ frameOwner }: Box): Rect {
  return rectOutside(frameOwner, frameOwner.shownFrame ?? layoutRect(frameOwner), true);
}
