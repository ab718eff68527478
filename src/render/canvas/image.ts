import { intersection, isEmpty, type Rect, rect } from '../../geometry/rect.js';
import type { Bitmap, Interpolation, Painter, Rendition } from '../painter.js';
import { drawFlattened } from './layers.js';
import type { TargetPainter } from './target.js';

/** A canvas keeps single precision, which is too coarse beyond this many points, as far down a long list. */
const FARTHEST_EXACT = 2 ** 15;

function renditionOf(painter: TargetPainter, bitmap: Bitmap, frame: Rect, interpolation: Interpolation): Rendition {
  if (!bitmap.render) return bitmap;
  const { a, b, c, d } = painter.matrix;
  const { x, y, width, height } = intersection(frame, painter.visible);
  return bitmap.render({
    backend: painter.backend,
    width: frame.width * Math.hypot(a, b),
    height: frame.height * Math.hypot(c, d),
    visible: rect(
      (x - frame.x) / frame.width,
      (y - frame.y) / frame.height,
      width / frame.width,
      height / frame.height,
    ),
    interpolation,
  });
}

function drawImage(painter: TargetPainter, bitmap: Bitmap, frame: Rect, interpolation: Interpolation): void {
  if (isEmpty(painter.pixelsUnder(frame))) return;
  if (painter.matrices.length > 0) {
    drawFlattened(painter, frame, (layer) => drawImage(layer, bitmap, frame, interpolation));
    return;
  }
  const { source, part = rect(0, 0, 1, 1) } = renditionOf(painter, bitmap, frame, interpolation);
  const { width, height } = frame;
  painter.charge(frame, 300);
  painter.preserving(() => {
    const { context } = painter;
    // Moving the origin changes how pixels are sampled, and with it users' goldens, so it is done only where needed.
    const isFar = Math.max(Math.abs(frame.x), Math.abs(frame.y)) > FARTHEST_EXACT;
    if (!isFar) painter.prepare(painter.matrix);
    const { x, y } = isFar ? painter.prepareAt(painter.matrix, frame, false) : frame;
    context.imageSmoothingEnabled = interpolation !== 'none';
    if (interpolation !== 'none') context.imageSmoothingQuality = interpolation;
    context.drawImage(
      source as CanvasImageSource,
      x + part.x * width,
      y + part.y * height,
      part.width * width,
      part.height * height,
    );
  });
}

export function paintImage(painter: Painter, bitmap: Bitmap, frame: Rect, interpolation: Interpolation): void {
  if (painter.image) painter.image(bitmap, frame, interpolation);
  else drawImage(painter as TargetPainter, bitmap, frame, interpolation);
}
