import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { boolean, either, finite, fraction, oneOf, orNull, rule, wholeNumber } from '../../errors/rules.js';
import type { FontDesign } from '../../render/painter.js';
import { paintRule } from '../../styles/style.js';
import type { Font } from '../../text/font.js';
import { designRule, type FontWeight, specOf, type TextStyle, weightOf } from '../../text/font-spec.js';
import {
  amendText,
  type ImageScale,
  type LineStyle,
  type TextAlignment,
  type TextCase,
  type TextLook,
  type TextSettings,
  type TruncationMode,
  textKey,
} from '../../text/text-environment.js';
import { ProviderNode } from '../../tree/provider-node.js';
import { rendererRule, type TextRenderer } from '../text/renderer-value.js';
import type { Styled, TextLineOptions } from '../text/styled.js';
import type { View } from '../view.js';

interface Restylable {
  restyle(changes: TextLook): View;
}

/** A `Text` keeps font settings on itself, and so stays a `Text` that can be joined to others. */
function withText<Self extends View>(view: Self, changes: TextLook): Styled<Self> {
  return ((view as Partial<Restylable>).restyle?.(changes) ?? provide(view, changes)) as Styled<Self>;
}

const provide = (view: View, value: Partial<TextSettings>): View =>
  view.wrap(ProviderNode, { value, derive: amendText }, textKey);

const isOn = (call: string, isActive: boolean): boolean => check(call, 'the switch', isActive, boolean);

/** Sets the font of the text inside; null for the default. */
export function font<Self extends View>(this: Self, font: Font | TextStyle | null): Styled<Self> {
  return withText(this, { font: specOf('font', font) });
}

/** Sets the weight of the text inside; null for the font's own. */
export function fontWeight<Self extends View>(this: Self, weight: FontWeight | null): Styled<Self> {
  return withText(this, { weight: weight === null ? null : weightOf('fontWeight', weight) });
}

/** Sets the design of the system font for the text inside; null for the font's own. */
export function fontDesign<Self extends View>(this: Self, design: FontDesign | null): Styled<Self> {
  return withText(this, { design: check('fontDesign', 'the design', design, orNull(designRule)) });
}

/** Makes the text inside bold. */
export function bold<Self extends View>(this: Self, isActive = true): Styled<Self> {
  return withText(this, { weight: isOn('bold', isActive) ? 700 : null });
}

/** Makes the text inside italic. */
export function italic<Self extends View>(this: Self, isActive = true): Styled<Self> {
  return withText(this, { italic: isOn('italic', isActive) || null });
}

/** Sets the text inside in the system's fixed-width font. */
export function monospaced<Self extends View>(this: Self, isActive = true): Styled<Self> {
  return withText(this, { design: isOn('monospaced', isActive) ? 'monospaced' : null });
}

/** Gives all digits in the text inside the same width. */
export function monospacedDigit<Self extends View>(this: Self): Styled<Self> {
  return withText(this, { hasTabularDigits: true });
}

/** Adds this many points after each letter of the text inside, and keeps ligatures. */
export function kerning<Self extends View>(this: Self, kerning: number): Styled<Self> {
  return withText(this, { kerning: check('kerning', 'the amount', kerning, finite) });
}

/** Adds this many points after each letter of the text inside, and breaks ligatures. It wins over `kerning`. */
export function tracking<Self extends View>(this: Self, tracking: number): Styled<Self> {
  return withText(this, { tracking: check('tracking', 'the amount', tracking, finite) });
}

/** Raises the text inside above its baseline, or lowers it by a negative offset. Its lines grow by as much. */
export function baselineOffset<Self extends View>(this: Self, offset: number): Styled<Self> {
  return withText(this, { rise: check('baselineOffset', 'the offset', offset, finite) });
}

const [DASH, DOT] = ['1111111111', '000111'];
const PATTERNS = {
  solid: '1',
  dot: '111000',
  dash: `${DASH}00000`,
  dashDot: `${DASH}${DOT}000`,
  dashDotDot: `${DASH}${DOT}${DOT}000`,
};

function lineStyleOf(
  call: string,
  first: boolean | TextLineOptions = true,
  second?: TextLineOptions,
): LineStyle | null {
  const [isActive, options = {}] = isPlainObject(first) && !second ? [true, first] : [first as boolean, second];
  const rules = { pattern: oneOf(...Object.keys(PATTERNS)), color: orNull(paintRule) };
  const { pattern = 'solid', color } = checkOptions(call, options as TextLineOptions, rules);
  return isOn(call, isActive) ? { pattern: PATTERNS[pattern], style: color?.style } : null;
}

/** Underlines the text inside, in its own colour unless one is given. */
export function underline<Self extends View>(this: Self, options?: TextLineOptions): Styled<Self>;
export function underline<Self extends View>(this: Self, isActive: boolean, options?: TextLineOptions): Styled<Self>;
export function underline(this: View, first?: boolean | TextLineOptions, options?: TextLineOptions): View {
  return withText(this, { underline: lineStyleOf('underline', first, options) });
}

/** Draws a line through the text inside, in its own colour unless one is given. */
export function strikethrough<Self extends View>(this: Self, options?: TextLineOptions): Styled<Self>;
export function strikethrough<Self extends View>(
  this: Self,
  isActive: boolean,
  options?: TextLineOptions,
): Styled<Self>;
export function strikethrough(this: View, first?: boolean | TextLineOptions, options?: TextLineOptions): View {
  return withText(this, { strikethrough: lineStyleOf('strikethrough', first, options) });
}

/** Shows the text inside in capitals or in small letters; null for as it was written. */
export function textCase<Self extends View>(this: Self, textCase: TextCase | null): Styled<Self> {
  return withText(this, { textCase: check('textCase', 'the case', textCase, orNull(oneOf('uppercase', 'lowercase'))) });
}

const IMAGE_SCALES = { small: 0.8, medium: 1, large: 1.3 };

/** Sets the size of the icons inside, as against their font. */
export function imageScale(this: View, scale: ImageScale): View {
  check('imageScale', 'the scale', scale, oneOf(...Object.keys(IMAGE_SCALES)));
  return provide(this, { imageScale: IMAGE_SCALES[scale] });
}

/** Lets a function of yours draw the text inside, by line, by run or by glyph. */
export function textRenderer(this: View, renderer: TextRenderer): View {
  return check('textRenderer', 'the renderer', renderer, rendererRule).apply(this);
}

const limitRule = orNull(
  either(
    wholeNumber,
    rule(
      '[least, most]',
      (range) =>
        Array.isArray(range) &&
        range.length === 2 &&
        wholeNumber.accepts(range[0]) &&
        (wholeNumber.accepts(range[1]) || range[1] === Infinity) &&
        range[0] <= range[1],
    ),
  ),
);

/**
 * Limits the text inside to this many lines, 1 at least; null for no limit. It is as tall as the lower end of a range
 * however short it is, and with `reservesSpace` as tall as its limit.
 */
export function lineLimit(
  this: View,
  limit: number | readonly [least: number, most: number] | null,
  options: { reservesSpace?: boolean } = {},
): View {
  check('lineLimit', 'the limit', limit, limitRule);
  const { reservesSpace } = checkOptions('lineLimit', options, { reservesSpace: boolean });
  const [least, most] = typeof limit === 'number' ? [0, limit] : (limit ?? [0, Infinity]);
  if (most === Infinity) return provide(this, { lineLimit: null, reservedLines: least });
  return provide(this, { lineLimit: Math.max(1, most), reservedLines: reservesSpace ? most : least });
}

/** Lets the text inside shrink to this fraction of its size, so as to fit without being truncated. */
export function minimumScaleFactor(this: View, factor: number): View {
  return provide(this, { minimumScale: check('minimumScaleFactor', 'the factor', factor, fraction) });
}

/** Adds space between lines of text. As in SwiftUI, a negative spacing counts as 0. */
export function lineSpacing(this: View, spacing: number): View {
  return provide(this, { lineSpacing: Math.max(0, check('lineSpacing', 'the spacing', spacing, finite)) });
}

/** Sets how the lines of a text line up with each other. */
export function multilineTextAlignment(this: View, alignment: TextAlignment): View {
  return provide(this, {
    alignment: check('multilineTextAlignment', 'the alignment', alignment, oneOf('leading', 'center', 'trailing')),
  });
}

/** Sets where the ellipsis goes in text that does not fit. */
export function truncationMode(this: View, mode: TruncationMode): View {
  return provide(this, { truncation: check('truncationMode', 'the mode', mode, oneOf('head', 'middle', 'tail')) });
}
