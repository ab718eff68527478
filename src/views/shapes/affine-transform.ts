import { check, checkOptions } from '../../errors/check.js';
import { finite } from '../../errors/rules.js';
import { XY_RULES } from '../../geometry/point.js';
import {
  compose,
  IDENTITY,
  invert,
  rotation,
  scaling,
  type Transform,
  transformRule,
  translation,
} from '../../geometry/transform.js';
import { withHelpers } from '../../geometry/with-helpers.js';

/** A transform as plain data, with Core Graphics' ways to make another. Each step acts before those already there. */
export interface CGAffineTransform extends Transform {
  readonly isIdentity: boolean;
  translatedBy(options: { x?: number; y?: number }): CGAffineTransform;
  scaledBy(options: { x?: number; y?: number }): CGAffineTransform;
  /** The angle is in radians. */
  rotated(radians: number): CGAffineTransform;
  /** This transform, and then the other. */
  concatenating(other: Transform): CGAffineTransform;
  /** One that flattens the plane has no inverse, and is returned as it is. */
  inverted(): CGAffineTransform;
}

const ENTRIES = ['a', 'b', 'c', 'd', 'tx', 'ty'] as const;

// Adding 0 turns -0 into 0, which tests of equality would tell apart.
const helped = ({ a, b, c, d, tx, ty }: Transform): CGAffineTransform =>
  withHelpers({ a: a + 0, b: b + 0, c: c + 0, d: d + 0, tx: tx + 0, ty: ty + 0 }, HELPERS);

const HELPERS: Omit<CGAffineTransform, keyof Transform> & ThisType<CGAffineTransform> = {
  get isIdentity(): boolean {
    return ENTRIES.every((entry) => this[entry] === IDENTITY[entry]);
  },
  translatedBy(options) {
    const { x = 0, y = 0 } = checkOptions('transform.translatedBy', options, XY_RULES);
    return helped(compose(this, translation(x, y)));
  },
  scaledBy(options) {
    const { x = 1, y = 1 } = checkOptions('transform.scaledBy', options, XY_RULES);
    return helped(compose(this, scaling(x, y)));
  },
  rotated(radians) {
    return helped(compose(this, rotation(check('transform.rotated', 'the angle in radians', radians, finite))));
  },
  concatenating(other) {
    return helped(compose(check('transform.concatenating', 'the other transform', other, transformRule), this));
  },
  inverted() {
    return helped(invert(this) ?? this);
  },
};

type Options =
  { rotationAngle: number } | { translationX: number; y: number } | { scaleX: number; y: number } | Transform;

function make(options: Options = IDENTITY): CGAffineTransform {
  const given = options as Record<string, number>;
  const forms = [['rotationAngle'], ['translationX', 'y'], ['scaleX', 'y']];
  const names = forms.find(([name]) => name in Object(options)) ?? ENTRIES;
  checkOptions('CGAffineTransform', given, Object.fromEntries(names.map((name) => [name, finite])), names);
  if ('rotationAngle' in options) return helped(rotation(options.rotationAngle));
  if ('translationX' in options) return helped(translation(options.translationX, options.y));
  return helped('scaleX' in options ? scaling(options.scaleX, options.y) : options);
}

/** Makes an affine transform: from an angle in radians, a translation, a scale, or its six numbers. */
export const CGAffineTransform: typeof make & { readonly identity: CGAffineTransform } = /* @__PURE__ */ Object.assign(
  make,
  { identity: /* @__PURE__ */ helped(IDENTITY) },
);
