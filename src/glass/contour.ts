import type { Outline } from '../geometry/outline.js';
import { OutlineBuilder } from '../geometry/outline-builder.js';
import type { Rect } from '../geometry/rect.js';
import type { Field } from './distance-field.js';

const FINEST_CELL = 1.5;
const MOST_CELLS_A_SIDE = 1024;
/** A melted field may be this many times steeper than a true distance. */
const STEEPEST = 1.6;

/** The outline where a field is zero, by marching squares. `bounds` must hold all of the shape. */
export function contour(field: Field, bounds: Rect): Outline {
  const cell = Math.max(FINEST_CELL, Math.max(bounds.width, bounds.height) / MOST_CELLS_A_SIDE);
  // A grid fixed to the origin keeps still parts of the outline from shimmering while others move.
  const [left, top] = [Math.floor(bounds.x / cell) - 1, Math.floor(bounds.y / cell) - 1];
  const side = 2 ** Math.ceil(Math.log2(Math.max(bounds.width, bounds.height) / cell + 4));
  const stride = side + 1;
  const values = new Map<number, number>();
  const valueAt = (corner: number): number => {
    const value =
      values.get(corner) ?? field((left + (corner % stride)) * cell, (top + Math.floor(corner / stride)) * cell)[0];
    values.set(corner, value);
    return value;
  };

  // A grid edge is named by its first corner, doubled, plus one if it runs down. Each crossing leads to the next.
  const next = new Map<number, number>();
  const march = (corner: number): void => {
    const inside = [corner, corner + 1, corner + stride + 1, corner + stride].map((one) => valueAt(one) < 0);
    const edges = [2 * corner, 2 * corner + 3, 2 * (corner + stride), 2 * corner + 1];
    for (let from = 0; from < 4; from++) {
      if (!inside[from] || inside[(from + 1) % 4]) continue;
      let to = (from + 1) % 4;
      while (!inside[(to + 1) % 4]) to = (to + 1) % 4;
      next.set(edges[from], edges[to]);
    }
  };
  // The field tells how far the outline is, so most of the area is ruled out in large squares.
  const search = (corner: number, size: number): void => {
    const half = size / 2;
    if (size === 1) march(corner);
    else if (Math.abs(valueAt(corner + half * stride + half)) <= STEEPEST * Math.SQRT2 * half * cell) {
      for (const step of [0, half, half * stride, half * stride + half]) search(corner + step, half);
    }
  };
  search(0, side);

  const builder = new OutlineBuilder();
  for (const start of next.keys()) {
    for (let edge: number | undefined = start; edge !== undefined && next.has(edge); ) {
      const [corner, isDown] = [Math.floor(edge / 2), edge % 2];
      const share = valueAt(corner) / (valueAt(corner) - valueAt(corner + (isDown ? stride : 1)));
      const x = (left + (corner % stride) + (isDown ? 0 : share)) * cell;
      const y = (top + Math.floor(corner / stride) + (isDown ? share : 0)) * cell;
      builder[edge === start ? 'moveTo' : 'lineTo'](x, y);
      const after: number | undefined = next.get(edge);
      next.delete(edge);
      edge = after;
    }
    builder.closePath();
  }
  return builder.build();
}
