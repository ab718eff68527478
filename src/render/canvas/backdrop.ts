import type { Outline } from '../../geometry/outline.js';
import { outset, type Rect, rect, translate } from '../../geometry/rect.js';
import { compose, IDENTITY, meanScale, scaling, type Transform, translation } from '../../geometry/transform.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import { STENCIL_INK } from '../../paint/paint.js';
import { factsOf } from '../outline-facts.js';
import { gpuShortcuts } from '../shortcuts/late.js';
import { blurExtended } from '../software/blur-extended.js';
import { recolorPixels } from '../software/recolor.js';
import { wordsOf } from '../software/words.js';
import { shrinkFor, shrunkSigma } from './blur.js';
import { clipTo } from './clip.js';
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

/** A blurred layer, inside a border of repeated pixels that keeps its edges from fading when it is enlarged. */
interface Frosted {
  readonly result: TargetPainter;
  readonly border: number;
  /** True only if it is known to be. */
  readonly isOpaque: boolean;
}

/** Closes a layer, and returns a copy of it whose edge pixels go on for a way. */
function extended(layer: TargetPainter, border: number): TargetPainter {
  const { width, height } = layer.area;
  const result = layer.openLayer(outset(layer.area, border)) as TargetPainter;
  // Each slice is a start and a length in the layer, and then in the copy.
  const slices = (length: number): number[][] => [
    [0, 1, 0, border],
    [0, length, border, length],
    [length - 1, 1, border + length, border],
  ];
  result.prepare(IDENTITY);
  result.useSmoothing(false);
  for (const [x, across, left, wide] of slices(width))
    for (const [y, down, top, tall] of slices(height))
      result.context.drawImage(layer.surface.canvas, x, y, across, down, left, top, wide, tall);
  layer.close();
  return result;
}

function blurInSoftware(layer: TargetPainter, sigma: number, matrices: readonly ColorMatrix[]): Frosted {
  const pixels = layer.readPixels();
  blurExtended(pixels, sigma);
  for (const matrix of matrices) recolorPixels(pixels, matrix);
  layer.context.putImageData(pixels, 0, 0);
  return { result: extended(layer, 1), border: 1, isOpaque: wordsOf(pixels).every((word) => word >> 24 === -1) };
}

function blurOnGpu(layer: TargetPainter, sigma: number, matrices: readonly ColorMatrix[]): Frosted | undefined {
  const gpu = gpuShortcuts(layer);
  const filter = gpu?.gpuFilter(layer, matrices);
  if (!gpu || filter === undefined) return undefined;
  const border = Math.ceil(3 * sigma) + 1;
  return { result: gpu.filtered(extended(layer, border), `blur(${sigma}px) ${filter}`), border, isOpaque: false };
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
  const { width, height } = layer.area;
  const colors = [...matrices, ...painter.matrices];
  const soft = shrunkSigma(sigma, shrink);
  const { result, border, isOpaque } = blurOnGpu(layer, soft, colors) ?? blurInSoftware(layer, soft, colors);
  painter.preserving(() => {
    clipTo(painter, outline, frame, eoFill);
    painter.operation = 'source-over';
    // Erasing and adding mixes old and new by coverage, even where what lies behind is translucent.
    if (!isOpaque || painter.workspace.mode === 'exact') {
      painter.operation = 'destination-out';
      painter.flood('#000', region);
      painter.operation = 'lighter';
    }
    painter.prepare(IDENTITY);
    painter.useSmoothing(true);
    painter.context.drawImage(
      result.surface.canvas,
      border,
      border,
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
