import { area, intersection, isEmpty, outset, roundOut } from '../../geometry/rect.js';
import {
  compose,
  IDENTITY,
  invert,
  meanScale,
  scaling,
  type Transform,
  transformRect,
  translation,
} from '../../geometry/transform.js';
import { blurInk } from '../effects/gaussian.js';
import type { Drawable } from '../painter.js';
import { blurPixels } from '../software/blur.js';
import { boxesFor, filterFor } from '../software/blur-boxes.js';
import { hasFilter } from './backend.js';
import type { TargetPainter } from './target.js';

/** A blur below this many pixels changes nothing that shows. */
const FAINTEST_BLUR = 0.16;

/** A wide blur loses nothing at a lower resolution: the power of two to divide it by. */
export const shrinkFor = (sigma: number): number => 2 ** Math.max(0, Math.floor(Math.log2(sigma / 3)));

/** What is left to do at the lower resolution, given that shrinking and enlarging blur a little themselves. */
export const shrunkSigma = (sigma: number, shrink: number): number =>
  shrink === 1 ? sigma : Math.sqrt((sigma / shrink) ** 2 - 0.25);

export const keepsCircles = ({ a, b, c, d }: Transform): boolean =>
  Math.abs(a * a + b * b - c * c - d * d) + Math.abs(a * c + b * d) < 1e-6;

/** Returns the blurred layer, which may be another one. */
function blurLayer(painter: TargetPainter, layer: TargetPainter, sigma: number, isOpaque: boolean): TargetPainter {
  painter.workspace.work += area(layer.area) / 50;
  if ((isOpaque && painter.workspace.mode !== 'gpu') || !hasFilter(painter.backend)) {
    const pixels = layer.readPixels();
    blurPixels(pixels, sigma);
    if (isOpaque) for (let at = 3; at < pixels.data.length; at += 4) pixels.data[at] = 255;
    layer.context.putImageData(pixels, 0, 0);
    return layer;
  }
  const blurred = layer.twin();
  for (const { box, share } of boxesFor(sigma)) {
    blurred.opacity = share;
    blurred.context.filter = filterFor(box);
    blurred.blit(layer.surface, layer.area);
    blurred.operation = 'lighter';
  }
  blurred.context.filter = 'none';
  blurred.opacity = 1;
  blurred.operation = 'source-over';
  // A picture drawn over itself keeps its colours, and soon turns opaque.
  for (let pass = 0; isOpaque && pass < 5; pass++) blurred.blit(blurred.surface, blurred.area);
  layer.close();
  return blurred;
}

export function drawBlur(painter: TargetPainter, radius: number, isOpaque: boolean, content: Drawable): void {
  const { matrix, phase } = painter;
  const inverse = invert(matrix);
  const sigma = radius * meanScale(matrix);
  if (!inverse || sigma < FAINTEST_BLUR) {
    content.draw(painter);
    return;
  }
  const shrink = shrinkFor(sigma);
  // The coarse grid is tied to the picture, not to the damage. Under an uneven scale, the blur comes first.
  const toLayer = keepsCircles(matrix)
    ? compose(scaling(1 / shrink, 1 / shrink), translation(phase.x, phase.y))
    : compose(scaling(sigma / radius / shrink, sigma / radius / shrink), inverse);
  const ink = isOpaque ? content.bounds : blurInk(content.bounds, radius);
  const shown = painter.pixelsUnder(ink);
  if (shown.width === 0) return;
  const needed = outset(transformRect(toLayer, shown), (3 * sigma) / shrink + 1);
  const whole = outset(transformRect(compose(toLayer, matrix), ink), 1);
  const layer = painter.openLayer(roundOut(intersection(needed, whole)), toLayer);
  if (!layer) return;
  if (isOpaque) {
    // Gaps in the content turn black. The inset keeps that from darkening an antialiased edge.
    const gaps = outset(ink, (-radius * shrink) / sigma);
    layer.prepare(layer.matrix);
    layer.useFill('#000');
    if (!isEmpty(gaps)) layer.context.fillRect(gaps.x, gaps.y, gaps.width, gaps.height);
  }
  content.draw(layer);
  const blurred = blurLayer(painter, layer, shrunkSigma(sigma, shrink), isOpaque);
  painter.withinRect(isOpaque ? ink : shown, isOpaque ? matrix : IDENTITY, () => painter.composite(blurred));
}
