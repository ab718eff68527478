import { check, checkOptions } from '../errors/check.js';
import { either, instanceOf, oneOf, positive, type Rule, rule } from '../errors/rules.js';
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

/** What modifiers such as `.bold()` lay over whichever font is in use. */
export interface FontTweaks {
  readonly weight?: number;
  readonly design?: FontDesign;
  readonly italic?: boolean;
  readonly hasTabularDigits?: boolean;
}

export interface FontSpec extends FontTweaks {
  readonly size: number;
  readonly family?: string;
  /** From one baseline to the next, where the style sets it. */
  readonly pitch?: number;
}

export const weightRule: Rule = oneOf(...Object.keys(WEIGHTS));
export const designRule: Rule = oneOf('default', 'rounded', 'serif', 'monospaced');
const styleRule = oneOf(...Object.keys(TEXT_STYLES));
export const familyRule: Rule = rule(
  'the name of a font family',
  (value) => typeof value === 'string' && /^[^"\\,\n]+$/.test(value),
);

export const weightOf = (call: string, weight: FontWeight): number =>
  WEIGHTS[check(call, 'the weight', weight, weightRule)];

/** The weight and design of a system font. */
export interface SystemFontOptions {
  weight?: FontWeight;
  design?: FontDesign;
}

/** A font: a text style such as `Font.title`, a system font of some size, or a family of your own. */
export class Font extends Value {
  static readonly largeTitle: Font = Font.system('largeTitle');
  static readonly title: Font = Font.system('title');
  static readonly title2: Font = Font.system('title2');
  static readonly title3: Font = Font.system('title3');
  static readonly headline: Font = Font.system('headline');
  static readonly body: Font = Font.system('body');
  static readonly callout: Font = Font.system('callout');
  static readonly subheadline: Font = Font.system('subheadline');
  static readonly footnote: Font = Font.system('footnote');
  static readonly caption: Font = Font.system('caption');
  static readonly caption2: Font = Font.system('caption2');

  /** @internal */
  readonly spec: FontSpec;

  private constructor(spec: FontSpec) {
    super();
    this.spec = spec;
  }

  /** The system font, in a text style or at a size in points. */
  static system(style: TextStyle, options?: SystemFontOptions): Font;
  static system(options: SystemFontOptions & { size: number }): Font;
  static system(first: TextStyle | (SystemFontOptions & { size: number }), options: SystemFontOptions = {}): Font {
    const call = 'Font.system';
    const rules = { weight: weightRule, design: designRule };
    if (typeof first !== 'string') {
      const { size, weight = 'regular', design } = checkOptions(call, first, { size: positive, ...rules }, ['size']);
      return new Font({ size, weight: WEIGHTS[weight], design });
    }
    const [size, pitch] = TEXT_STYLES[check(call, 'the style', first, styleRule)];
    const { weight = first === 'headline' ? 'semibold' : 'regular', design } = checkOptions(call, options, rules);
    return new Font({ size, pitch, weight: WEIGHTS[weight], design });
  }

  /** A family that is installed or registered with `registerFont`. The system font stands in until it arrives. */
  static custom(family: string, options: { size: number }): Font {
    check('Font.custom', 'the family', family, familyRule);
    return new Font({ family, size: checkOptions('Font.custom', options, { size: positive }, ['size']).size });
  }

  /** The same font in another weight. */
  weight(weight: FontWeight): Font {
    return new Font({ ...this.spec, weight: weightOf('font.weight', weight) });
  }

  /** The same font in bold. */
  bold(): Font {
    return this.weight('bold');
  }

  /** The same font in italics. */
  italic(): Font {
    return new Font({ ...this.spec, italic: true });
  }

  /** The system's fixed-width font at the same size. */
  monospaced(): Font {
    return new Font({ ...this.spec, family: undefined, design: 'monospaced' });
  }

  /** The same font with digits of equal width, so that a changing number holds still. */
  monospacedDigit(): Font {
    return new Font({ ...this.spec, hasTabularDigits: true });
  }
}

const fontRule = either(instanceOf(Font as never, 'a Font'), styleRule);

export function specOf(call: string, font: Font | TextStyle): FontSpec {
  check(call, 'the font', font, fontRule);
  return (typeof font === 'string' ? Font[font] : font).spec;
}
