import type { Rect } from '../../geometry/rect.js';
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
