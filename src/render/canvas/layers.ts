import type { Rect } from '../../geometry/rect.js';
import { compose, translation } from '../../geometry/transform.js';
import type { RawDraw } from '../painter.js';
import { paintOnRaw } from './paint-on-raw.js';
import { recolorLayer } from './recolor.js';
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
