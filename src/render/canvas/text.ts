import type { Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { compose, scaling } from '../../geometry/transform.js';
import { isGradient, type Paint } from '../../paint/paint.js';
import type { Typeface } from '../painter.js';
import { styleFor } from './gradients.js';
import type { TargetPainter } from './target.js';

export function drawText(
  painter: TargetPainter,
  text: string,
  face: Typeface,
  origin: Point,
  frame: Rect,
  paint: Paint,
): void {
  const zoom = painter.backend.textMagnification;
  painter.useFace(face);
  painter.workspace.work += text.length / 4;
  const matrix = zoom === 1 ? painter.matrix : compose(painter.matrix, scaling(1 / zoom, 1 / zoom));
  const { x, y } = painter.prepareAt(matrix, { x: frame.x * zoom, y: frame.y * zoom }, isGradient(paint));
  painter.useFill(styleFor(painter, paint, frame, zoom));
  painter.context.fillText(text, x + origin.x * zoom, y + origin.y * zoom);
}
