import { mix, type Point } from './point.js';
import { boundsAcross, type Rect } from './rect.js';
import type { Transform } from './transform.js';

/**
 * A 3×3 matrix by rows, as in SwiftUI: [x y 1] times it is [X Y W], and the point lands on (X/W, Y/W).
 * W is positive in front of the eye, so a projection and its negative are not the same.
 */
export type Projection = readonly [number, number, number, number, number, number, number, number, number];

/** The W at which boxes are cut off. Nothing is magnified by more than its inverse. */
const NEAR_PLANE = 1e-3;

/** SwiftUI's `rotation3DEffect` on a view at `frame`. An axis of no length turns nothing. */
export function rotation3D(
  frame: Rect,
  radians: number,
  axis: { readonly x: number; readonly y: number; readonly z: number },
  anchor: Point,
  anchorZ: number,
  perspective: number,
): Projection {
  const length = Math.hypot(axis.x, axis.y, axis.z);
  const x = axis.x / (length || 1);
  const y = axis.y / (length || 1);
  const z = axis.z / (length || 1);
  const cos = length ? Math.cos(radians) : 1;
  const sin = length ? Math.sin(radians) : 0;
  const side = Math.max(frame.width, frame.height);
  const inverseEyeDistance = side > 0 ? perspective / side : 0;
  // A row of the result: the vector turned by Rodrigues' formula, seen from the eye, and moved back to the anchor.
  const row = (u: number, v: number, depth: number, weight: number): [number, number, number] => {
    const along = (x * u + y * v + z * depth) * (1 - cos);
    const w = weight - (depth * cos + (x * v - y * u) * sin + z * along) * inverseEyeDistance;
    return [
      u * cos + (y * depth - z * v) * sin + x * along + anchor.x * w,
      v * cos + (z * u - x * depth) * sin + y * along + anchor.y * w,
      w,
    ];
  };
  return [...row(1, 0, 0, 0), ...row(0, 1, 0, 0), ...row(-anchor.x, -anchor.y, -anchorZ, 1)];
}

export const projectionFrom = ({ a, b, c, d, tx, ty }: Transform): Projection => [a, b, 0, c, d, 0, tx, ty, 1];

const projectionOf = (entry: (row: number, column: number) => number): Projection =>
  [0, 1, 2, 3, 4, 5, 6, 7, 8].map((at) => entry(Math.floor(at / 3), at % 3)) as unknown as Projection;

/** The projection that applies `inner` first and `outer` after it. */
export const composeProjections = (outer: Projection, inner: Projection): Projection =>
  projectionOf(
    (row, column) =>
      inner[3 * row] * outer[column] + inner[3 * row + 1] * outer[column + 3] + inner[3 * row + 2] * outer[column + 6],
  );

/** Null when the plane is seen edge on. */
export function invertProjection(p: Projection): Projection | null {
  const at = (row: number, column: number): number => p[(row % 3) * 3 + (column % 3)];
  const cofactor = (row: number, column: number): number =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const det = p[0] * cofactor(0, 0) + p[1] * cofactor(0, 1) + p[2] * cofactor(0, 2);
  return Math.abs(det) > 1e-12 ? projectionOf((row, column) => cofactor(column, row) / det) : null;
}

const weightAt = (p: Projection, x: number, y: number): number => p[2] * x + p[5] * y + p[8];

/** Null for a point behind the eye. */
export function projectPoint(p: Projection, { x, y }: Point): Point | null {
  const w = weightAt(p, x, y);
  return w > 0 ? { x: (p[0] * x + p[3] * y + p[6]) / w, y: (p[1] * x + p[4] * y + p[7]) / w } : null;
}

/** The upright box round what lies in front of the eye. It is finite, but may be far larger than any canvas. */
export function projectRect(p: Projection, { x, y, width, height }: Rect): Rect {
  const cornersX = [x, x + width, x + width, x];
  const cornersY = [y, y, y + height, y + height];
  const xs: number[] = [];
  const ys: number[] = [];
  for (let to = 0, from = 3; to < 4; from = to++) {
    const fromGap = weightAt(p, cornersX[from], cornersY[from]) - NEAR_PLANE;
    const toGap = weightAt(p, cornersX[to], cornersY[to]) - NEAR_PLANE;
    const include = (along: number): void => {
      const point = projectPoint(p, {
        x: mix(cornersX[from], cornersX[to], along),
        y: mix(cornersY[from], cornersY[to], along),
      });
      if (!point) return;
      xs.push(point.x);
      ys.push(point.y);
    };
    if (fromGap > 0) include(0);
    if (fromGap > 0 !== toGap > 0) include(fromGap / (fromGap - toGap));
  }
  return boundsAcross(xs, ys);
}

/** The same mapping as an affine transform, or null if it has perspective or lies behind the eye. */
export function asTransform(p: Projection): Transform | null {
  const w = p[8];
  if (!(w > 0 && Math.max(Math.abs(p[2]), Math.abs(p[5])) <= 1e-9 * w)) return null;
  return { a: p[0] / w, b: p[1] / w, c: p[3] / w, d: p[4] / w, tx: p[6] / w, ty: p[7] / w };
}
