import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { boolean, notNaN } from '../../errors/rules.js';
import { EffectBox, type EffectDefinition } from '../../layout/effect-box.js';
import { type Effect, NO_EFFECT } from '../../render/effect.js';
import { ClipEffect } from '../../render/effects/clip.js';
import { AnimatedFigure } from '../../shapes/animated-figure.js';
import { type Figure, type FigureSource, figureOf, RECTANGLE, roundedFigure } from '../../shapes/figure.js';
import { antialiasedRule } from '../../shapes/stroke-style.js';
import { cornerSizeFor } from '../shapes/corners.js';
import type { View } from '../view.js';

interface ClipProps {
  readonly figure: Figure;
  readonly eoFill?: boolean;
}

const FRAMED: EffectDefinition<ClipProps> = { frame: 'read', effect: () => NO_EFFECT };

class ClipBox extends EffectBox<ClipProps> {
  private readonly figure: AnimatedFigure = new AnimatedFigure(this);

  protected override update(): void {
    this.figure.set(this.props.figure);
    super.update();
  }

  /** A clip moves nothing, so layout has no need to run a custom shape's code. */
  override effect(isShown: boolean): Effect {
    const frame = isShown && this.shownFrame;
    if (!frame) return NO_EFFECT;
    return new ClipEffect(this.figure.outlineIn(frame), frame, this.props.eoFill);
  }

  protected override release(): void {
    super.release();
    this.figure.release();
  }
}

/** Shows only the part of the view inside a shape that fills its frame. */
export function clipShape(
  this: View,
  shape: FigureSource,
  options: { eoFill?: boolean; antialiased?: true } = {},
): View {
  const { eoFill } = checkOptions('clipShape', options, { eoFill: boolean, antialiased: antialiasedRule });
  return this.wrap(ClipBox, { figure: figureOf('clipShape', shape), eoFill }, FRAMED);
}

/** Shows only the part of the view inside its frame. That lies on whole pixels, so `antialiased` makes no difference. */
export function clipped(this: View, options?: { antialiased?: boolean }): View {
  if (isPlainObject(options)) checkOptions('clipped', options, { antialiased: boolean });
  return this.wrap(ClipBox, { figure: RECTANGLE }, FRAMED);
}

/**
 * Clips the view to its frame, with continuous corners of this radius.
 * @deprecated As in SwiftUI, use `clipShape(RoundedRectangle({ cornerRadius }))`.
 */
export function cornerRadius(this: View, radius: number, options?: { antialiased?: true }): View {
  if (isPlainObject(options)) checkOptions('cornerRadius', options, { antialiased: antialiasedRule });
  check('cornerRadius', 'the radius', radius, notNaN);
  return this.wrap(ClipBox, { figure: roundedFigure(cornerSizeFor(radius)) }, FRAMED);
}
