import { numbers, type Rule } from '../errors/rules.js';
import type { Point } from './point.js';
import { type Rect, rect } from './rect.js';

/** An affine transform: (x, y) goes to (a·x + c·y + tx, b·x + d·y + ty). */
export interface Transform {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

export const IDENTITY: Transform = { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };
export const transformRule: Rule = numbers('a', 'b', 'c', 'd', 'tx', 'ty');

export const translation = (tx: number, ty: number): Transform => ({ a: 1, b: 0, c: 0, d: 1, tx, ty });
export const scaling = (x: number, y: number): Transform => ({ a: x, b: 0, c: 0, d: y, tx: 0, ty: 0 });

/** Swaps left and right between 0 and `width`. */
export const mirroring = (width: number): Transform => ({ a: -1, b: 0, c: 0, d: 1, tx: width, ty: 0 });

/** A positive angle looks clockwise. */
export function rotation(radians: number): Transform {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return { a: cos, b: sin, c: -sin, d: cos, tx: 0, ty: 0 };
}

/** The transform that applies `inner` first and `outer` after it. */
export const compose = (outer: Transform, inner: Transform): Transform => ({
  a: outer.a * inner.a + outer.c * inner.b,
  b: outer.b * inner.a + outer.d * inner.b,
  c: outer.a * inner.c + outer.c * inner.d,
  d: outer.b * inner.c + outer.d * inner.d,
  tx: outer.a * inner.tx + outer.c * inner.ty + outer.tx,
  ty: outer.b * inner.tx + outer.d * inner.ty + outer.ty,
});

/** The same transform, acting about `pivot` rather than the origin. */
export const about = (transform: Transform, { x, y }: Point): Transform =>
  compose(translation(x, y), compose(transform, translation(-x, -y)));

/** Null when the transform flattens the plane. */
export function invert({ a, b, c, d, tx, ty }: Transform): Transform | null {
  const det = a * d - b * c;
  if (!(Math.abs(det) > 1e-14)) return null;
  return { a: d / det, b: -b / det, c: -c / det, d: a / det, tx: (c * ty - d * tx) / det, ty: (b * tx - a * ty) / det };
}

export const transformPoint = ({ a, b, c, d, tx, ty }: Transform, { x, y }: Point): Point => ({
  x: a * x + c * y + tx,
  y: b * x + d * y + ty,
});

/** The upright box round the transformed corners. */
export const transformRect = ({ a, b, c, d, tx, ty }: Transform, { x, y, width, height }: Rect): Rect =>
  rect(
    a * x + c * y + tx + Math.min(0, a * width) + Math.min(0, c * height),
    b * x + d * y + ty + Math.min(0, b * width) + Math.min(0, d * height),
    Math.abs(a * width) + Math.abs(c * height),
    Math.abs(b * width) + Math.abs(d * height),
  );

/** How much lengths grow, averaged over directions. */
export const meanScale = ({ a, b, c, d }: Transform): number => Math.sqrt(Math.abs(a * d - b * c));
