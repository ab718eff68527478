import { checkOptions } from '../../errors/check.js';
import { finite, listOf, nonNegative, oneOf, positive } from '../../errors/rules.js';
import type { Stroke } from '../../render/painter.js';

/** How a line is drawn. The defaults are a solid line 1 wide, with butt caps and miter joins. */
export interface StrokeStyle {
  lineWidth?: number;
  lineCap?: 'butt' | 'round' | 'square';
  lineJoin?: 'miter' | 'round' | 'bevel';
  miterLimit?: number;
  /** The lengths of dashes and gaps in turn. */
  dash?: readonly number[];
  dashPhase?: number;
}

const RULES = {
  lineWidth: finite,
  lineCap: oneOf('butt', 'round', 'square'),
  lineJoin: oneOf('miter', 'round', 'bevel'),
  miterLimit: positive,
  dash: listOf(nonNegative),
  dashPhase: finite,
};

export function toStroke(call: string, style: StrokeStyle = {}): Stroke {
  const {
    lineWidth = 1,
    lineCap = 'butt',
    lineJoin = 'miter',
    miterLimit = 10,
    dash = [],
    dashPhase = 0,
  } = checkOptions(call, style, RULES);
  // Dashes of no length at all would put Cairo's context in an error state.
  return { lineWidth, lineCap, lineJoin, miterLimit, dash: dash.some((length) => length > 0) ? dash : [], dashPhase };
}
