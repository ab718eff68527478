import type { Paint } from '../../paint/paint.js';
import { Animated } from '../../tree/animated.js';
import type { Node } from '../../tree/node.js';
import { sameValue } from '../../tree/same-value.js';
import { convert, pack, SOLID, unpack, widen } from './paint-vector.js';

/** A paint that animates, in premultiplied Oklab. It costs an attribute only once it has changed. */
export class AnimatedPaint {
  private attribute: Animated | null = null;
  private basis = SOLID;
  private readonly bornIn: number;

  constructor(
    private readonly owner: Node,
    private model: Paint,
  ) {
    this.bornIn = owner.runtime.motion.passCount;
  }

  set(paint: Paint): void {
    const { owner, attribute, model: previous } = this;
    if (sameValue(paint, previous)) return;
    this.model = paint;
    owner.shownValueChanged();
    if (this.bornIn === owner.runtime.motion.passCount) return;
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

export function assignPaint(animated: AnimatedPaint | undefined, owner: Node, paint: Paint): AnimatedPaint {
  animated?.set(paint);
  return animated ?? new AnimatedPaint(owner, paint);
}
