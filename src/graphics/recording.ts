import { isEmpty, overlaps, type Rect } from '../geometry/rect.js';
import { IDENTITY, type Transform } from '../geometry/transform.js';
import type { BlendMode } from '../render/blend-mode.js';
import { together } from '../render/drawings.js';
import { affect } from '../render/effect.js';
import { BlendEffect, FlattenEffect, fadeEffect } from '../render/effects/color.js';
import { TransformEffect } from '../render/effects/transform.js';
import type { Drawable } from '../render/painter.js';

/** Makes a drawing when it is painted, since a symbol may have moved on since it was recorded. */
export type Step = () => Drawable;

/** What a graphics context does to each thing that it draws. */
export interface GraphicsState {
  readonly transform: Transform;
  readonly opacity: number;
  readonly blendMode: BlendMode;
  /** The clips and filters, the latest first. Each acts in the recording's own coordinates. */
  readonly styles: readonly ((content: Drawable) => Drawable)[];
  /** Covers all that the clips let through. */
  readonly clipBounds: Rect;
}

export const initialState = (clipBounds: Rect): GraphicsState => ({
  transform: IDENTITY,
  opacity: 1,
  blendMode: 'normal',
  styles: [],
  clipBounds,
});

export const transformed = (transform: Transform, content: Drawable): Drawable =>
  transform === IDENTITY ? content : affect(new TransformEffect(transform), content);

function underState({ transform, opacity, blendMode, styles }: GraphicsState, content: Drawable): Drawable {
  const styled = styles.reduce((inner, style) => style(inner), transformed(transform, content));
  const faded = affect(fadeEffect(opacity), styled);
  return blendMode === 'normal' ? faded : affect(new BlendEffect(blendMode), faded);
}

/** What has been drawn in a graphics context, as drawables that any painter can show. */
export class Recording {
  private steps: Step[] = [];
  private mayBlend = false;

  get isEmpty(): boolean {
    return this.steps.length === 0;
  }

  add(state: GraphicsState, step: Step): void {
    this.mayBlend ||= state.blendMode !== 'normal';
    this.steps.push(() => underState(state, step()));
  }

  /** All of it, back to front. Its blend modes act on whatever it is drawn over. */
  build(): Drawable {
    const parts = this.steps.map((step) => step());
    const whole = together(parts);
    return {
      bounds: whole.bounds,
      get key(): string | null {
        return whole.key;
      },
      mayBlend: this.mayBlend,
      draw: (painter) => painter.series(parts.filter(touching(painter.visible))),
    };
  }

  /** All of it as one leaf, which blends only within itself. */
  buildLayer(): Drawable {
    return affect(new FlattenEffect(), this.build());
  }

  clear(): void {
    this.steps = [];
  }
}

const touching =
  (region: Rect) =>
  ({ bounds }: Drawable): boolean =>
    !isEmpty(bounds) && overlaps(bounds, region);
