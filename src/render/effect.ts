import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Drawable, PaintedShape, Painter } from './painter.js';

/**
 * How an effect meets content of several leaves. It `passes` to each with no change in the result, or acts on
 * `eachLeaf` separately, as SwiftUI's shadows do, or `flattens` them into one leaf.
 */
export type Reach = 'passes' | 'eachLeaf' | 'flattens';

/** An immutable change to how content is drawn. This base changes nothing. */
export class Effect {
  get reach(): Reach {
    return 'passes';
  }

  /** Whether it must stay outside other effects to see what lies behind, as a blend mode must. */
  get isOutermost(): boolean {
    return false;
  }

  /** Whether it moves its content. */
  get moves(): boolean {
    return false;
  }

  /** What it does to the layers of ink that a later fade acts on one by one. */
  get layers(): 'keeps' | 'merges' | 'spreads' {
    return this.reach === 'eachLeaf' ? 'spreads' : 'keeps';
  }

  /** The shape that this one becomes under it, if it is still only a shape. */
  carry(shape: PaintedShape): PaintedShape | undefined {
    return this === NO_EFFECT ? shape : undefined;
  }

  /** Whether it paints all of the content's bounds and no more, so that a change of those repaints everything. */
  get fillsBounds(): boolean {
    return false;
  }

  draw(painter: Painter, content: Drawable): void {
    content.draw(painter);
  }

  /** Its part of a drawable's key; null if it has none. */
  key(_contentBounds: Rect): string | null {
    return '';
  }

  /** Where ink in this region of the content ends up. */
  ink(region: Rect): Rect {
    return this.locate(region);
  }

  /** Like `ink`, but nothing is cut off. */
  locate(region: Rect): Rect {
    return region;
  }

  /** The content whose ink can reach this region. */
  source(region: Rect): Rect {
    return region;
  }

  /** Where a point of the content is shown; null if nowhere. */
  toOuter(point: Point): Point | null {
    return point;
  }

  /** The point of the content that is shown here; null if none is. */
  toInner(point: Point): Point | null {
    return point;
  }

  /** Whether a pointer here reaches the content. */
  admits(_point: Point): boolean {
    return true;
  }
}

export const NO_EFFECT: Effect = new Effect();

export function effectKey(effect: Effect, content: Drawable): string | null {
  const own = effect.key(content.bounds);
  const inner = own === null ? null : content.key;
  return inner === null ? null : `${own}[${inner}]`;
}

/** A drawable under an effect. */
class Affected implements Drawable {
  readonly bounds: Rect;

  constructor(
    readonly effect: Effect,
    readonly content: Drawable,
  ) {
    this.bounds = effect.ink(content.bounds);
  }

  get key(): string | null {
    return effectKey(this.effect, this.content);
  }

  draw(painter: Painter): void {
    this.effect.draw(painter, this.content);
  }
}

export function affect(effect: Effect, content: Drawable): Drawable {
  if (effect === NO_EFFECT) return content;
  return content instanceof Affected && content.effect.isOutermost
    ? new Affected(content.effect, affect(effect, content.content))
    : new Affected(effect, content);
}
