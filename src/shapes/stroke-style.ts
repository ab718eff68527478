import { checkOptions } from '../errors/check.js';
import { finite, listOf, nonNegative, oneOf, type Rule, rule } from '../errors/rules.js';
import type { Stroke } from '../render/painter.js';
import { sameValue } from '../tree/same-value.js';

/** How a line is drawn. The defaults are a solid line 1 wide, with butt caps and miter joins. */
export interface StrokeStyle {
  lineWidth?: number;
  lineCap?: 'butt' | 'round' | 'square';
  lineJoin?: 'miter' | 'round' | 'bevel';
  miterLimit?: number;
  /** The lengths of dashes and gaps in turn. */
  dash?: readonly number[];
  dashPhase?: number;
  /** Edges are always antialiased. */
  antialiased?: true;
}

export const antialiasedRule: Rule = rule('true, since a canvas always antialiases', (value) => value === true);

const RULES = {
  lineWidth: finite,
  lineCap: oneOf('butt', 'round', 'square'),
  lineJoin: oneOf('miter', 'round', 'bevel'),
  miterLimit: finite,
  dash: listOf(nonNegative),
  dashPhase: finite,
  antialiased: antialiasedRule,
};

/** A run of equal strokes is one object, by which the rasteriser knows them to be equal. */
let latest: Stroke | undefined;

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
  const dashes = dash.some((length) => length > 0) ? [...dash] : [];
  const stroke = { lineWidth, lineCap, lineJoin, miterLimit: Math.max(1, miterLimit), dash: dashes, dashPhase };
  if (!sameValue(stroke, latest)) latest = stroke;
  return latest as Stroke;
}
