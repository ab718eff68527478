import type { Point } from '../geometry/point.js';
import { type Rect, ZERO_RECT } from '../geometry/rect.js';
import type { Vector } from '../motion/vector.js';
import { type Effect, NO_EFFECT } from '../render/effect.js';
import { EffectItem } from '../render/effect-item.js';
import { fadeEffect } from '../render/effects/color.js';
import type { Item } from '../render/item.js';
import { type Animated, assign } from '../tree/animated.js';
import type { Node } from '../tree/node.js';
import type { Box } from './box.js';
import { ModifierBox } from './modifier-box.js';
import { isRightToLeft } from './settings.js';

/** All that a modifier has to say to become an animated drawing effect. */
export interface EffectDefinition<Props> {
  /** The numbers that animate. */
  values?(props: Props, box: Node): Vector;
  /** The effect for the numbers as shown. `frame` is given only to an effect that asks for it. */
  effect(values: Vector, frame: Rect, props: Props): Effect;
  /** `'read'` asks for the frame. With `'origin'`, the effect also moves the content to the frame's origin. */
  readonly frame?: 'read' | 'origin';
  /** Whether it only moves the content. SwiftUI adds all such moves up into one animated position. */
  readonly isShift?: boolean;
}

export const OPACITY: EffectDefinition<number> = {
  values: (opacity) => [opacity],
  effect: (values) => fadeEffect(values[0]),
};

/** A shift as a box shows it: towards the left in a right-to-left layout. */
export const directedShift = ([x, y]: Vector, box: Node): Vector => [isRightToLeft(box) ? 0 - x : x, y];

/** Whether every drawing in a subtree would take this animation if it moved now. */
export function movesUnder(box: Box, animation: unknown): boolean {
  if (!box.traits.isScoped || (box.unmodified === box && box.opensSpace))
    return box.env.scope.resolve().animation === animation;
  return box.paintOrder.every((child) => movesUnder(child, animation));
}

/** Draws its child under the effect that its element's subkind defines. A frame of it runs no body and no layout. */
export class EffectBox<Props = unknown> extends ModifierBox<Props> {
  protected readonly item: EffectItem = new EffectItem();
  amount: Animated | null = null;
  /** Null when the effect must be made again. */
  private prepared: Effect | null = null;
  private needsItems = true;

  get definition(): EffectDefinition<Props> {
    return this.element.subkind as EffectDefinition<Props>;
  }

  protected override get hasFrame(): boolean {
    return this.definition.frame !== undefined;
  }

  override get opensSpace(): boolean {
    return this.definition.frame === 'origin';
  }

  protected override update(_previous?: Props): void {
    const values = this.definition.values?.(this.props, this);
    if (values) this.amount = assign(this.amount, this, values);
    this.shownValueChanged();
  }

  override effect(isShown: boolean): Effect {
    const { definition } = this;
    const frame = isShown ? this.shownFrame : this.modelFrame;
    if (definition.frame && !frame) return NO_EFFECT;
    return definition.effect(this.values(isShown), frame ?? ZERO_RECT, this.props);
  }

  protected values(isShown: boolean): Vector {
    return (isShown ? this.amount?.shown : this.amount?.model) ?? [];
  }

  override collectItems(items: Item[]): void {
    items.push(this.item);
  }

  override markItemsChanged(): void {
    this.needsItems = true;
    super.shownValueChanged();
  }

  override shownValueChanged(): void {
    this.prepared = null;
    super.shownValueChanged();
  }

  override prepare(): void {
    this.prepared ??= this.effect(true);
  }

  override present(): void {
    // The frame has just dropped the animators that have finished.
    const isAnimating = Boolean(this.amount?.animator ?? (this.frame as Partial<Animated> | null)?.animator);
    this.item.setEffect(this.prepared as Effect, isAnimating);
    if (!this.needsItems) return;
    this.needsItems = false;
    const items: Item[] = [];
    super.collectItems(items);
    this.item.setChildren(items.slice());
  }

  override glide(x: number, y: number): void {
    if (!this.opensSpace) {
      super.glide(x, y);
      return;
    }
    const frame = this.animatedFrame();
    frame?.displace(x, y);
    if (frame && this.traits.isScoped) this.willSettle(frame);
  }

  /** If its space jumps, content that is under an animation of its own still glides from where it was. */
  override willSettle(attribute: Animated): void {
    const movesContent = attribute === this.frame && this.opensSpace && this.unmodified !== this;
    if (!movesContent || this.updateFor(attribute).animation || movesUnder(this.child, null)) return;
    const [x, y] = attribute.jump();
    const effect = this.effect(false);
    const [from, to] = [
      { x: 0, y: 0 },
      { x, y },
    ].map((point): Point | null => effect.toInner(point));
    if (from && to) this.child.glide(to.x - from.x, to.y - from.y);
  }
}
