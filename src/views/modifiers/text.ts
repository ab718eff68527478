import { check } from '../../errors/check.js';
import { boolean, count, nonNegative, oneOf, orNull } from '../../errors/rules.js';
import type { FontDesign } from '../../render/painter.js';
import type { Font } from '../../text/font.js';
import { designRule, type FontWeight, specOf, type TextStyle, weightOf } from '../../text/font-spec.js';
import { amendText, type TextSettings, textKey } from '../../text/text-environment.js';
import type { TextAlignment } from '../../text/text-layout.js';
import type { TruncationMode } from '../../text/wrap.js';
import { ProviderNode } from '../../tree/provider-node.js';
import type { Styled } from '../text/styled.js';
import type { View } from '../view.js';

/** A `Text` keeps font settings on itself, and so stays a `Text` that can be joined to others. */
function withText<Self extends View>(view: Self, changes: Partial<TextSettings>): Styled<Self> {
  return ((view as Partial<Restylable>).restyle?.(changes) ?? provide(view, changes)) as Styled<Self>;
}

const provide = (view: View, value: Partial<TextSettings>): View =>
  view.wrap(ProviderNode, { value, derive: amendText }, textKey);

/** Sets the font of the text inside. */
export function font<Self extends View>(this: Self, font: Font | TextStyle): Styled<Self> {
  return withText(this, { font: specOf('font', font) });
}

/** Sets the weight of the text inside. */
export function fontWeight<Self extends View>(this: Self, weight: FontWeight): Styled<Self> {
  return withText(this, { weight: weightOf('fontWeight', weight) });
}

/** Sets the design of the system font for the text inside. */
export function fontDesign<Self extends View>(this: Self, design: FontDesign): Styled<Self> {
  return withText(this, { design: check('fontDesign', 'the design', design, designRule) });
}

/** Makes the text inside bold. */
export function bold<Self extends View>(this: Self, isActive = true): Styled<Self> {
  return withText(this, { weight: check('bold', 'the switch', isActive, boolean) ? 700 : undefined });
}

/** Makes the text inside italic. */
export function italic<Self extends View>(this: Self, isActive = true): Styled<Self> {
  return withText(this, { italic: check('italic', 'the switch', isActive, boolean) || undefined });
}

/** Gives all digits in the text inside the same width. */
export function monospacedDigit<Self extends View>(this: Self): Styled<Self> {
  return withText(this, { hasTabularDigits: true });
}

/** Limits the text inside to this many lines; null for no limit. */
export function lineLimit(this: View, limit: number | null): View {
  return provide(this, { lineLimit: check('lineLimit', 'the limit', limit, orNull(count)) });
}

/** Adds space between lines of text. */
export function lineSpacing(this: View, spacing: number): View {
  return provide(this, { lineSpacing: check('lineSpacing', 'the spacing', spacing, nonNegative) });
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

interface Restylable {
  restyle(changes: Partial<TextSettings>): View;
}
