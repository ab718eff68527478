import type { Outline } from '../geometry/outline.js';
import { rectOutline } from '../geometry/outline-shapes.js';
import { type Size, sameSize, ZERO_SIZE } from '../geometry/point.js';
import { rect } from '../geometry/rect.js';
import { EffectBox, type EffectDefinition } from '../layout/effect-box.js';
import { type Effect, NO_EFFECT } from '../render/effect.js';
import { ClipEffect } from '../render/effects/clip.js';
import type { ViewportBox } from './viewport-box.js';

export const SCROLL_CLIP: EffectDefinition<null> = { frame: 'read', effect: () => NO_EFFECT };

/** Clips the scroll view inside it to its viewport, unless that has been turned off. */
export class ScrollClipBox extends EffectBox<null> {
  private outline: Outline | undefined;
  private outlined: Size = ZERO_SIZE;

  override effect(isShown: boolean): Effect {
    const scroll = this.child as ViewportBox;
    const frame = isShown && !scroll.options.isClipDisabled && this.shownFrame;
    if (!frame) return NO_EFFECT;
    const viewport = scroll.withSafeArea(frame);
    if (!this.outline || !sameSize(viewport, this.outlined))
      this.outline = rectOutline(rect(0, 0, viewport.width, viewport.height));
    this.outlined = viewport;
    return new ClipEffect(this.outline, viewport);
  }
}
