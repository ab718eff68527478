import { EffectBox } from '../layout/effect-box.js';
import { type Effect, NO_EFFECT } from '../render/effect.js';
import { Followers } from './followers.js';
import { type GlassBox, glassPanesKey } from './glass-box.js';

/** The content of a pane, which travels and shrinks with it. The pane is its parent's background. */
export class RiderBox extends EffectBox<null> {
  protected override update(): void {
    if (this.env.get(glassPanesKey)) this.pipeline.service(Followers).boxes.add(this);
    this.shownValueChanged();
  }

  override effect(isShown: boolean): Effect {
    const pane = this.parent?.boxes[1].boxes[0] as GlassBox | undefined;
    return (isShown && pane?.drift?.()) || NO_EFFECT;
  }

  protected override release(): void {
    super.release();
    this.pipeline.service(Followers).boxes.delete(this);
  }
}
