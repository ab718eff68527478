import { check, checkOptions } from '../errors/check.js';
import { either, finite } from '../errors/rules.js';
import { type Point, pointRule, type Size, sizeRule } from './point.js';
import {
  containsPoint,
  containsRect,
  intersection,
  isEmpty,
  overlaps,
  type Rect,
  rect,
  rectRule,
  roundOut,
  translate,
  union,
  ZERO_RECT,
} from './rect.js';
import { type Transform, transformRect, transformRule } from './transform.js';
import { withHelpers } from './with-helpers.js';

/** A rectangle as plain data, with its middle, its ends and Core Graphics' ways to make another. */
export interface CGRect extends Rect {
  readonly minX: number;
  readonly midX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly midY: number;
  readonly maxY: number;
  readonly origin: Point;
  readonly size: Size;
  /** The point (`midX`, `midY`). */
  readonly center: Point;
  readonly isEmpty: boolean;
  /** The smallest rectangle of whole numbers round it. */
  readonly integral: CGRect;
  /** Moves each side inwards, as far as the middle. Negative amounts move them out. */
  insetBy(options: { dx?: number; dy?: number }): CGRect;
  offsetBy(options: { dx?: number; dy?: number }): CGRect;
  /** The upright box round its transformed corners. */
  applying(transform: Transform): CGRect;
  union(other: Rect): CGRect;
  /** All zeros if the two do not overlap. */
  intersection(other: Rect): CGRect;
  intersects(other: Rect): boolean;
  contains(other: Point | Rect): boolean;
}

/** A negative length reaches back from the origin. */
export const toCGRect = ({ x, y, width, height }: Rect): CGRect =>
  withHelpers(rect(x + Math.min(0, width), y + Math.min(0, height), Math.abs(width), Math.abs(height)), HELPERS);

const DISTANCES = { dx: finite, dy: finite };
const other = (name: string, value: Rect): Rect => check(`rect.${name}`, 'the other rectangle', value, rectRule);

const HELPERS: Omit<CGRect, keyof Rect> & ThisType<CGRect> = {
  get minX(): number {
    return this.x;
  },
  get midX(): number {
    return this.x + this.width / 2;
  },
  get maxX(): number {
    return this.x + this.width;
  },
  get minY(): number {
    return this.y;
  },
  get midY(): number {
    return this.y + this.height / 2;
  },
  get maxY(): number {
    return this.y + this.height;
  },
  get origin(): Point {
    return { x: this.x, y: this.y };
  },
  get size(): Size {
    return { width: this.width, height: this.height };
  },
  get center(): Point {
    return { x: this.midX, y: this.midY };
  },
  get isEmpty(): boolean {
    return isEmpty(this);
  },
  get integral(): CGRect {
    return toCGRect(roundOut(this));
  },
  insetBy(options) {
    const { dx = 0, dy = 0 } = checkOptions('rect.insetBy', options, DISTANCES);
    const [width, height] = [Math.max(0, this.width - 2 * dx), Math.max(0, this.height - 2 * dy)];
    return toCGRect(rect(this.midX - width / 2, this.midY - height / 2, width, height));
  },
  offsetBy(options) {
    const { dx = 0, dy = 0 } = checkOptions('rect.offsetBy', options, DISTANCES);
    return toCGRect(translate(this, dx, dy));
  },
  applying(transform) {
    return toCGRect(transformRect(check('rect.applying', 'the transform', transform, transformRule), this));
  },
  union(box) {
    return toCGRect(union(this, other('union', box)));
  },
  intersection(box) {
    return toCGRect(intersection(this, other('intersection', box)));
  },
  intersects(box) {
    return overlaps(this, other('intersects', box));
  },
  contains(inner) {
    check('rect.contains', 'the point or rectangle', inner, either(pointRule, rectRule));
    return 'width' in inner ? containsRect(this, inner) : containsPoint(this, inner);
  },
};

function make(source: Rect | { origin: Point; size: Size }): CGRect {
  if (rectRule.accepts(source) || !('origin' in Object(source)))
    return toCGRect(check('CGRect', 'the rectangle', source as Rect, rectRule));
  const rules = { origin: pointRule, size: sizeRule };
  const { origin, size } = checkOptions('CGRect', source as { origin: Point; size: Size }, rules, ['origin', 'size']);
  return toCGRect(rect(origin.x, origin.y, size.width, size.height));
}

/** Gives any rectangle its helpers: `CGRect(rect).midX`, `CGRect({ origin, size }).insetBy({ dx: 4, dy: 4 })`. */
export const CGRect: typeof make & { readonly zero: CGRect } = /* @__PURE__ */ Object.assign(make, {
  zero: /* @__PURE__ */ toCGRect(ZERO_RECT),
});
