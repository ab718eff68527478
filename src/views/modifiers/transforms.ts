import { check, checkOptions } from '../../errors/check.js';
import { boolean, finite, rule } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import type { Point, Size } from '../../geometry/point.js';
import { composeProjections, type Projection, projectionFrom, rotation3D } from '../../geometry/projection.js';
import type { Rect } from '../../geometry/rect.js';
import { type Transform, translation } from '../../geometry/transform.js';
import { pointIn, type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { Box } from '../../layout/box.js';
import { providerOf } from '../../layout/direction-node.js';
import { EffectBox, type EffectDefinition, movesUnder } from '../../layout/effect-box.js';
import { type AnyTransform, projected, toProjection } from '../../layout/projected.js';
import { isRightToLeft, type LayoutDirection, layoutDirectionKey } from '../../layout/settings.js';
import { OffsetStep } from '../../layout/steps/move-steps.js';
import { isInTransition } from '../../layout/transition-host.js';
import { anchorAt, anchorValues, UNIT } from '../../motion/units.js';
import type { Vector } from '../../motion/vector.js';
import type { Effect } from '../../render/effect.js';
import { projectionEffect as inPerspective, TransformEffect } from '../../render/effects/transform.js';
import { takesStep, withStep } from '../../shapes/chain.js';
import type { Update } from '../../state/transaction.js';
import type { Animated } from '../../tree/animated.js';
import type { EnvironmentReader } from '../../tree/environment.js';
import {
  affineValues,
  type OffsetOptions,
  rotationValues,
  type ScaleOptions,
  scaleValues,
  toOffset,
} from '../shapes/transform-arguments.js';
import type { View } from '../view.js';

const OFFSET: EffectDefinition<Point> = {
  isShift: true,
  values: ({ x, y }, box) => [(box as Box).snapOffset(isRightToLeft(box) ? -x : x), (box as Box).snapOffset(y)],
  effect: (values) => new TransformEffect(translation(values[0], values[1])),
};

/** SwiftUI folds an offset into each leaf's frame. One animator does the same, as long as all leaves agree. */
class OffsetBox extends EffectBox<Point> {
  override get shift(): Point {
    const [x, y] = (this.amount as Animated).model;
    return { x, y };
  }

  override updateFor(): Update {
    return this.unmodified.env.scope.resolve();
  }

  override glide(x: number, y: number): void {
    if (isInTransition(this)) {
      super.glide(x, y);
      return;
    }
    this.amount?.displace(x, y);
    if (this.traits.isScoped) this.willSettle(this.amount as Animated);
  }

  override willSettle(attribute: Animated): void {
    // The leaves under a transition's own offset are outside its transaction, so they could not carry the move.
    if (isInTransition(this) || movesUnder(this.child, this.updateFor().animation)) return;
    const [x, y] = attribute.jump();
    this.child.glide(x, y);
  }
}

/** Draws the view moved, and leaves the layout as it is. */
export function offset(this: View, options: OffsetOptions): View {
  const point = toOffset(options);
  return takesStep(this) ? withStep(this, new OffsetStep(point.x, point.y)) : this.wrap(OffsetBox, point, OFFSET);
}

/** A transform of content whose origin is the frame's, about the anchor that the values end with. */
function anchored(frame: Rect, values: Vector, a: number, b: number, c: number, d: number, tx = 0, ty = 0): Effect {
  const x = (values[values.length - 2] / UNIT) * frame.width;
  const y = (values[values.length - 1] / UNIT) * frame.height;
  return new TransformEffect({
    a,
    b,
    c,
    d,
    tx: tx - (a * x + c * y) + x + frame.x,
    ty: ty - (b * x + d * y) + y + frame.y,
  });
}

/** The values end with an anchor. A right-to-left layout mirrors that, and negates the values at the places `signed`. */
const transforming = (
  signed: readonly number[],
  effect: (values: Vector, frame: Rect) => Effect,
): EffectDefinition<Vector> => ({
  frame: 'origin',
  values: (values, box) =>
    isRightToLeft(box)
      ? values.map((value, at) => (at === values.length - 2 ? UNIT - value : signed.includes(at) ? 0 - value : value))
      : values,
  effect,
});

const SCALE = transforming([], (values, frame) => anchored(frame, values, values[0], 0, 0, values[1]));

/** Draws the view scaled about an anchor, the centre by default. A negative factor mirrors it. */
export function scaleEffect(this: View, factor: number | Size, options?: { anchor?: UnitPoint }): View;
export function scaleEffect(this: View, options: ScaleOptions): View;
export function scaleEffect(this: View, first: number | Size | ScaleOptions, options?: { anchor?: UnitPoint }): View {
  return this.wrap(EffectBox<Vector>, scaleValues('scaleEffect', first, options), SCALE);
}

const ROTATION = transforming([0], (values, frame) => {
  const cos = Math.cos(values[0] / UNIT);
  const sin = Math.sin(values[0] / UNIT);
  return anchored(frame, values, cos, sin, -sin, cos);
});

/** Draws the view turned about an anchor, the centre by default. A positive angle looks clockwise. */
export function rotationEffect(this: View, angle: Angle, options?: { anchor?: UnitPoint }): View {
  return this.wrap(EffectBox<Vector>, rotationValues('rotationEffect', angle, options), ROTATION);
}

const ROTATION_3D = transforming([2, 3], (values, frame) => {
  const [radians, x, y, z, perspective] = values.map((value) => value / UNIT);
  const box = { ...frame, x: 0, y: 0 };
  const turned = rotation3D(box, radians, { x, y, z }, pointIn(box, anchorAt(values, 6)), values[5], perspective);
  return inPerspective(composeProjections(projectionFrom(translation(frame.x, frame.y)), turned));
});

const objectRule = rule('{ x, y, z }', (value) => typeof value === 'object' && value !== null);

/** Draws the view turned about an axis in space. The eye is the view's longer side, divided by `perspective`, away. */
export function rotation3DEffect(
  this: View,
  angle: Angle,
  options: {
    axis: { x?: number; y?: number; z?: number } | readonly [number, number, number];
    anchor?: UnitPoint;
    anchorZ?: number;
    perspective?: number;
  },
): View {
  const call = 'rotation3DEffect';
  const rules = { axis: objectRule, anchor: unitPointRule, anchorZ: finite, perspective: finite };
  const { axis, anchor, anchorZ = 0, perspective = 1 } = checkOptions(call, options, rules, ['axis']);
  const named = Array.isArray(axis) ? { x: axis[0], y: axis[1], z: axis[2] } : (axis as Record<string, number>);
  const { x = 0, y = 0, z = 0 } = checkOptions(call, named, { x: finite, y: finite, z: finite });
  const scaled = [check(call, 'the angle', angle, angleRule).radians, x, y, z, perspective].map(
    (value) => value * UNIT,
  );
  return this.wrap(EffectBox<Vector>, [...scaled, anchorZ, ...anchorValues(anchor)], ROTATION_3D);
}

const AFFINE = transforming([1, 2, 4], (values, frame) => {
  const [a, b, c, d, tx, ty] = values;
  return anchored(frame, values, a, b, c, d, tx, ty);
});

/** Draws the view under an affine transform, about its top leading corner. */
export function transformEffect(this: View, transform: Transform): View {
  return this.wrap(EffectBox<Vector>, [...affineValues('transformEffect', transform), 0, 0], AFFINE);
}

const PROJECTION: EffectDefinition<Projection> = {
  frame: 'origin',
  values: (matrix, box) => [...matrix.map((entry) => entry * UNIT), Number(isRightToLeft(box))],
  effect: (values, frame) =>
    projected(values.map((value) => value / UNIT) as unknown as Projection, frame, values[9] > 0.5),
};

/** Draws the view under a matrix that may have perspective, about its top leading corner. */
export function projectionEffect(this: View, transform: AnyTransform): View {
  return this.wrap(EffectBox<Projection>, toProjection('projectionEffect', transform), PROJECTION);
}

const FLIP: EffectDefinition<boolean> = {
  frame: 'origin',
  values: (flips, box) => [flips && isRightToLeft(box) ? -1 : 1],
  effect: ([x], frame) => anchored(frame, anchorValues(), x, 0, 0, 1),
};

/** What is flipped as a picture must not be mirrored by its layout too. */
const directionInFlip = (flips: boolean, outer: EnvironmentReader): LayoutDirection =>
  flips ? 'leftToRight' : outer.read(layoutDirectionKey);

/** With true, draws the view as its mirror image in a right-to-left layout, as an arrow or a chart may need. */
export function flipsForRightToLeftLayoutDirection(this: View, flips: boolean): View {
  const value = check('flipsForRightToLeftLayoutDirection', 'the switch', flips, boolean);
  const content = this.wrap(providerOf(layoutDirectionKey), { value, derive: directionInFlip }, layoutDirectionKey);
  return content.wrap(EffectBox<boolean>, flips, FLIP);
}

const GROUP: EffectDefinition<null> = {
  frame: 'origin',
  effect: (_, { x, y }) => new TransformEffect(translation(x, y)),
};

class GeometryGroupBox extends EffectBox<null> {
  override get unmodified(): Box {
    return this;
  }
}

/** Animates the view's position as one, so that what is inside moves with it, even views that have just appeared. */
export function geometryGroup(this: View): View {
  return this.wrap(GeometryGroupBox, null, GROUP);
}
