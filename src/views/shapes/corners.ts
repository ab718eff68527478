import { describe, fail } from '../../errors/fail.js';
import { finite, oneOf, type Rule } from '../../errors/rules.js';
import type { RoundedCornerStyle } from '../../geometry/outline-shapes.js';
import { type Size, sizeRule } from '../../geometry/point.js';

/** Either a radius or a size for the corners, and their style: `'continuous'` by default, or `'circular'`. */
export interface CornerOptions {
  cornerRadius?: number;
  cornerSize?: Size;
  style?: RoundedCornerStyle;
}

export const cornerStyleRule: Rule = oneOf('continuous', 'circular');
export const CORNER_RULES: Record<string, Rule> = {
  cornerRadius: finite,
  cornerSize: sizeRule,
  style: cornerStyleRule,
};

export function cornerSizeOf(call: string, options: CornerOptions): Size {
  const { cornerRadius, cornerSize } = options;
  if ((cornerRadius === undefined) === (cornerSize === undefined)) {
    fail(call, `the options are ${describe(options)}`, 'Pass either { cornerRadius } or { cornerSize }');
  }
  return cornerSize ?? { width: cornerRadius as number, height: cornerRadius as number };
}
