import type { Rect } from '../../geometry/rect.js';
import { compose, IDENTITY, translation } from '../../geometry/transform.js';
import { INVERT_MATRIX } from '../../paint/color-matrix.js';
import type { Drawable, RawDraw } from '../painter.js';
import { plusDarker } from '../software/plus-darker.js';
import { paintOnRaw } from './paint-on-raw.js';
import { filtered, gpuFilter, recolorLayer } from './recolor.js';
import type { TargetPainter } from './target.js';
import { READS_BACKDROP } from './workspace.js';

/** Draws on a layer and composites the result as one leaf. Colour effects act on its pixels. */
export function drawFlattened(painter: TargetPainter, bounds: Rect, draw: (layer: TargetPainter) => void): void {
  const layer = painter.openLayer(painter.pixelsUnder(bounds));
  if (!layer) return;
  const { workspace } = painter;
  const outside = workspace.dependsOnBehind;
  layer.matrices = [];
  draw(layer);
  workspace.dependsOnBehind = outside | (workspace.dependsOnBehind & READS_BACKDROP);
  painter.composite(recolorLayer(layer, painter.matrices));
}

export function drawRaw(painter: TargetPainter, frame: Rect, draw: RawDraw): void {
  if (painter.matrices.length > 0) {
    drawFlattened(painter, frame, (layer) => drawRaw(layer, frame, draw));
    return;
  }
  const { scratch } = painter.workspace;
  const region = painter.pixelsUnder(frame);
  if (region.width === 0) return;
  const own = scratch.take(region.width, region.height, true);
  const matrix = compose(translation(-region.x, -region.y), compose(painter.matrix, translation(frame.x, frame.y)));
  own.context.setTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty);
  own.context.beginPath();
  own.context.rect(0, 0, frame.width, frame.height);
  own.context.clip();
  own.context.beginPath();
  draw(own.context, (content) => paintOnRaw(painter, own, region, matrix, content));
  painter.blit(own, region);
  // What users' code costs is unknown, so it counts as much.
  painter.workspace.work += 100;
  painter.charge(frame, 100);
  // It may also have left a clip or a save behind, which this undoes.
  if (own.context.reset) own.context.reset();
  else own.canvas.width = region.width;
  scratch.give(own);
}

/** No canvas but Safari's has this blend mode. It works on a copy, since reading a page's canvas takes it off the GPU. */
export function drawPlusDarker(painter: TargetPainter, content: Drawable): void {
  const region = painter.pixelsUnder(content.bounds);
  const layer = painter.openLayer(region);
  if (!layer) return;
  layer.opacity = painter.opacity;
  content.draw(layer);
  let sum = layer.twin();
  sum.prepare(IDENTITY);
  sum.context.drawImage(painter.surface.canvas, -region.x, -region.y);
  const invert = gpuFilter(painter, [INVERT_MATRIX]);
  if (invert) {
    // Darknesses add up as the lightnesses of the negatives do.
    const negative = filtered(layer, invert);
    sum = filtered(sum, invert);
    sum.operation = 'lighter';
    sum.blit(negative.surface, negative.area);
    negative.close();
    sum = filtered(sum, invert);
  } else {
    const pixels = sum.readPixels();
    plusDarker(pixels, layer.readPixels());
    sum.context.putImageData(pixels, 0, 0);
    layer.close();
  }
  // Unlike putImageData, clearing and drawing respect the clip.
  painter.preserving(() => {
    painter.prepare(IDENTITY);
    painter.context.clearRect(region.x, region.y, region.width, region.height);
    painter.opacity = 1;
    painter.operation = 'lighter';
    painter.composite(sum);
  });
}
