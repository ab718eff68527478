import type { Vector } from '../motion/vector.js';
import { colorFromVector, colorToVector } from '../paint/oklab.js';
import { type GradientPaint, isGradient, type Paint, solid } from '../paint/paint.js';

/**
 * What a paint's vector stands for. Its head is a material's blur and how much of that shows, then a weight and a
 * geometry for each kind of gradient. After that comes one colour, or the colours on both sides of each location.
 */
export interface Basis {
  /** The first gradient of each kind. Geometry is held relative to theirs, so a colour's is all zeros. */
  readonly kinds: readonly GradientPaint[];
  readonly locations: readonly number[];
}

export const SOLID: Basis = { kinds: [], locations: [] };

/** The half of a gradient's `type` that does this file's work in a basis with gradients. */
export interface GradientAnimator {
  widen(basis: Basis, paint: GradientPaint): Basis;
  pack(paint: Paint, basis: Basis, previous: Vector): number[];
  convert(vector: Vector, from: Basis, to: Basis): number[];
  unpack(vector: Vector, basis: Basis): Paint;
}

const animatorOf = ({ type }: GradientPaint): GradientAnimator => type as GradientAnimator;

/** A basis that can also express `paint`. */
export const widen = (basis: Basis, paint: Paint): Basis =>
  isGradient(paint) ? animatorOf(paint).widen(basis, paint) : basis;

/** The first two numbers of any paint's vector. */
export const frostOf = (paint: Paint): number[] =>
  paint.kind === 'material' ? [paint.blur, paint.color.opacity / paint.fullOpacity] : [0, 0];

/** Whatever the paint has no say in stays as it is in `previous`. */
export function pack(paint: Paint, basis: Basis, previous: Vector = []): number[] {
  if (basis === SOLID && !isGradient(paint)) return frostOf(paint).concat(colorToVector(paint.color));
  return animatorOf(basis.kinds[0]).pack(paint, basis, previous);
}

/** The same picture in a wider basis. It is linear, so it serves for velocities too. */
export const convert = (vector: Vector, from: Basis, to: Basis): number[] =>
  animatorOf(to.kinds[0]).convert(vector, from, to);

export function unpack(vector: Vector, basis: Basis): Paint {
  if (basis !== SOLID) return animatorOf(basis.kinds[0]).unpack(vector, basis);
  const color = colorFromVector(vector, 2);
  const [blur, share] = vector;
  const isMaterial = Math.min(blur, share, color.opacity) > 0;
  return isMaterial ? { kind: 'material', color, blur, fullOpacity: color.opacity / share } : solid(color);
}
