import { outset, union } from '../geometry/rect.js';
import { UNIT } from '../motion/units.js';
import type { Vector } from '../motion/vector.js';
import { colorFromVector, colorToVector } from '../paint/oklab.js';
import { type CustomPaint, customPaint, mostReach, type Paint, paintKey, STENCIL_INK } from '../paint/paint.js';
import { CLEAR } from '../paint/rgba.js';
import type { PaintDrawer } from '../render/custom-paint.js';
import { affect } from '../render/effect.js';
import { fadeEffect } from '../render/effects/color.js';
import { innerShadow } from '../render/effects/inner-shadow.js';
import type { Drawable, Shadow } from '../render/painter.js';
import { Animated } from '../tree/animated.js';
import type { EnvironmentReader } from '../tree/environment.js';
import type { Node } from '../tree/node.js';
import { type AnimatedPaint, assignPaint, MovingPaint, type PaintAnimator, shownPaint } from './animated-paint.js';
import { type ColorStyle, type Foreground, Style } from './style.js';

/** A paint with shadows under it and inside it, each list in the order written. */
interface Shadowed {
  readonly base: Paint;
  readonly drop: readonly Shadow[];
  readonly inner: readonly Shadow[];
}

const isShadowed = (paint: AnimatedPaint): paint is CustomPaint<Shadowed> =>
  !(paint instanceof MovingPaint) && paint.kind === 'custom' && paint.type === SHADOWED;

const partsOf = <Base extends AnimatedPaint>(paint: Base): Omit<Shadowed, 'base'> & { base: Base | Paint } =>
  isShadowed(paint) ? paint.data : { base: paint, drop: [], inner: [] };

const opacityOf = (paint: AnimatedPaint): number => (isShadowed(paint) ? paint.color.opacity : 1);

function shadowedPaint(data: Shadowed, opacity: number): Paint {
  const reaches = data.drop.map(({ radius, x, y }) => 3 * radius + Math.max(Math.abs(x), Math.abs(y)));
  return customPaint(SHADOWED, data, opacity, mostReach(0, data.base) + Math.max(0, ...reaches));
}

/** The numbers of one shadow: its radius, its offset and its colour. */
const STRIDE = 7;
const NO_SHADOW: Shadow = { radius: 0, x: 0, y: 0, color: CLEAR };

/** The opacity, then drop and inner shadows in turn, so that more of either only lengthen the vector. */
function pack(paint: AnimatedPaint, pairs: number): Vector {
  const { drop, inner } = partsOf(paint);
  const shadows = Array.from({ length: pairs }, (_, at) => [drop[at] ?? NO_SHADOW, inner[at] ?? NO_SHADOW]).flat();
  return [
    UNIT * opacityOf(paint),
    ...shadows.flatMap(({ radius, x, y, color }) => [radius, x, y, ...colorToVector(color)]),
  ];
}

function pairsIn(paint: AnimatedPaint): number {
  const { drop, inner } = partsOf(paint);
  return Math.max(drop.length, inner.length);
}

/** The paint underneath animates as it would alone. A shadow that comes or goes grows from nothing. */
class MovingShadows extends MovingPaint {
  private base: AnimatedPaint;
  private pairs: number;
  private readonly attribute: Animated;

  constructor(
    private readonly owner: Node,
    current: AnimatedPaint,
  ) {
    super();
    this.base = partsOf(current).base;
    this.pairs = pairsIn(current);
    this.attribute = Animated.showing(owner, pack(current, this.pairs));
  }

  take(paint: Paint): AnimatedPaint {
    this.base = assignPaint(this.base, this.owner, partsOf(paint).base);
    const added = Array<number>(2 * STRIDE * Math.max(0, pairsIn(paint) - this.pairs)).fill(0);
    if (added.length > 0) this.attribute.remap((vector) => [...vector, ...added]);
    this.pairs = Math.max(this.pairs, pairsIn(paint));
    this.attribute.set(pack(paint, this.pairs));
    return this;
  }

  get shown(): Paint {
    const values = this.attribute.shown;
    const [drop, inner] = [0, 1].map((side) =>
      Array.from({ length: this.pairs }, (_, pair): Shadow => {
        const at = 1 + STRIDE * (2 * pair + side);
        const color = colorFromVector(values, at + 3);
        return { radius: Math.max(0, values[at]), x: values[at + 1], y: values[at + 2], color };
      }).filter(({ color }) => color.opacity > 0),
    );
    return shadowedPaint({ base: shownPaint(this.base), drop, inner }, values[0] / UNIT);
  }
}

const SHADOWED: PaintDrawer<Shadowed> & PaintAnimator = {
  animate: (owner, current, next) =>
    (current instanceof MovingShadows ? current : new MovingShadows(owner, current)).take(next),

  drawing(paint, subject): Drawable {
    const { base, drop, inner } = paint.data;
    const [body, stencil] = [subject(base), subject(STENCIL_INK)];
    return affect(fadeEffect(paint.color.opacity), {
      bounds: union(body.bounds, outset(stencil.bounds, paint.reach)),
      key: stencil.key && stencil.key + paintKey(paint),
      draw(painter): void {
        // A material would blur the backdrop again for each shadow.
        for (const shadow of drop.toReversed()) painter.shadow(shadow, base.kind === 'material' ? stencil : body);
        body.draw(painter);
        for (const shadow of inner) innerShadow(shadow, stencil).draw(painter);
      },
    });
  },
};

/** A shadow whose colour may depend on the environment. */
export interface ShadowSpec extends Omit<Shadow, 'color'> {
  readonly side: 'drop' | 'inner';
  readonly color: ColorStyle;
}

export class ShadowedStyle extends Style {
  constructor(
    private readonly base: Style,
    readonly shadow: ShadowSpec,
  ) {
    super();
  }

  /** A shadow on the foreground itself goes on the one from further out. */
  override asForeground(outer: EnvironmentReader): Foreground {
    const foreground = this.base.asForeground(outer);
    return { ...foreground, base: new ShadowedStyle(foreground.base, this.shadow) };
  }

  resolve(environment: EnvironmentReader): Paint {
    const { side, color, ...place } = this.shadow;
    const under = this.base.resolve(environment);
    const parts = partsOf(under);
    const shadow = { ...place, color: color.resolve(environment).color };
    return shadowedPaint({ ...parts, [side]: [...parts[side], shadow] }, opacityOf(under));
  }
}
