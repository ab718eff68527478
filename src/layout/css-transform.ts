import type { Point } from '../geometry/point.js';
import { rect } from '../geometry/rect.js';
import type { Box } from './box.js';
import { rectOutside } from './coordinates.js';

/** The CSS transform that takes `origin`, in the coordinates that `box` is placed in, to where it is shown on the stage. */
export function cssTransform(box: Box, origin: Point): string {
  // The corners of one square fix a projection.
  const [start, across, down, far] = [0, 1, 2, 3].map((corner) =>
    rectOutside(box, rect(origin.x + (corner & 1), origin.y + (corner >> 1), 0, 0), true),
  );
  const cross = (a: Point, b: Point): number => (a.x - far.x) * (b.y - far.y) - (b.x - far.x) * (a.y - far.y);
  const area = cross(across, down);
  const column = ({ x, y }: Point, weight: number): number[] => {
    // Rounding keeps the noise of arithmetic from looking like perspective, or like a change.
    const depth = Number(((weight / area || 1) - 1).toFixed(9));
    return [x * (1 + depth) - start.x, y * (1 + depth) - start.y, 0, depth].map((one) => Number(one.toFixed(9)) || 0);
  };
  const columns = [column(across, cross(start, down)), column(down, cross(across, start))];
  return `matrix3d(${columns},0,0,1,0,${start.x},${start.y},0,1)`;
}
