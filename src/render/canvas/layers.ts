import { intersection, type Rect } from '../../geometry/rect.js';
import { compose, IDENTITY, translation } from '../../geometry/transform.js';
import type { Drawable } from '../painter.js';
import { plusDarker } from '../software/plus-darker.js';
import { recolorPixels } from '../software/recolor.js';
import type { Context } from './backend.js';
import { discard } from './surface-pool.js';
import type { TargetPainter } from './target.js';

/** Draws on a layer and composites the result as one leaf. Colour effects act on its pixels. */
export function drawFlattened(painter: TargetPainter, bounds: Rect, draw: (layer: TargetPainter) => void): void {
  const layer = painter.openLayer(painter.pixelsUnder(bounds));
  if (!layer) return;
  layer.matrices = [];
  draw(layer);
  if (painter.matrices.length > 0) {
    const pixels = layer.readPixels();
    for (const matrix of painter.matrices) recolorPixels(pixels, matrix);
    layer.context.putImageData(pixels, 0, 0);
  }
  painter.composite(layer);
}

export function drawMasked(
  painter: TargetPainter,
  bounds: Rect,
  drawMask: (layer: TargetPainter) => void,
  drawContent: (layer: TargetPainter) => void,
): void {
  const layer = painter.openLayer(painter.pixelsUnder(bounds));
  const stencil = layer?.openLayer(layer.area);
  if (!layer || !stencil) return;
  drawContent(layer);
  stencil.matrices = [];
  stencil.isSilhouette = true;
  drawMask(stencil);
  layer.operation = 'destination-in';
  layer.composite(stencil);
  painter.composite(layer);
}

export function drawMask(painter: TargetPainter, mask: Drawable, content: Drawable): void {
  drawMasked(
    painter,
    intersection(mask.bounds, content.bounds),
    (layer) => mask.draw(layer),
    (layer) => content.draw(layer),
  );
}

export function drawRaw(painter: TargetPainter, frame: Rect, draw: (context: Context) => void): void {
  drawFlattened(painter, frame, (layer) => {
    // Users' code gets a surface of its own, since it may leave a clip or a save behind.
    const own = painter.backend.createSurface(layer.area.width, layer.area.height);
    const { a, b, c, d, tx, ty } = compose(layer.matrix, translation(frame.x, frame.y));
    own.context.setTransform(a, b, c, d, tx, ty);
    own.context.beginPath();
    own.context.rect(0, 0, frame.width, frame.height);
    own.context.clip();
    own.context.beginPath();
    draw(own.context);
    layer.blit(own, layer.area);
    discard(own);
  });
}

/** No canvas but Safari's has this blend mode. */
export function drawPlusDarker(painter: TargetPainter, content: Drawable): void {
  const region = painter.pixelsUnder(content.bounds);
  const layer = painter.openLayer(region);
  if (!layer) return;
  layer.opacity = painter.opacity;
  content.draw(layer);
  const { context } = painter;
  const pixels = context.getImageData(region.x, region.y, region.width, region.height);
  plusDarker(pixels, layer.readPixels());
  layer.context.putImageData(pixels, 0, 0);
  // Unlike putImageData, clearing and drawing respect the clip.
  painter.preserving(() => {
    painter.prepare(IDENTITY);
    context.clearRect(region.x, region.y, region.width, region.height);
    painter.opacity = 1;
    painter.operation = 'lighter';
    painter.composite(layer);
  });
}
