import { check } from '../../errors/check.js';
import { type Point, pointRule, type Size, sizeRule } from '../../geometry/point.js';

/** A point, which is plain data. */
export type CGPoint = Point;

/** A size, which is plain data. */
export type CGSize = Size;

function makePoint(point: Point = { x: 0, y: 0 }): Point {
  const { x, y } = check('CGPoint', 'the point', point, pointRule);
  return { x, y };
}

function makeSize(size: Size = { width: 0, height: 0 }): Size {
  const { width, height } = check('CGSize', 'the size', size, sizeRule);
  return { width, height };
}

/** Swift's spellings of `{ x, y }`: `CGPoint({ x, y })` and `CGPoint.zero`. */
export const CGPoint: typeof makePoint & { readonly zero: Point } = /* @__PURE__ */ Object.assign(makePoint, {
  zero: /* @__PURE__ */ Object.freeze({ x: 0, y: 0 }),
});

/** Swift's spellings of `{ width, height }`: `CGSize({ width, height })` and `CGSize.zero`. */
export const CGSize: typeof makeSize & { readonly zero: Size } = /* @__PURE__ */ Object.assign(makeSize, {
  zero: /* @__PURE__ */ Object.freeze({ width: 0, height: 0 }),
});
