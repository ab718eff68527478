import type { Point } from '../../geometry/point.js';
import { distance } from '../../geometry/point.js';
import type { Projection } from '../../geometry/projection.js';
import { projectPoint } from '../../geometry/projection.js';
import type { Rect } from '../../geometry/rect.js';
import { rect } from '../../geometry/rect.js';
import { compose, IDENTITY, invert, transformPoint } from '../../geometry/transform.js';
import { pointIn } from '../../geometry/unit-point.js';
import type { TargetPainter } from './target.js';

/** How far a tile may put a pixel from its true place, and the shortest side worth dividing for that. */
const LARGEST_ERROR = 0.4;
const SMALLEST_TILE = 8;

/**
 * For a GPU, where resampling in software would stall. The region is cut into tiles of whole pixels, which leave no
 * seams, until an affine transform is close enough within each. `toFlat` takes the painter's pixels to the layer's.
 */
export function drawTiles(painter: TargetPainter, flat: TargetPainter, region: Rect, toFlat: Projection): void {
  const layer = painter.openLayer(region) as TargetPainter;
  const drawTile = (x: number, y: number, width: number, height: number): void => {
    const at = (across: number, down: number): Point =>
      projectPoint(toFlat, { x: x + across * width, y: y + down * height }) ?? { x: Number.NaN, y: Number.NaN };
    const [center, left, right, top, bottom] = [at(0.5, 0.5), at(0, 0.5), at(1, 0.5), at(0.5, 0), at(0.5, 1)];
    const [a, b, c, d] = [right.x - left.x, right.y - left.y, bottom.x - top.x, bottom.y - top.y];
    const fromUnit = invert({ a, b, c, d, tx: center.x - (a + c) / 2, ty: center.y - (b + d) / 2 });
    const toTile =
      fromUnit && compose({ a: width, b: 0, c: 0, d: height, tx: x - region.x, ty: y - region.y }, fromUnit);
    const tile = rect(x - region.x, y - region.y, width, height);
    const isClose = (across: number, down: number): boolean =>
      toTile !== null &&
      distance(transformPoint(toTile, at(across, down)), pointIn(tile, { x: across, y: down })) < LARGEST_ERROR;
    if (
      Math.max(width, height) > SMALLEST_TILE &&
      !(isClose(0, 0) && isClose(1, 0) && isClose(0, 1) && isClose(1, 1))
    ) {
      const [across, down] = width > height ? [width >> 1, 0] : [0, height >> 1];
      drawTile(x, y, across || width, down || height);
      drawTile(x + across, y + down, width - across, height - down);
    } else if (toTile) {
      layer.withinRect(tile, IDENTITY, () => {
        layer.prepare(toTile);
        layer.useSmoothing(true);
        layer.context.drawImage(flat.surface.canvas, 0, 0);
      });
    }
  };
  drawTile(region.x, region.y, region.width, region.height);
  flat.close();
  painter.composite(layer);
}
