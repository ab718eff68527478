import { rectOutline } from '../../geometry/outline-shapes.js';
import type { Size } from '../../geometry/point.js';
import { rect } from '../../geometry/rect.js';
import { solid } from '../../paint/paint.js';
import { parseColor } from '../../paint/parse-color.js';
import { CLEAR } from '../../paint/rgba.js';
import type { FrameContent } from '../canvas/rasteriser.js';
import { SvgDocument } from './document.js';
import { assemble } from './entries.js';
import type { SvgHost } from './host.js';
import { Layer } from './layer.js';
import { decimal } from './markup.js';
import { SvgPainter } from './svg-painter.js';

/** The text of an SVG file that is shown at `size` pixels, and whose own units are points. */
export function writeSVG(host: SvgHost, { content, scale, background }: FrameContent, { width, height }: Size): string {
  const document = new SvgDocument(host, scale);
  const bounds = rect(0, 0, width / scale, height / scale);
  const painter = new SvgPainter(document, new Layer(document, bounds, null));
  try {
    if (background) painter.fill(rectOutline(bounds), bounds, solid(parseColor(background) ?? CLEAR), false);
    content.draw(painter);
  } finally {
    document.workspace.clear();
    document.workspace.pool.clear();
  }
  const viewBox = `0 0 ${decimal(bounds.width, 6)} ${decimal(bounds.height, 6)}`;
  return document.finish({ width, height, viewBox, style: 'isolation:isolate' }, assemble(painter.layer.entries));
}
