import { either, oneOf, type Rule } from '../errors/rules.js';
import { type Point, pointRule } from './point.js';
import type { Rect } from './rect.js';

const NAMED = {
  zero: { x: 0, y: 0 },
  topLeading: { x: 0, y: 0 },
  top: { x: 0.5, y: 0 },
  topTrailing: { x: 1, y: 0 },
  leading: { x: 0, y: 0.5 },
  center: { x: 0.5, y: 0.5 },
  trailing: { x: 1, y: 0.5 },
  bottomLeading: { x: 0, y: 1 },
  bottom: { x: 0.5, y: 1 },
  bottomTrailing: { x: 1, y: 1 },
};

/** A place in a view, by name or as fractions of its width and height. */
export type UnitPoint = keyof typeof NAMED | Point;

export const unitPointRule: Rule = either(oneOf(...Object.keys(NAMED)), pointRule);

export const unitPoint = (point: UnitPoint): Point => (typeof point === 'string' ? NAMED[point] : point);

/** Where the unit point lies in `box`. */
export function pointIn(box: Rect, point: UnitPoint): Point {
  const { x, y } = unitPoint(point);
  return { x: box.x + x * box.width, y: box.y + y * box.height };
}
