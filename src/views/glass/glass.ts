import { check } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { instanceOf, orNull, type Rule } from '../../errors/rules.js';
import { type ColorSource, colorRule } from '../../styles/color-source.js';
import type { ColorStyle } from '../../styles/style.js';
import { Value } from '../../tree/same-value.js';

/** A kind of glass, for `.glassEffect`. */
export class Glass extends Value {
  /** Blurs and brightens what lies behind it, and has a lit rim. */
  static readonly regular: Glass = new Glass(null);

  private constructor(
    /** @internal */
    readonly style: ColorStyle | null,
  ) {
    super();
  }

  /** The same glass in a colour, or without one. */
  tint(color: ColorSource | null, ...extra: []): Glass {
    refuseExtra('glass.tint', extra);
    return new Glass(check('glass.tint', 'the colour', color, orNull(colorRule))?.style ?? null);
  }
}

export const glassRule: Rule = instanceOf(Glass as never, 'Glass.regular, or Glass.regular.tint(color)');
