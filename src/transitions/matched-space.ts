import { ORIGIN, type Point } from '../geometry/point.js';
import { translation } from '../geometry/transform.js';
import type { Box } from '../layout/box.js';
import { ancestorsOf } from '../layout/coordinates.js';
import { isInTransition } from '../layout/transition-host.js';
import type { Effect } from '../render/effect.js';
import { TransformEffect } from '../render/effects/transform.js';

/**
 * Where things are taken to be: at the model values for a view that `follows` another for good, and for the journey
 * between two views, as shown now at its `start` and at the model values at its `end`.
 */
export type Moment = 'follows' | 'start' | 'end';

/** How many times larger an effect draws a small area near the origin. */
function areaUnder(effect: Effect): number {
  const [origin, right, down] = [ORIGIN, { x: 1, y: 0 }, { x: 0, y: 1 }].map((point) => effect.toOuter(point));
  if (!origin || !right || !down) return 0;
  return Math.abs((right.x - origin.x) * (down.y - origin.y) - (right.y - origin.y) * (down.x - origin.x));
}

/** A journey is a straight line inside the transform, which one that halves or doubles meanwhile would fling far off. */
const MOST_CHANGE_OF_AREA = 4;

/** Whether a box is a scale, a rotation or the like that points can be carried through. A transition's own is not. */
function isPassable(box: Box, moment: Moment): boolean {
  if (!box.opensSpace || box.shift !== ORIGIN || isInTransition(box)) return false;
  const areas = (moment === 'follows' ? [false] : [false, true]).map((isShown) => areaUnder(box.effect(isShown)));
  return Math.max(...areas) < MOST_CHANGE_OF_AREA * Math.min(...areas);
}

/** What lies between the coordinates that `box` is placed in and the stage's. Effects count only outside `outer`. */
function stepsOutside(box: Box, outer: Box, moment: Moment): Effect[] {
  const isShown = moment === 'start';
  let isOutside = box === outer;
  return ancestorsOf(box).map((at) => {
    const counts = isOutside;
    isOutside ||= at === outer;
    if (counts && isPassable(at, moment)) return at.effect(isShown);
    const origin = (at.opensSpace && (isShown ? at.shownFrame : at.modelFrame)) || ORIGIN;
    const shift = (counts && at.shift !== ORIGIN && (isShown ? at.effect(true).toOuter(ORIGIN) : at.shift)) || ORIGIN;
    return new TransformEffect(translation(origin.x + shift.x, origin.y + shift.y));
  });
}

/** Carries a point from the coordinates that `box`, which is `outer` or lies inside it, is placed in to the stage. */
export const pointOnStage = (point: Point, box: Box, outer: Box, moment: Moment): Point =>
  stepsOutside(box, outer, moment).reduce((result, step) => step.toOuter(result) ?? result, point);

/** Carries a point from the stage to the coordinates that `box` is placed in. */
export const pointFromStage = (point: Point, box: Box, moment: Moment): Point =>
  stepsOutside(box, box, moment).reduceRight((result, step) => step.toInner(result) ?? result, point);
