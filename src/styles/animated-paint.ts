import type { Paint } from '../paint/paint.js';
import { Animated } from '../tree/animated.js';
import type { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';
import { convert, pack, SOLID, unpack, widen } from './paint-vector.js';

/** A node's paint, once it has changed. */
export abstract class MovingPaint {
  abstract readonly shown: Paint;
  /** Takes the next paint, and returns what holds it. */
  abstract take(paint: Paint): AnimatedPaint;
}

/** The half of a custom paint's `type` that animates to and from it. */
export interface PaintAnimator {
  animate(owner: Node, current: AnimatedPaint, next: Paint): AnimatedPaint;
}

/** A colour, a gradient or a material that animates, in premultiplied Oklab. */
class ChangedPaint extends MovingPaint {
  private attribute: Animated | null = null;
  private basis = SOLID;

  constructor(
    private readonly owner: Node,
    private model: Paint,
  ) {
    super();
  }

  take(paint: Paint): this {
    const { owner, attribute, model: previous } = this;
    if (sameValue(paint, previous)) return this;
    this.model = paint;
    owner.shownValueChanged();
    const isMoving = attribute !== null && !attribute.isAtRest;
    const from = isMoving ? this.basis : widen(SOLID, previous);
    const to = widen(from, paint);
    this.basis = to;
    if (!isMoving) {
      const start = pack(previous, to);
      this.attribute = Animated.between(owner, start, pack(paint, to, start));
      return this;
    }
    if (to !== from) attribute.remap((vector) => convert(vector, from, to));
    attribute.set(pack(paint, to, attribute.model));
    return this;
  }

  get shown(): Paint {
    const { attribute } = this;
    return !attribute || attribute.isAtRest ? this.model : unpack(attribute.shown, this.basis);
  }
}

/** A node's paint. Most never change, and those cost nothing beyond the paint itself. */
export type AnimatedPaint = Paint | MovingPaint;

export function assignPaint(current: AnimatedPaint | undefined, owner: Node, paint: Paint): AnimatedPaint {
  if (!current || owner.isNew) return paint;
  // What painters keep for a paint, they find by the object.
  if (sameValue(current, paint)) return current;
  const { animation, tracksVelocity } = owner.env.scope.resolve();
  if (!(current instanceof MovingPaint || animation || tracksVelocity)) return paint;
  const custom = paint.kind === 'custom' ? paint : !(current instanceof MovingPaint) && current;
  if (custom && custom.kind === 'custom') return (custom.type as PaintAnimator).animate(owner, current, paint);
  return (current instanceof MovingPaint ? current : new ChangedPaint(owner, current)).take(paint);
}

export const shownPaint = (paint: AnimatedPaint): Paint => (paint instanceof MovingPaint ? paint.shown : paint);
