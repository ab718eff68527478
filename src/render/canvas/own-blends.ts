import { IDENTITY } from '../../geometry/transform.js';
import { INVERT_MATRIX } from '../../paint/color-matrix.js';
import type { Drawable } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import { plusDarker } from '../software/plus-darker.js';
import { softLight } from '../software/soft-light.js';
import { filtered, gpuFilter } from './recolor.js';
import type { TargetPainter } from './target.js';

type Layer = TargetPainter;

function draw(target: Layer, operation: GlobalCompositeOperation, source: Layer): Layer {
  target.operation = operation;
  target.blit(source.surface, source.area);
  return target;
}

const copyOf = (layer: Layer): Layer => draw(layer.twin(), 'source-over', layer);

function inSoftware(blend: (target: Pixels, source: Pixels) => void, backdrop: Layer, source: Layer): Layer {
  const pixels = backdrop.readPixels();
  blend(pixels, source.readPixels());
  backdrop.context.putImageData(pixels, 0, 0);
  source.close();
  return backdrop;
}

function addDarkness(backdrop: Layer, source: Layer): Layer {
  const invert = gpuFilter(backdrop, [INVERT_MATRIX]);
  if (!invert) return inSoftware(plusDarker, backdrop, source);
  // Darknesses add up as the lightnesses of the negatives do.
  const negative = filtered(source, invert);
  const sum = draw(filtered(backdrop, invert), 'lighter', negative);
  negative.close();
  return filtered(sum, invert);
}

/** On a GPU it is b² + 2s·(b − b²), in blend modes that a canvas has. */
function lightSoftly(backdrop: Layer, source: Layer): Layer {
  if (!backdrop.isOnGpu) return inSoftware(softLight, backdrop, source);
  const [rest, light] = [copyOf(backdrop), source.twin()];
  // Drawn over itself, a translucent backdrop becomes opaque and keeps its colour.
  for (let round = 0; round < 5; round++) draw(rest, 'source-over', rest);
  const lit = draw(copyOf(rest), 'multiply', rest);
  // Mid-grey changes nothing, and so stands for what the source leaves clear.
  light.flood('#808080');
  draw(draw(rest, 'difference', lit), 'multiply', draw(light, 'source-over', source));
  for (let round = 0; round < 2; round++) draw(lit, 'lighter', rest);
  draw(draw(lit, 'destination-in', backdrop), 'destination-over', source);
  for (const layer of [rest, light, backdrop, source]) layer.close();
  return lit;
}

/** The blend modes that a canvas lacks, or has otherwise than SwiftUI. Each closes both layers but the one it returns. */
const OWN_BLENDS = { plusDarker: addDarkness, softLight: lightSoftly };

/** It works on a copy of what lies behind, since reading a page's canvas takes it off the GPU. */
export function drawOwnBlend(painter: TargetPainter, mode: keyof typeof OWN_BLENDS, content: Drawable): void {
  const region = painter.pixelsUnder(content.bounds);
  const layer = painter.openLayer(region);
  if (!layer) return;
  layer.opacity = painter.opacity;
  content.draw(layer);
  const backdrop = layer.twin();
  backdrop.prepare(IDENTITY);
  backdrop.context.drawImage(painter.surface.canvas, -region.x, -region.y);
  const result = OWN_BLENDS[mode](backdrop, layer);
  // Unlike putImageData, clearing and drawing respect the clip.
  painter.preserving(() => {
    painter.prepare(IDENTITY);
    painter.context.clearRect(region.x, region.y, region.width, region.height);
    painter.opacity = 1;
    painter.operation = 'lighter';
    painter.composite(result);
  });
}
