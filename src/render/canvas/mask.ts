import { intersection, type Rect } from '../../geometry/rect.js';
import { isGradient } from '../../paint/paint.js';
import type { Drawable } from '../painter.js';
import { drawerOf } from './ink.js';
import type { TargetPainter } from './target.js';
import { READS_BACKDROP } from './workspace.js';

export function drawMasked(
  painter: TargetPainter,
  bounds: Rect,
  drawMask: (layer: TargetPainter) => void,
  drawContent: (layer: TargetPainter) => void,
): void {
  const layer = painter.openLayer(painter.pixelsUnder(bounds));
  const stencil = layer?.openLayer(layer.area);
  if (!layer || !stencil) return;
  const { workspace } = painter;
  const outside = workspace.dependsOnBehind;
  drawContent(layer);
  stencil.matrices = [];
  stencil.isSilhouette = true;
  drawMask(stencil);
  workspace.dependsOnBehind = outside | (workspace.dependsOnBehind & READS_BACKDROP);
  layer.operation = 'destination-in';
  layer.composite(stencil);
  painter.composite(layer);
}

/** Whether a gradient on one side of a mask found a way to draw it with no layer. */
function drawsTinted(painter: TargetPainter, sheet: Drawable, pieces: Drawable, isSheetTheMask: boolean): boolean {
  const paint = sheet.shape?.paint;
  return !!(paint && isGradient(paint) && drawerOf(paint).drawTinted?.(painter, sheet, pieces, isSheetTheMask));
}

export function drawMask(painter: TargetPainter, mask: Drawable, content: Drawable): void {
  const isDrawn =
    painter.workspace.mode !== 'exact' &&
    (drawsTinted(painter, mask, content, true) || drawsTinted(painter, content, mask, false));
  if (isDrawn) return;
  drawMasked(
    painter,
    intersection(mask.bounds, content.bounds),
    (layer) => mask.draw(layer),
    (layer) => content.draw(layer),
  );
}
