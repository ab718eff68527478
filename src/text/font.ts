import { check, checkOptions, isPlainObject } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { boolean, nonNegative, oneOf, orNull } from '../errors/rules.js';
import type { FontDesign } from '../render/painter.js';
import { familyCode } from './family-code.js';
import { metricsOf } from './family-metrics.js';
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
import { PageFonts } from './page-fonts.js';

/** The weight and design of a system font. */
export interface SystemFontOptions {
  weight?: FontWeight | null;
  design?: FontDesign | null;
}

const EXTRA_PITCH = { standard: 0, tight: -2, loose: 2 };

const isOn = (call: string, isActive: boolean): boolean => check(call, 'the switch', isActive, boolean);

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
  static system(
    first: TextStyle | (SystemFontOptions & { size: number }),
    options: SystemFontOptions = {},
    ...extra: []
  ): Font {
    const call = 'Font.system';
    refuseExtra(call, typeof first === 'string' ? extra : [options]);
    const rules = { weight: orNull(weightRule), design: orNull(designRule) };
    if (typeof first !== 'string') {
      const { size, weight, design } = checkOptions(call, first, { size: nonNegative, ...rules }, ['size']);
      return new Font({ size, weight: weightOf(call, weight ?? 'regular'), design });
    }
    const spec = styleSpec(check(call, 'the style', first, styleRule));
    const { weight, design } = checkOptions(call, options, rules);
    return new Font({ ...spec, weight: weight ? weightOf(call, weight) : spec.weight, design });
  }

  /** A family that is installed or registered with `registerFont`. The system font stands in until it arrives. */
  static custom(
    family: string,
    options: { size: number; relativeTo?: TextStyle } | { fixedSize: number },
    ...extra: []
  ): Font {
    const call = 'Font.custom';
    refuseExtra(call, extra);
    check(call, 'the family', family, familyRule);
    familyCode.metricsOf = metricsOf;
    familyCode.PageFonts = PageFonts;
    // Text has one size here, the default of Dynamic Type, at which all three forms give the same font.
    if (isPlainObject(options) && 'fixedSize' in options)
      return new Font({
        family,
        size: checkOptions(call, options, { fixedSize: nonNegative }, ['fixedSize']).fixedSize as number,
      });
    return new Font({
      family,
      size: checkOptions(call, options as { size: number }, { size: nonNegative, relativeTo: styleRule }, ['size'])
        .size,
    });
  }

  /** The same font in another weight. */
  weight(weight: FontWeight, ...extra: []): Font {
    refuseExtra('font.weight', extra);
    return new Font({ ...this.spec, weight: weightOf('font.weight', weight) });
  }

  /** The same font in bold. */
  bold(isActive = true): Font {
    return isOn('font.bold', isActive) ? this.weight('bold') : this;
  }

  /** The same font in italics. */
  italic(isActive = true): Font {
    return new Font({ ...this.spec, italic: isOn('font.italic', isActive) });
  }

  /** The system's fixed-width font at the same size. */
  monospaced(isActive = true): Font {
    return isOn('font.monospaced', isActive)
      ? new Font({ ...this.spec, family: undefined, design: 'monospaced' })
      : this;
  }

  /** The same text style with its lines two points closer or further apart. A font of a given size stays as it is. */
  leading(leading: 'standard' | 'tight' | 'loose'): Font {
    const { pitch, extraPitch: before = 0 } = this.spec;
    const extraPitch = EXTRA_PITCH[check('font.leading', 'the leading', leading, oneOf(...Object.keys(EXTRA_PITCH)))];
    return pitch ? new Font({ ...this.spec, pitch: pitch - before + extraPitch, extraPitch }) : this;
  }

  /** The same font with digits of equal width, so that a changing number holds still. */
  monospacedDigit(): Font {
    return new Font({ ...this.spec, hasTabularDigits: true });
  }
}
