import { about, compose, scaling, translation } from '../../geometry/transform.js';
import { pointIn } from '../../geometry/unit-point.js';
import { EffectBox } from '../../layout/effect-box.js';
import { type Effect, NO_EFFECT } from '../../render/effect.js';
import { TransformEffect } from '../../render/effects/transform.js';
import { type GlassBox, glassPanesKey } from './glass-box.js';

/** The content of a pane, which travels and shrinks with it. The pane is its parent's background. */
export class RiderBox extends EffectBox<null> {
  protected override update(): void {
    if (this.env.get(glassPanesKey)) this.pipeline.followers.add(this);
    this.shownValueChanged();
  }

  override effect(isShown: boolean): Effect {
    const pane = this.parent?.boxes[1].boxes[0] as GlassBox | undefined;
    const frame = pane?.shownFrame;
    if (!isShown || !pane?.drift || !frame) return NO_EFFECT;
    const { x, y, scale } = pane.drift();
    const shrunk = about(scaling(scale, scale), pointIn(frame, 'center'));
    return x === 0 && y === 0 && scale === 1 ? NO_EFFECT : new TransformEffect(compose(translation(x, y), shrunk));
  }

  protected override release(): void {
    super.release();
    this.pipeline.followers.delete(this);
  }
}
