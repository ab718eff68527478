import { check } from '../../errors/check.js';
import { finite } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import { EffectBox, type EffectDefinition } from '../../layout/effect-box.js';
import { UNIT } from '../../motion/units.js';
import {
  brightnessMatrix,
  type ColorMatrix,
  contrastMatrix,
  grayscaleMatrix,
  hueRotationMatrix,
  INVERT_MATRIX,
  multiplyMatrix,
  saturationMatrix,
} from '../../paint/color-matrix.js';
import { colorFromVector, colorToVector } from '../../paint/oklab.js';
import { NO_EFFECT } from '../../render/effect.js';
import { RecolorEffect } from '../../render/effects/color.js';
import { type ColorSource, colorRule } from '../../styles/color-source.js';
import type { ColorStyle } from '../../styles/style.js';
import type { View } from '../view.js';

/** An effect of one number, which does nothing at `neutral`. */
const adjusting = (toMatrix: (amount: number) => ColorMatrix, neutral: number): EffectDefinition<number> => ({
  values: (amount) => [amount],
  effect: ([amount]) => (amount === neutral ? NO_EFFECT : new RecolorEffect(toMatrix(amount))),
});

const BRIGHTNESS = adjusting(brightnessMatrix, 0);
const CONTRAST = adjusting(contrastMatrix, 1);
const SATURATION = adjusting(saturationMatrix, 1);
const GRAYSCALE = adjusting(grayscaleMatrix, 0);
const HUE = adjusting((scaled) => hueRotationMatrix(scaled / UNIT), 0);
const INVERT = adjusting(() => INVERT_MATRIX, 0);

/** Adds an amount to each channel. */
export function brightness(this: View, amount: number): View {
  return this.wrap(EffectBox<number>, check('brightness', 'the amount', amount, finite), BRIGHTNESS);
}

/** Scales each channel's distance from mid-grey. */
export function contrast(this: View, amount: number): View {
  return this.wrap(EffectBox<number>, check('contrast', 'the amount', amount, finite), CONTRAST);
}

/** Scales each colour's distance from its grey. */
export function saturation(this: View, amount: number): View {
  return this.wrap(EffectBox<number>, check('saturation', 'the amount', amount, finite), SATURATION);
}

/** Moves each colour towards its grey: 0 leaves it and 1 is grey. */
export function grayscale(this: View, amount: number): View {
  return this.wrap(EffectBox<number>, check('grayscale', 'the amount', amount, finite), GRAYSCALE);
}

/** Turns every hue by an angle. */
export function hueRotation(this: View, angle: Angle): View {
  return this.wrap(EffectBox<number>, check('hueRotation', 'the angle', angle, angleRule).radians * UNIT, HUE);
}

/** Inverts every colour. */
export function colorInvert(this: View): View {
  return this.wrap(EffectBox<number>, 1, INVERT);
}

const MULTIPLY: EffectDefinition<ColorStyle> = {
  values: (style, environment) => colorToVector(style.resolve(environment).color),
  effect: (values) => new RecolorEffect(multiplyMatrix(colorFromVector(values))),
};

/** Multiplies every colour by this one, channel by channel. */
export function colorMultiply(this: View, color: ColorSource): View {
  return this.wrap(EffectBox<ColorStyle>, check('colorMultiply', 'the colour', color, colorRule).style, MULTIPLY);
}
