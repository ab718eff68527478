import { check, checkOptions } from '../../errors/check.js';
import { either, finite, listOf, oneOf, type Rule } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import { translate } from '../../geometry/rect.js';
import { luminanceToAlpha, PixelEffect, thresholdEffect, throughMatrix } from '../../graphics/pixel-effects.js';
import {
  brightnessMatrix,
  type ColorMatrix,
  contrastMatrix,
  grayscaleMatrix,
  hueRotationMatrix,
  multiplyMatrix,
  saturationMatrix,
} from '../../paint/color-matrix.js';
import { type Rgba, rgbaFromHex } from '../../paint/rgba.js';
import { together } from '../../render/drawings.js';
import { affect, type Effect } from '../../render/effect.js';
import { RecolorEffect } from '../../render/effects/color.js';
import { blurEffect, blurInk } from '../../render/effects/gaussian.js';
import { innerShadow } from '../../render/effects/inner-shadow.js';
import type { Drawable, Shadow } from '../../render/painter.js';
import { type ColorSource, colorRule } from '../../styles/color-source.js';
import type { EnvironmentReader } from '../../tree/environment.js';

type Apply = (content: Drawable, environment: EnvironmentReader) => Drawable;

/** A change to each thing that a graphics context draws. Make one with `GraphicsContext.Filter`. */
export class Filter {
  declare private readonly isFilter: true;

  /** @internal */
  constructor(/** @internal */ readonly apply: Apply) {}
}

/** One of these names, or several. */
export type OptionSet<Name> = Name | readonly Name[];

export const optionSet = (...names: string[]): Rule => either(oneOf(...names), listOf(oneOf(...names)));
export const has = <Name>(set: OptionSet<Name> | undefined, name: Name): boolean =>
  set === name || (Array.isArray(set) && set.includes(name));

const ofEffect = (effect: Effect): Filter => new Filter((content) => affect(effect, content));
const ofMatrix = (matrix: ColorMatrix): Filter => ofEffect(new RecolorEffect(matrix));
const amountOf = (name: string, amount: number): number => check(`Filter.${name}`, 'the amount', amount, finite);
const resolved = (color: ColorSource | undefined, environment: EnvironmentReader, blackness: number): Rgba =>
  color?.style.resolve(environment).color ?? rgbaFromHex(0, blackness);

const castBy = (shadow: Shadow, content: Drawable): Drawable => ({
  bounds: blurInk(translate(content.bounds, shadow.x, shadow.y), shadow.radius),
  key: null,
  draw: (painter) => painter.shadow(shadow, content),
});

type MatrixEntry = `${'r' | 'g' | 'b' | 'a'}${1 | 2 | 3 | 4 | 5}`;
const MATRIX_ENTRIES = /* @__PURE__ */ Array.from(
  { length: 20 },
  (_, at) => `${'rgba'[Math.floor(at / 5)]}${(at % 5) + 1}`,
);

export const FILTERS = {
  /** A Gaussian blur. With `options: 'opaque'` the edges do not spread. */
  blur(options: { radius: number; options?: OptionSet<'opaque'> }): Filter {
    checkOptions('Filter.blur', options, { radius: finite, options: optionSet('opaque') }, ['radius']);
    return ofEffect(blurEffect(options.radius, has(options.options, 'opaque')));
  },

  /** A shadow, black at 0.33 by default. `'invertsAlpha'` casts it inwards. */
  shadow(options: {
    color?: ColorSource;
    radius: number;
    x?: number;
    y?: number;
    options?: OptionSet<'shadowAbove' | 'shadowOnly' | 'invertsAlpha'>;
  }): Filter {
    const flags = optionSet('shadowAbove', 'shadowOnly', 'invertsAlpha');
    const rules = { color: colorRule, radius: finite, x: finite, y: finite, options: flags };
    const { color, radius, x = 0, y = 0, options: set } = checkOptions('Filter.shadow', options, rules, ['radius']);
    return new Filter((content, environment) => {
      const shadow = { color: resolved(color, environment, 0.33), radius: Math.max(0, radius), x, y };
      const isInner = has(set, 'invertsAlpha');
      const cast = (isInner ? innerShadow : castBy)(shadow, content);
      if (has(set, 'shadowOnly')) return cast;
      return together(isInner || has(set, 'shadowAbove') ? [content, cast] : [cast, content]);
    });
  },

  /** Paints in one colour what is this opaque, and clears the rest. After a blur, it melts shapes together. */
  alphaThreshold(options: { min: number; max?: number; color?: ColorSource }): Filter {
    const rules = { min: finite, max: finite, color: colorRule };
    const { min, max = 1, color } = checkOptions('Filter.alphaThreshold', options, rules, ['min']);
    return new Filter((content, environment) =>
      affect(thresholdEffect(min, max, resolved(color, environment, 1)), content),
    );
  },

  /** Multiplies every colour by this one. */
  colorMultiply(color: ColorSource): Filter {
    check('Filter.colorMultiply', 'the colour', color, colorRule);
    return new Filter((content, environment) =>
      affect(new RecolorEffect(multiplyMatrix(resolved(color, environment, 1))), content),
    );
  },

  /** A 4 × 5 matrix, whose entries `r1` to `a5` are the identity's where they are left out. */
  colorMatrix(matrix: Partial<Record<MatrixEntry, number>>): Filter {
    checkOptions('Filter.colorMatrix', matrix, Object.fromEntries(MATRIX_ENTRIES.map((name) => [name, finite])));
    const entries = MATRIX_ENTRIES.map((name, at) => matrix[name as MatrixEntry] ?? Number(at % 6 === 0));
    return ofEffect(new PixelEffect(throughMatrix(entries)));
  },

  /** Turns every hue by an angle. */
  hueRotation: (angle: Angle): Filter =>
    ofMatrix(hueRotationMatrix(check('Filter.hueRotation', 'the angle', angle, angleRule).radians)),
  /** Scales each colour's distance from its grey. */
  saturation: (amount: number): Filter => ofMatrix(saturationMatrix(amountOf('saturation', amount))),
  /** Adds an amount to each channel. */
  brightness: (amount: number): Filter => ofMatrix(brightnessMatrix(amountOf('brightness', amount))),
  /** Scales each channel's distance from mid-grey. */
  contrast: (amount: number): Filter => ofMatrix(contrastMatrix(amountOf('contrast', amount))),
  /** Moves each colour towards its grey. */
  grayscale: (amount: number): Filter => ofMatrix(grayscaleMatrix(amountOf('grayscale', amount))),
  /** Moves each colour towards its opposite. */
  colorInvert: (amount = 1): Filter => ofMatrix(contrastMatrix(1 - 2 * amountOf('colorInvert', amount))),

  /** Black, as opaque as the content is bright. */
  get luminanceToAlpha(): Filter {
    return ofEffect(new PixelEffect(luminanceToAlpha));
  },
};
