import { check, checkOptions } from '../errors/check.js';
import { positive } from '../errors/rules.js';
import type { FontDesign } from '../render/painter.js';
import {
  designRule,
  type FontSpec,
  FontValue,
  type FontWeight,
  familyRule,
  styleRule,
  styleSpec,
  type TextStyle,
  weightOf,
  weightRule,
} from './font-spec.js';

/** The weight and design of a system font. */
export interface SystemFontOptions {
  weight?: FontWeight;
  design?: FontDesign;
}

/** A font: a text style such as `Font.title`, a system font of some size, or a family of your own. */
export class Font extends FontValue {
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
  override readonly spec: FontSpec;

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
      return new Font({ size, weight: weightOf(call, weight), design });
    }
    const spec = styleSpec(check(call, 'the style', first, styleRule));
    const { weight, design } = checkOptions(call, options, rules);
    return new Font({ ...spec, weight: weight ? weightOf(call, weight) : spec.weight, design });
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
