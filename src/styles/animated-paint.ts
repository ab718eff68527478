import type { Paint } from '../paint/paint.js';
import { Animated } from '../tree/animated.js';
import type { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';
import { convert, pack, SOLID, unpack, widen } from './paint-vector.js';

/** A paint that animates, in premultiplied Oklab. */
class ChangedPaint {
  private attribute: Animated | null = null;
  private basis = SOLID;

  constructor(
    private readonly owner: Node,
    private model: Paint,
  ) {}

  set(paint: Paint): void {
    const { owner, attribute, model: previous } = this;
    if (sameValue(paint, previous)) return;
    this.model = paint;
    owner.shownValueChanged();
    const isMoving = attribute !== null && !attribute.isAtRest;
    const from = isMoving ? this.basis : widen(SOLID, previous);
    const to = widen(from, paint);
    this.basis = to;
    if (!isMoving) {
      const start = pack(previous, to);
      this.attribute = Animated.between(owner, start, pack(paint, to, start));
      return;
    }
    if (to !== from) attribute.remap((vector) => convert(vector, from, to));
    attribute.set(pack(paint, to, attribute.model));
  }

  get shown(): Paint {
    const { attribute } = this;
    return !attribute || attribute.isAtRest ? this.model : unpack(attribute.shown, this.basis);
  }
}

/** A node's paint. Most never change, and those cost nothing beyond the paint itself. */
export type AnimatedPaint = Paint | ChangedPaint;

export function assignPaint(current: AnimatedPaint | undefined, owner: Node, paint: Paint): AnimatedPaint {
  if (!current || owner.isNew) return paint;
  // What painters keep for a paint, they find by the object.
  if (sameValue(current, paint)) return current;
  const changed = current instanceof ChangedPaint ? current : new ChangedPaint(owner, current);
  changed.set(paint);
  return changed;
}

export const shownPaint = (paint: AnimatedPaint): Paint => (paint instanceof ChangedPaint ? paint.shown : paint);
