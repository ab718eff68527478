import { checkOptions } from '../../errors/check.js';
import { finite } from '../../errors/rules.js';
import { rgbaFromHex } from '../../paint/rgba.js';
import { type ColorSource, colorRule } from '../../styles/color-source.js';
import { ShadowedStyle, type ShadowSpec } from '../../styles/shadowed-paint.js';
import { colorStyle, FOREGROUND, type PaintSource, type Style } from '../../styles/style.js';

/** A shadow for a paint's `.shadow`. As a paint itself, it is the foreground style with this shadow. */
export interface ShadowStyle extends PaintSource {
  /** Keeps other paints from passing for a shadow in the published types. */
  readonly isShadow: true;
  /** @internal */
  over(base: Style): Style;
}

interface Options {
  color?: ColorSource;
  radius: number;
  x?: number;
  y?: number;
}

class ShadowValue implements ShadowStyle {
  declare readonly isShapeStyle: true;
  declare readonly isShadow: true;
  readonly style: Style;

  constructor(private readonly shadow: ShadowSpec) {
    this.style = this.over(FOREGROUND);
  }

  over(base: Style): Style {
    return new ShadowedStyle(base, this.shadow);
  }
}

function make(side: ShadowSpec['side'], options: Options, opacity: number): ShadowStyle {
  const rules = { color: colorRule, radius: finite, x: finite, y: finite };
  const { color, radius, x = 0, y = 0 } = checkOptions(`ShadowStyle.${side}`, options, rules, ['radius']);
  const style = color?.style ?? colorStyle(rgbaFromHex(0, opacity));
  return new ShadowValue({ side, color: style, radius: Math.max(0, radius), x, y });
}

/** Shadows that belong to a paint: `Color.blue.shadow(ShadowStyle.inner({ radius: 3 }))`. */
export const ShadowStyle = {
  /** A shadow under what is painted, black at 0.33 by default. */
  drop: (options: Options): ShadowStyle => make('drop', options, 0.33),
  /** A shadow inside the edges of what is painted, black at 0.55 by default. */
  inner: (options: Options): ShadowStyle => make('inner', options, 0.55),
};
