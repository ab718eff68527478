import { numbers, type Rule } from '../errors/rules.js';
import type { Point, Size } from './point.js';

/** A box by its top-left corner and its size, in points. */
export interface Rect extends Point, Size {}

export const ZERO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };
export const rectRule: Rule = numbers('x', 'y', 'width', 'height');

export const rect = (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height });
export const isEmpty = (box: Rect): boolean => !(box.width > 0 && box.height > 0);
export const area = (box: Size): number => box.width * box.height;

export const sameRect = (a: Rect, b: Rect): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

export const translate = (box: Rect, x: number, y: number): Rect => rect(box.x + x, box.y + y, box.width, box.height);

/** Grows every side by `amount`; a negative amount shrinks. */
export const outset = (box: Rect, amount: number): Rect =>
  rect(box.x - amount, box.y - amount, box.width + 2 * amount, box.height + 2 * amount);

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const containsPoint = (box: Rect, { x, y }: Point): boolean =>
  x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;

export const containsRect = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** The smallest box round both. An empty box adds nothing. */
export function union(a: Rect, b: Rect): Rect {
  if (isEmpty(a)) return b;
  if (isEmpty(b)) return a;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return rect(x, y, Math.max(a.x + a.width, b.x + b.width) - x, Math.max(a.y + a.height, b.y + b.height) - y);
}

export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? rect(x, y, width, height) : ZERO_RECT;
}

/** The smallest box of whole numbers that covers `box`. */
export function roundOut(box: Rect): Rect {
  const x = Math.floor(box.x);
  const y = Math.floor(box.y);
  return rect(x, y, Math.ceil(box.x + box.width) - x, Math.ceil(box.y + box.height) - y);
}

/** The smallest box round the points with these coordinates. */
export function boundsAcross(xs: readonly number[], ys: readonly number[]): Rect {
  if (xs.length === 0) return ZERO_RECT;
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return rect(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
}
