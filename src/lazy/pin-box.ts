import type { Point } from '../geometry/point.js';
import { translation } from '../geometry/transform.js';
import { EffectBox, type EffectDefinition } from '../layout/effect-box.js';
import { TransformEffect } from '../render/effects/transform.js';
import { PLAIN_UPDATE, type Update } from '../state/transaction.js';
import { type Animated, assign } from '../tree/animated.js';
import type { SectionPart } from './section-node.js';

/** Which views of its sections a lazy container keeps at the edges of the viewport. */
export type Pinned = Readonly<Record<SectionPart, boolean>>;

export const PIN: EffectDefinition<null> = { effect: ([x = 0, y = 0]) => new TransformEffect(translation(x, y)) };

/** Above the rows, whatever their zIndex. */
const PINNED_LEVEL = 1e9;

/** Moves a header or a footer to where it is pinned, without layout. */
export class PinBox extends EffectBox<null> {
  isPin = false;
  private isScrolled = false;

  override get zIndex(): number {
    return this.child.zIndex + (this.isPin ? PINNED_LEVEL : 0);
  }

  override get shift(): Point {
    const [x = 0, y = 0] = this.values(false);
    return { x, y };
  }

  /** Returns whether it has moved. */
  moveTo(x: number, y: number, isScrolled: boolean): boolean {
    const { shift } = this;
    this.isScrolled = isScrolled;
    this.amount = assign(this.amount, this, [x, y]);
    return x !== shift.x || y !== shift.y;
  }

  /** It keeps step with the scrolling, or else with the view's own move in a new layout. */
  override updateFor(attribute: Animated): Update {
    if (attribute !== this.amount) return super.updateFor(attribute);
    return this.isScrolled ? PLAIN_UPDATE : this.unmodified.env.scope.resolve();
  }
}
