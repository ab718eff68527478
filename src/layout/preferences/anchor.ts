import { isPlainObject } from '../../errors/check.js';
import { either, oneOf, type Rule, rule } from '../../errors/rules.js';
import { type CGRect, toCGRect } from '../../geometry/cg-rect.js';
import { type Point, pointRule } from '../../geometry/point.js';
import { type Rect, rect, rectRule } from '../../geometry/rect.js';
import { pointIn, type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { Value } from '../../tree/same-value.js';
import type { Box } from '../box.js';
import { ancestorsOf, boundsAround, cornersOf } from '../coordinates.js';
import type { Anchor } from '../geometry-proxy.js';

/** What an anchor marks in its view: a rectangle, or a point by name, as fractions or in points. */
export type AnchorSource =
  'bounds' | { rect: Rect } | Exclude<UnitPoint, Point> | { unitPoint: UnitPoint } | { point: Point };

/** The anchor that a source gives. */
export type AnchorFrom<Source> = Anchor<Source extends 'bounds' | { rect: Rect } ? CGRect : Point>;

const labelled = /* @__NO_SIDE_EFFECTS__ */ (label: string, inner: Rule): Rule =>
  rule(
    `{ ${label} }`,
    (value) => isPlainObject(value) && Object.keys(value).length === 1 && inner.accepts(value[label]),
  );

export const anchorSourceRule: Rule = either(
  oneOf('bounds'),
  rule("a place such as 'center'", (value) => typeof value === 'string' && unitPointRule.accepts(value)),
  labelled('rect', rectRule),
  labelled('point', pointRule),
  labelled('unitPoint', unitPointRule),
);

/** Carries points from one box's own coordinates to another's, through the effects round only one of them. */
function carry(points: readonly Point[], from: Box, to: Box): Point[] {
  const [up, down] = [ancestorsOf(from), ancestorsOf(to)];
  while (up.length > 0 && up.at(-1) === down.at(-1)) {
    up.pop();
    down.pop();
  }
  const [outwards, inwards] = [up, down].map((boxes) => boxes.map((box) => box.effect(false)));
  return points.map(({ x, y }) => {
    const shared = outwards.reduce((point, effect) => effect.toOuter(point) ?? point, { x: x + from.x, y: y + from.y });
    const inner = inwards.reduceRight((point, effect) => effect.toInner(point) ?? point, shared);
    return { x: inner.x - to.x, y: inner.y - to.y };
  });
}

/** @internal It holds no numbers, so it stays right as its view moves. */
export class BoxAnchor extends Value implements Anchor<Rect | Point> {
  constructor(
    private readonly box: Box,
    private readonly source: AnchorSource,
  ) {
    super();
  }

  resolveIn(other: Box): Rect | Point {
    const { box, source } = this;
    const bounds = rect(0, 0, box.size.width, box.size.height);
    const given: { rect?: Rect; point?: Point; unitPoint?: UnitPoint } =
      source === 'bounds' ? { rect: bounds } : typeof source === 'string' ? { unitPoint: source } : source;
    if (given.rect) return toCGRect(boundsAround(carry(cornersOf(given.rect), box, other)));
    return carry([given.point ?? pointIn(bounds, given.unitPoint as UnitPoint)], box, other)[0];
  }
}
