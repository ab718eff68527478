import { check, checkOptions } from '../errors/check.js';
import { finite } from '../errors/rules.js';
import {
  composeProjections,
  invertProjection,
  type Projection,
  projectionFrom,
  projectPoint,
} from '../geometry/projection.js';
import type { Rect } from '../geometry/rect.js';
import { mirroring, scaling, type Transform, transformRule, translation } from '../geometry/transform.js';
import type { Effect } from '../render/effect.js';
import { projectionEffect, TransformEffect } from '../render/effects/transform.js';
import { cornersOf } from './coordinates.js';

/**
 * A 3 × 3 matrix for row vectors from a view's top left: [x y 1] times it is [X Y W], and the point lands on
 * (X / W, Y / W). So m31 and m32 translate, and m13 and m23 give perspective.
 */
export type ProjectionTransform = { readonly [Entry in `m${1 | 2 | 3}${1 | 2 | 3}`]: number };

/** A projection, whose missing entries are the identity's, or an affine transform. */
export type AnyTransform = Partial<ProjectionTransform> | Transform;

export const ENTRIES = 'm11 m12 m13 m21 m22 m23 m31 m32 m33'.split(' ') as (keyof ProjectionTransform)[];

export function toProjection(call: string, given: AnyTransform): Projection {
  if ((given as Transform | null)?.a !== undefined)
    return projectionFrom(check(call, 'the transform', given as Transform, transformRule));
  const rules = Object.fromEntries(ENTRIES.map((entry) => [entry, finite]));
  const matrix = checkOptions(call, given as Partial<ProjectionTransform>, rules);
  return ENTRIES.map((entry, at) => matrix[entry] ?? Number(at % 4 === 0)) as unknown as Projection;
}

/** The effect of a matrix on content whose origin is the frame's. As in SwiftUI, one that flattens the plane is ignored. */
export function projected(matrix: Projection, { x, y, width, height }: Rect, isMirrored: boolean): Effect {
  const move = translation(x, y);
  if (!invertProjection(matrix)) return new TransformEffect(move);
  // One corner behind the eye hides the whole view.
  if (cornersOf({ x: 0, y: 0, width, height }).some((corner) => !projectPoint(matrix, corner)))
    return new TransformEffect(scaling(0, 0));
  const mirror = projectionFrom(mirroring(width));
  const steps = isMirrored ? [mirror, matrix, mirror] : [matrix];
  return projectionEffect(steps.reduce(composeProjections, projectionFrom(move)));
}
