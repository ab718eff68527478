import type { Outline } from '../../geometry/outline.js';
import { type Rect, rect, translate } from '../../geometry/rect.js';
import { compose, IDENTITY, meanScale, scaling, type Transform, translation } from '../../geometry/transform.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import { STENCIL_INK } from '../../paint/paint.js';
import { factsOf } from '../outline-facts.js';
import { blurExtended } from '../software/blur-extended.js';
import { recolorPixels } from '../software/recolor.js';
import { shrinkFor, shrunkSigma } from './blur.js';
import type { TargetPainter } from './target.js';

/** Copies what `painter` and the surfaces under it hold so far onto a layer. */
function gather(layer: TargetPainter, painter: TargetPainter, toLayer: Transform): void {
  if (painter.under) gather(layer, painter.under, compose(toLayer, painter.fromUnder));
  layer.prepare(toLayer);
  layer.useSmoothing(true);
  layer.context.drawImage(painter.surface.canvas, 0, 0);
}

/** Opens a layer that covers exactly `region` with about 1 / `divisor` as many pixels each way. */
function openShrunk(painter: TargetPainter, { x, y, width, height }: Rect, divisor: number): TargetPainter {
  const half = rect(0, 0, Math.ceil(width / divisor), Math.ceil(height / divisor));
  const toLayer = compose(scaling(half.width / width, half.height / height), translation(-x, -y));
  return painter.openLayer(half, toLayer) as TargetPainter;
}

/** Reads only what lies inside the shape's own bounds, so nothing outside them can make it repaint. */
export function drawBackdrop(
  painter: TargetPainter,
  outline: Outline,
  frame: Rect,
  radius: number,
  matrices: readonly ColorMatrix[],
  eoFill: boolean,
): void {
  if (painter.isSilhouette) {
    painter.fill(outline, frame, STENCIL_INK, eoFill);
    return;
  }
  const region = painter.pixelsUnder(translate(factsOf(outline).bounds, frame.x, frame.y), 0);
  if (region.width === 0) return;
  const sigma = Math.max(0, radius) * meanScale(painter.matrix);
  const shrink = shrinkFor(sigma * 1.5);
  let layer = openShrunk(painter, region, Math.min(2, shrink));
  gather(layer, painter, layer.fromUnder);
  // Halving averages four pixels exactly; one long step would skip most of them and shimmer.
  for (let done = 2; done < shrink; done *= 2) {
    const half = openShrunk(layer, layer.area, 2);
    half.prepare(IDENTITY);
    half.useSmoothing(true);
    const { width, height } = layer.area;
    half.context.drawImage(layer.surface.canvas, 0, 0, width, height, 0, 0, half.area.width, half.area.height);
    layer.close();
    layer = half;
  }
  const pixels = layer.readPixels();
  blurExtended(pixels, shrunkSigma(sigma, shrink));
  for (const matrix of [...matrices, ...painter.matrices]) recolorPixels(pixels, matrix);
  layer.close();

  // A border of repeated pixels keeps the edges from fading when the small picture is enlarged.
  const { width, height } = pixels;
  const result = painter.openLayer(rect(0, 0, width + 2, height + 2)) as TargetPainter;
  for (const [x, y] of [
    [0, 0],
    [2, 0],
    [0, 2],
    [2, 2],
    [0, 1],
    [2, 1],
    [1, 0],
    [1, 2],
    [1, 1],
  ]) {
    result.context.putImageData(pixels, x, y);
  }
  painter.preserving(() => {
    // Erasing and adding mixes old and new by coverage, even where what lies behind is translucent.
    painter.clipTo(outline, frame, eoFill);
    painter.operation = 'destination-out';
    painter.flood('#000', region);
    painter.operation = 'lighter';
    painter.prepare(IDENTITY);
    painter.useSmoothing(true);
    painter.context.drawImage(
      result.surface.canvas,
      1,
      1,
      width,
      height,
      region.x,
      region.y,
      region.width,
      region.height,
    );
  });
  result.close();
}
