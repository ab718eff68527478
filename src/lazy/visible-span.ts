import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Box } from '../layout/box.js';
import type { Axis } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import { type Effect, NO_EFFECT } from '../render/effect.js';

/** A container that is scaled down to almost nothing counts as showing only this many viewports. */
const MOST_VIEWPORTS = 50;

/**
 * The part of a box's length that lies in a region of a scroll view's content, counted from the box's start. Under an
 * animated transform it takes in both what is shown now and what will be.
 */
export function spanWithin(box: Box, scroll: Box, region: Rect, axis: Axis, includesShown: boolean): [number, number] {
  const effects: Effect[][] = [[], []];
  for (let at = box.parent; at && at !== scroll; at = at.parent) {
    const effect = at.effect(false);
    if (effect === NO_EFFECT) continue;
    effects[0].push(effect);
    if (includesShown) effects[1].push(at.effect(true));
  }
  const { x, y, width, height } = region;
  const corners: Point[] = [region, { x: x + width, y }, { x, y: y + height }, { x: x + width, y: y + height }];
  const isMirrored = isRightToLeft(box);
  const along = (point: Point): number =>
    axis === 'vertical' ? point.y - box.y : isMirrored ? box.x + box.size.width - point.x : point.x - box.x;
  const reaches = effects
    .slice(0, effects[1].length > 0 ? 2 : 1)
    .flatMap((chain) =>
      corners.map((corner) => along(chain.reduceRight((point, effect) => effect.toInner(point) ?? point, corner))),
    );
  const most = MOST_VIEWPORTS * Math.max(width, height);
  const [start, end] = [Math.min(...reaches), Math.max(...reaches)];
  if (end - start <= most) return [start, end];
  const length = axis === 'vertical' ? box.size.height : box.size.width;
  const middle = (Math.max(start, 0) + Math.min(end, length)) / 2;
  return [Math.max(start, middle - most / 2), Math.min(end, middle + most / 2)];
}
