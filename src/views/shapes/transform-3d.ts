import { check } from '../../errors/check.js';
import { finite, type Rule, rule } from '../../errors/rules.js';

type Index = 1 | 2 | 3 | 4;

/** Core Animation's 4 × 4 matrix for row vectors, as plain data. `ProjectionTransform` flattens one for drawing. */
export type CATransform3D = { readonly [Entry in `m${Index}${Index}`]: number };

const INDICES = [1, 2, 3, 4] as const;

const matrixOf = (entry: (row: Index, column: Index) => number): CATransform3D =>
  Object.fromEntries(
    INDICES.flatMap((row) => INDICES.map((column) => [`m${row}${column}`, entry(row, column)])),
  ) as CATransform3D;

/** The matrix that changes nothing. Give it perspective in a copy: `{ ...CATransform3DIdentity, m34: -1 / 500 }`. */
export const CATransform3DIdentity: CATransform3D = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ matrixOf((row, column) => Number(row === column)),
);

export const transform3DRule: Rule = /* @__PURE__ */ rule(
  'finite numbers m11 to m44, as in CATransform3DIdentity',
  (value) => Object.keys(CATransform3DIdentity).every((entry) => Number.isFinite(Object(value)[entry])),
);

function concatenate(call: string, first: CATransform3D, second: CATransform3D): CATransform3D {
  for (const matrix of [first, second]) check(call, 'the transform', matrix, transform3DRule);
  return matrixOf((row, column) =>
    INDICES.reduce((sum, at) => sum + first[`m${row}${at}`] * second[`m${at}${column}`], 0),
  );
}

function checkNumbers(call: string, numbers: Record<string, number>): void {
  for (const [name, value] of Object.entries(numbers)) check(call, name, value, finite);
}

const after = (call: string, step: Partial<CATransform3D>, transform: CATransform3D): CATransform3D =>
  concatenate(call, { ...CATransform3DIdentity, ...step }, transform);

/** The first transform, and then the second. */
export function CATransform3DConcat(first: CATransform3D, second: CATransform3D): CATransform3D {
  return concatenate('CATransform3DConcat', first, second);
}

/** A move, and then the transform. */
export function CATransform3DTranslate(transform: CATransform3D, x: number, y: number, z: number): CATransform3D {
  checkNumbers('CATransform3DTranslate', { x, y, z });
  return after('CATransform3DTranslate', { m41: x, m42: y, m43: z }, transform);
}

/** A scale, and then the transform. */
export function CATransform3DScale(transform: CATransform3D, x: number, y: number, z: number): CATransform3D {
  checkNumbers('CATransform3DScale', { x, y, z });
  return after('CATransform3DScale', { m11: x, m22: y, m33: z }, transform);
}

/** A turn about an axis, and then the transform. An axis of no length turns nothing. */
export function CATransform3DRotate(
  transform: CATransform3D,
  radians: number,
  x: number,
  y: number,
  z: number,
): CATransform3D {
  checkNumbers('CATransform3DRotate', { radians, x, y, z });
  const length = Math.hypot(x, y, z);
  const [u, v, w] = [x / length, y / length, z / length];
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const rest = 1 - cos;
  // Rodrigues' formula.
  const turn = {
    m11: u * u * rest + cos,
    m12: u * v * rest + w * sin,
    m13: u * w * rest - v * sin,
    m21: v * u * rest - w * sin,
    m22: v * v * rest + cos,
    m23: v * w * rest + u * sin,
    m31: w * u * rest + v * sin,
    m32: w * v * rest - u * sin,
    m33: w * w * rest + cos,
  };
  return after('CATransform3DRotate', length > 0 ? turn : {}, transform);
}
