import { IDENTITY } from '../../geometry/transform.js';
import type { Drawable } from '../painter.js';
import { gpuShortcuts } from '../shortcuts/late.js';
import type { Pixels } from '../software/pixels.js';
import { plusDarker } from '../software/plus-darker.js';
import { softLight } from '../software/soft-light.js';
import type { TargetPainter } from './target.js';

/** The blend modes that a canvas lacks, or has otherwise than SwiftUI. */
const OWN_BLENDS = { plusDarker, softLight };

function inSoftware(
  blend: (target: Pixels, source: Pixels) => void,
  backdrop: TargetPainter,
  source: TargetPainter,
): TargetPainter {
  const pixels = backdrop.readPixels();
  blend(pixels, source.readPixels());
  backdrop.context.putImageData(pixels, 0, 0);
  source.close();
  return backdrop;
}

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
  const result =
    gpuShortcuts(painter)?.GPU_BLENDS[mode](backdrop, layer) ?? inSoftware(OWN_BLENDS[mode], backdrop, layer);
  // Unlike putImageData, clearing and drawing respect the clip.
  painter.preserving(() => {
    painter.prepare(IDENTITY);
    painter.context.clearRect(region.x, region.y, region.width, region.height);
    painter.opacity = 1;
    painter.operation = 'lighter';
    painter.composite(result);
  });
}
