import {
  composeProjections,
  invertProjection,
  type Projection,
  projectionFrom,
  projectRect,
} from '../../geometry/projection.js';
import { intersection, outset, roundOut } from '../../geometry/rect.js';
import { compose, invert, meanScale, scaling, transformRect, translation } from '../../geometry/transform.js';
import type { Drawable } from '../painter.js';
import { warpPixels } from '../software/warp.js';
import type { CanvasPainter } from './canvas-painter.js';

const LONGEST_SOURCE_SIDE = 4096;

/** A canvas has no perspective, so the content is drawn flat and then resampled pixel by pixel: no mesh, no seams. */
export function drawProjected(painter: CanvasPainter, projection: Projection, content: Drawable): void {
  const { matrix } = painter;
  const { bounds } = content;
  const toContent = invertProjection(composeProjections(projectionFrom(matrix), projection));
  const toLocal = invert(matrix);
  const region = painter.pixelsUnder(projectRect(projection, outset(bounds, 2)));
  if (!toContent || !toLocal || region.width === 0) return;
  const scale = Math.min(meanScale(matrix), LONGEST_SOURCE_SIDE / Math.max(bounds.width, bounds.height));
  const toSource = scaling(scale, scale);
  const needed = transformRect(toSource, projectRect(toContent, region));
  const flatRegion = roundOut(intersection(outset(needed, 2), outset(transformRect(toSource, bounds), 1)));
  const flat = painter.openLayer(flatRegion, compose(toSource, toLocal));
  if (!flat) return;
  // What lies behind is not in the content's plane, so a material here blurs only its own layer.
  flat.under = null;
  content.draw(flat);
  const source = flat.readPixels();
  flat.close();

  const layer = painter.openLayer(region) as CanvasPainter;
  const target = layer.context.createImageData(region.width, region.height);
  const fromTarget = composeProjections(toContent, projectionFrom(translation(region.x, region.y)));
  const intoFlat = projectionFrom(compose(translation(-flatRegion.x, -flatRegion.y), toSource));
  warpPixels(source, target, composeProjections(intoFlat, fromTarget));
  layer.context.putImageData(target, 0, 0);
  painter.composite(layer);
}
