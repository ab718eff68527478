import {
  composeProjections,
  invertProjection,
  type Projection,
  projectionFrom,
  projectRect,
} from '../../geometry/projection.js';
import { area, intersection, isEmpty, outset, roundOut } from '../../geometry/rect.js';
import { compose, meanScale, scaling, transformRect, translation } from '../../geometry/transform.js';
import type { Drawable } from '../painter.js';
import { gpuShortcuts } from '../shortcuts/late.js';
import { type Texture, toTexture, warpPixels } from '../software/warp.js';
import { MOST_BUFFER_PIXELS } from './buffer-cache.js';
import type { TargetPainter } from './target.js';

const LONGEST_SOURCE_SIDE = 4096;

/** A canvas has no perspective, so the content is drawn flat and then resampled pixel by pixel: no mesh, no seams. */
export function drawProjected(painter: TargetPainter, projection: Projection, content: Drawable): void {
  const { matrix } = painter;
  const { bounds } = content;
  const toContent = invertProjection(composeProjections(projectionFrom(matrix), projection));
  const region = painter.pixelsUnder(projectRect(projection, outset(bounds, 2)));
  if (!toContent || region.width === 0) return;
  const scale = Math.min(meanScale(matrix), LONGEST_SOURCE_SIDE / Math.max(bounds.width, bounds.height));
  const toSource = scaling(scale, scale);
  const whole = roundOut(outset(transformRect(toSource, bounds), 1));
  // While a view turns, its flat picture usually stays the same.
  const gpu = gpuShortcuts(painter);
  const key = !gpu && area(whole) <= MOST_BUFFER_PIXELS / 2 ? content.key : null;
  const needed = outset(transformRect(toSource, projectRect(toContent, region)), 2);
  const flatRegion = key === null ? roundOut(intersection(needed, whole)) : whole;
  if (isEmpty(flatRegion)) return;
  const drawFlat = (): TargetPainter => {
    const flat = painter.openLayer(flatRegion, toSource) as TargetPainter;
    flat.matrix = flat.fromUnder;
    // What lies behind is not in the content's plane, so a material here blurs only its own layer.
    flat.under = null;
    content.draw(flat);
    return flat;
  };
  const intoFlat = projectionFrom(compose(translation(-flatRegion.x, -flatRegion.y), toSource));
  if (gpu) {
    gpu.drawTiles(painter, drawFlat(), region, composeProjections(intoFlat, toContent));
    return;
  }
  const readFlat = (): Texture => {
    const flat = drawFlat();
    const pixels = flat.readPixels();
    flat.close();
    return toTexture(pixels);
  };
  const place = `${bounds.x},${bounds.y},${scale},${painter.isSilhouette}${painter.matrices}`;
  const source = key === null ? readFlat() : painter.workspace.buffers.get(`${key}|${place}`, readFlat, area);

  const layer = painter.openLayer(region) as TargetPainter;
  painter.workspace.work += area(region) / 100;
  layer.writePixels(layer.area, (band, top) => {
    const fromBand = composeProjections(toContent, projectionFrom(translation(region.x, region.y + top)));
    warpPixels(source, band, composeProjections(intoFlat, fromBand));
  });
  painter.composite(layer);
}
