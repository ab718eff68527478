import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { boolean, finite, oneOf } from '../../errors/rules.js';
import { EffectBox, type EffectDefinition, OPACITY } from '../../layout/effect-box.js';
import { colorFromVector, colorToVector } from '../../paint/oklab.js';
import { rgbaFromHex } from '../../paint/rgba.js';
import { BLEND_MODES, type BlendMode } from '../../render/blend-mode.js';
import { type Effect, NO_EFFECT } from '../../render/effect.js';
import { BlendEffect, FlattenEffect } from '../../render/effects/color.js';
import { blurEffect, ShadowEffect } from '../../render/effects/gaussian.js';
import { RECTANGLE } from '../../shapes/figure.js';
import { ShapeBox } from '../../shapes/shape-box.js';
import { type ColorSource, colorRule } from '../../styles/color-source.js';
import { type ColorStyle, colorStyle } from '../../styles/style.js';
import { colorModeRule } from '../arguments.js';
import type { View } from '../view.js';

/** Fades each leaf separately, so that overlapping children show through each other. See `compositingGroup`. */
export function opacity(this: View, opacity: number): View {
  return this.wrap(EffectBox<number>, check('opacity', 'the opacity', opacity, finite), OPACITY);
}

interface ShadowProps {
  readonly style: ColorStyle;
  readonly radius: number;
  readonly x: number;
  readonly y: number;
}

const SHADOW: EffectDefinition<ShadowProps> = {
  values: ({ style, radius, x, y }, environment) => [radius, x, y, ...colorToVector(style.resolve(environment).color)],
  effect(values): Effect {
    const color = colorFromVector(values, 3);
    return color.opacity > 0
      ? new ShadowEffect({ radius: Math.max(0, values[0]), x: values[1], y: values[2], color })
      : NO_EFFECT;
  },
};

const SHADOW_COLOR = colorStyle(rgbaFromHex(0, 0.33));
const SHADOW_RULES = { color: colorRule, radius: finite, x: finite, y: finite };

/** Gives each leaf a shadow: black at 0.33 by default. The radius is the blur's standard deviation. */
export function shadow(this: View, options: { color?: ColorSource; radius: number; x?: number; y?: number }): View {
  const { color, radius, x = 0, y = 0 } = checkOptions('shadow', options, SHADOW_RULES, ['radius']);
  return this.wrap(EffectBox<ShadowProps>, { style: color?.style ?? SHADOW_COLOR, radius, x, y }, SHADOW);
}

type BlurProps = { radius: number; opaque?: boolean };

const BLUR: EffectDefinition<BlurProps> = {
  values: ({ radius }) => [radius],
  effect: ([radius], _, { opaque }) => blurEffect(radius, opaque),
};

/** Blurs each leaf. The radius is the standard deviation. With `opaque`, the edges stay solid and do not spread. */
export function blur(this: View, options: { radius: number; opaque?: boolean }): View {
  const { radius, opaque } = checkOptions('blur', options, { radius: finite, opaque: boolean }, ['radius']);
  return this.wrap(EffectBox<BlurProps>, { radius, opaque }, BLUR);
}

const FLATTEN: EffectDefinition<null> = { effect: () => new FlattenEffect() };

/** Flattens the view into one picture, which later opacity, shadow, blur and blend modes treat as a single leaf. */
export function compositingGroup(this: View): View {
  return this.wrap(EffectBox<null>, null, FLATTEN);
}

/** Flattens the view as `compositingGroup` does, and cuts it off at its frame. With `opaque`, it is drawn on black. */
export function drawingGroup(this: View, options?: { opaque?: boolean; colorMode?: 'nonLinear' }): View {
  const rules = { opaque: boolean, colorMode: colorModeRule };
  const { opaque } = checkOptions('drawingGroup', isPlainObject(options) ? options : {}, rules) as { opaque?: boolean };
  const black = { figure: RECTANGLE, style: colorStyle(rgbaFromHex(0, Number(opaque))) };
  return (opaque === undefined ? this : this.background(this.make(ShapeBox, black))).compositingGroup().clipped();
}

const BLEND: EffectDefinition<BlendMode> = {
  effect: (_, __, mode) => (mode === 'normal' ? NO_EFFECT : new BlendEffect(mode)),
};
const blendRule = oneOf(...BLEND_MODES);

/** Sets how each leaf combines with what lies behind it, as far as the nearest `compositingGroup`. */
export function blendMode(this: View, mode: BlendMode): View {
  return this.wrap(EffectBox<BlendMode>, check('blendMode', 'the mode', mode, blendRule), BLEND);
}
