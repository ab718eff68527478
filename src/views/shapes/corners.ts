import { describe, fail } from '../../errors/fail.js';
import { notNaN, oneOf, type Rule } from '../../errors/rules.js';
import type { RoundedCornerStyle } from '../../geometry/outline-shapes.js';
import { clamp, type Size, sizeRule } from '../../geometry/point.js';

/** Either a radius or a size for the corners, and their style: `'continuous'` by default, or `'circular'`. */
export interface CornerOptions {
  cornerRadius?: number;
  cornerSize?: Size;
  style?: RoundedCornerStyle;
}

export const cornerStyleRule: Rule = oneOf('continuous', 'circular');
export const CORNER_RULES: Record<string, Rule> = {
  cornerRadius: notNaN,
  cornerSize: sizeRule,
  style: cornerStyleRule,
};

/** Stands in for an infinite radius, which could not be animated. */
const ROUNDEST = 1e9;

export function cornerSizeFor(radius: number): Size {
  const length = clamp(radius, -ROUNDEST, ROUNDEST);
  return { width: length, height: length };
}

export function cornerSizeOf(call: string, options: CornerOptions): Size {
  const { cornerRadius, cornerSize } = options;
  if ((cornerRadius === undefined) === (cornerSize === undefined)) {
    fail(call, `the options are ${describe(options)}`, 'Pass either { cornerRadius } or { cornerSize }');
  }
  return cornerSize ?? cornerSizeFor(cornerRadius as number);
}
