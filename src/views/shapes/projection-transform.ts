import { check } from '../../errors/check.js';
import { composeProjections, invertProjection, type Projection } from '../../geometry/projection.js';
import { IDENTITY } from '../../geometry/transform.js';
import { withHelpers } from '../../geometry/with-helpers.js';
import {
  type AnyTransform,
  ENTRIES,
  type ProjectionTransform as Matrix,
  toProjection,
} from '../../layout/projected.js';
import { type CATransform3D, transform3DRule } from './transform-3d.js';

/** A 3 × 3 matrix, as `projectionEffect` takes it. */
export interface ProjectionTransform extends Matrix {}

/** SwiftUI's ways to ask about a matrix, and to make another. */
interface Helpers {
  readonly isIdentity: boolean;
  readonly isAffine: boolean;
  /** This transform, and then the other. */
  concatenating(other: AnyTransform): ProjectionTransform & Helpers;
  /** One that flattens the plane has no inverse, and is returned as it is. */
  inverted(): ProjectionTransform & Helpers;
}

const CALL = 'ProjectionTransform';

// Adding 0 turns -0 into 0, which tests of equality would tell apart.
const helped = (matrix: Projection): ProjectionTransform & Helpers =>
  withHelpers(Object.fromEntries(ENTRIES.map((entry, at) => [entry, matrix[at] + 0])) as Matrix, HELPERS);

const HELPERS: Helpers & ThisType<Matrix> = {
  get isIdentity(): boolean {
    return ENTRIES.every((entry, at) => this[entry] === Number(at % 4 === 0));
  },
  get isAffine(): boolean {
    return this.m13 === 0 && this.m23 === 0 && this.m33 === 1;
  },
  concatenating(other) {
    return helped(composeProjections(toProjection('transform.concatenating', other), toProjection(CALL, this)));
  },
  inverted() {
    const matrix = toProjection(CALL, this);
    return helped(invertProjection(matrix) ?? matrix);
  },
};

/** All nine entries of the matrix of an affine transform, of a 3D one seen from the front, or of the identity. */
export function ProjectionTransform(transform: AnyTransform | CATransform3D = IDENTITY): ProjectionTransform & Helpers {
  if (!('m44' in Object(transform))) return helped(toProjection(CALL, transform));
  const m = check(CALL, 'the transform', transform as CATransform3D, transform3DRule);
  return helped([m.m11, m.m12, m.m14, m.m21, m.m22, m.m24, m.m41, m.m42, m.m44]);
}
