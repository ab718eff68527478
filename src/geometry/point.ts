import { finite, numbers, type Rule, rule } from '../errors/rules.js';

/** A position in points; y grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A width and a height in points. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };
export const ZERO_SIZE: Size = { width: 0, height: 0 };
/** Written out, since paths check thousands of points a frame. */
export const pointRule: Rule = rule(
  '{ x, y } with finite numbers',
  (value) =>
    typeof value === 'object' && Number.isFinite((value as Point | null)?.x) && Number.isFinite((value as Point).y),
);
export const sizeRule: Rule = numbers('width', 'height');

/** For options in which either coordinate may be left out. */
export const XY_RULES: Record<string, Rule> = { x: finite, y: finite };

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
export const mix = (from: number, to: number, fraction: number): number => from + (to - from) * fraction;
export const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;
