import type { Style } from '../styles/style.js';
import { type EnvironmentKey, type EnvironmentReader, environmentKey } from '../tree/environment.js';
import type { FontSpec, FontTweaks, FullFontSpec } from './font-spec.js';

/** How the lines of a text line up with each other. */
export type TextAlignment = 'leading' | 'center' | 'trailing';

/** Where the ellipsis goes when text does not fit. */
export type TruncationMode = 'head' | 'middle' | 'tail';

/** The case that all the letters of a text are shown in. */
export type TextCase = 'uppercase' | 'lowercase';

/** The size of icons beside text. */
export type ImageScale = 'small' | 'medium' | 'large';

export interface ParagraphStyle {
  readonly lineLimit: number | null;
  /** How many lines it is tall at least. */
  readonly reservedLines: number;
  readonly lineSpacing: number;
  readonly alignment: TextAlignment;
  readonly truncation: TruncationMode;
  readonly minimumScale: number;
}

/** An underline or a strikethrough. */
export interface LineStyle {
  /** A digit for each thickness along the line, 1 for ink. It repeats. */
  readonly pattern: string;
  readonly style?: Style;
}

/** What a part of a text can have set on it, or else inherits. Null undoes an inherited setting. */
export interface TextLook extends FontTweaks {
  readonly font?: FontSpec | null;
  readonly kerning?: number;
  readonly tracking?: number;
  readonly rise?: number;
  readonly underline?: LineStyle | null;
  readonly strikethrough?: LineStyle | null;
  readonly textCase?: TextCase | null;
}

/** All that text inherits, apart from its paint. */
export interface TextSettings extends ParagraphStyle, TextLook {
  /** How much larger icons are than the font would have them. */
  readonly imageScale?: number;
}

const BODY: FontSpec = { size: 17, pitch: 22 };
/** Backends refuse a font of no size. */
export const SMALLEST_FONT = 0.01;

export const textKey: EnvironmentKey<TextSettings> = environmentKey<TextSettings>({
  lineLimit: null,
  reservedLines: 0,
  lineSpacing: 0,
  alignment: 'leading',
  truncation: 'tail',
  minimumScale: 1,
});

/** Tweaks such as bold outlast a change of font further in, as they do in SwiftUI. */
export function fontOf(outer: TextLook, own: TextLook = outer): FullFontSpec {
  const {
    font: chosen = outer.font,
    weight = outer.weight,
    design = outer.design,
    italic = outer.italic,
    hasTabularDigits = outer.hasTabularDigits,
    kerning = outer.kerning,
    tracking = outer.tracking,
    rise = outer.rise,
  } = own;
  const font = chosen ?? BODY;
  return {
    family: font.family,
    size: Math.max(SMALLEST_FONT, font.size),
    pitch: font.pitch,
    weight: weight ?? font.weight ?? 400,
    design: design ?? font.design ?? 'default',
    italic: italic ?? font.italic ?? false,
    hasTabularDigits: hasTabularDigits ?? font.hasTabularDigits ?? false,
    spacing: tracking || kerning || 0,
    keepsLigatures: !tracking && !!kerning,
    rise: rise ?? 0,
  };
}

export const inheritedFont = (environment: EnvironmentReader): FullFontSpec => fontOf(environment.read(textKey));

export const amendText = (changes: Partial<TextSettings>, outer: EnvironmentReader): TextSettings => ({
  ...outer.read(textKey),
  ...changes,
});
