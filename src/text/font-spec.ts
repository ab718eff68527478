import { check } from '../errors/check.js';
import { either, instanceOf, oneOf, orNull, type Rule, rule } from '../errors/rules.js';
import type { FontDesign } from '../render/painter.js';
import { Value } from '../tree/same-value.js';

const WEIGHTS = {
  ultraLight: 100,
  thin: 200,
  light: 300,
  regular: 400,
  medium: 500,
  semibold: 600,
  bold: 700,
  heavy: 800,
  black: 900,
};

/** How thick a font's strokes are. */
export type FontWeight = keyof typeof WEIGHTS;

/** Size and line pitch, as on iOS. */
const TEXT_STYLES = {
  largeTitle: [34, 41],
  title: [28, 34],
  title2: [22, 28],
  title3: [20, 25],
  headline: [17, 22],
  body: [17, 22],
  callout: [16, 21],
  subheadline: [15, 20],
  footnote: [13, 18],
  caption: [12, 16],
  caption2: [11, 13],
};

/** The name of one of the system's text sizes. */
export type TextStyle = keyof typeof TEXT_STYLES;

/** What modifiers such as `.bold()` lay over whichever font is in use. Null gives the font's own back. */
export interface FontTweaks {
  readonly weight?: number | null;
  readonly design?: FontDesign | null;
  readonly italic?: boolean | null;
  readonly hasTabularDigits?: boolean;
}

export interface FontSpec extends FontTweaks {
  readonly size: number;
  readonly family?: string;
  /** From one baseline to the next, where the style sets it. */
  readonly pitch?: number;
  /** How much of the pitch comes from `font.leading`. */
  readonly extraPitch?: number;
}

/** A font with all that the modifiers round a text have said of it. */
export interface FullFontSpec extends FontSpec {
  readonly weight: number;
  readonly design: FontDesign;
  readonly italic: boolean;
  /** Added after each letter. */
  readonly spacing: number;
  readonly keepsLigatures: boolean;
  /** The baseline offset. */
  readonly rise: number;
}

/** Written out, since every text that changes asks it. */
export const sameSpec = (a: FullFontSpec, b: FullFontSpec): boolean =>
  a.size === b.size &&
  a.weight === b.weight &&
  a.family === b.family &&
  a.pitch === b.pitch &&
  a.design === b.design &&
  a.italic === b.italic &&
  a.hasTabularDigits === b.hasTabularDigits &&
  a.spacing === b.spacing &&
  a.keepsLigatures === b.keepsLigatures &&
  a.rise === b.rise;

export const weightRule: Rule = oneOf(...Object.keys(WEIGHTS));
export const designRule: Rule = oneOf('default', 'rounded', 'serif', 'monospaced');
export const styleRule: Rule = oneOf(...Object.keys(TEXT_STYLES));
export const familyRule: Rule = rule(
  'the name of a font family',
  (value) => typeof value === 'string' && /^[^"\\,\n]+$/.test(value),
);

export const weightOf = (call: string, weight: FontWeight): number =>
  WEIGHTS[check(call, 'the weight', weight, weightRule)];

/** One for each style, so that they compare at a glance. */
const styleSpecs: Partial<Record<TextStyle, FontSpec>> = {};

export function styleSpec(style: TextStyle): FontSpec {
  const [size, pitch] = TEXT_STYLES[style];
  styleSpecs[style] ??= { size, pitch, weight: style === 'headline' ? WEIGHTS.semibold : WEIGHTS.regular };
  return styleSpecs[style];
}

/** What a `Font` is known by. Naming that class here would put it in every page. */
export class FontValue extends Value {
  /** @internal */
  declare readonly spec: FontSpec;
}

const fontRule = orNull(either(instanceOf(FontValue, 'a Font'), styleRule));

export function specOf(call: string, font: FontValue | TextStyle | null): FontSpec | null {
  check(call, 'the font', font, fontRule);
  return typeof font === 'string' ? styleSpec(font) : (font?.spec ?? null);
}
