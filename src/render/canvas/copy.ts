import { containsRect, intersection, type Rect, rect } from '../../geometry/rect.js';
import { IDENTITY } from '../../geometry/transform.js';
import type { Surface } from './backend.js';
import type { Pen } from './pen.js';

/** A copy of fewer pixels than this is not worth a clip. */
const LEAST_TO_CLIP = 40_000;

/** Shows the part of a surface that falls in `region`, with its corner at a whole pixel. */
export function copySurface(pen: Pen, { canvas }: Surface, left: number, top: number, region: Rect): void {
  const { x, y, width, height } = intersection(region, pen.area);
  if (width === 0) return;
  const { context } = pen;
  pen.prepare(IDENTITY);
  pen.useSmoothing(false);
  if (containsRect(region, rect(left, top, canvas.width, canvas.height))) {
    context.drawImage(canvas, left, top);
    return;
  }
  if (pen.workspace.mode !== 'screen' || width * height < LEAST_TO_CLIP) {
    context.drawImage(canvas, x - left, y - top, width, height, x, y, width, height);
    return;
  }
  // On a CPU, Chromium copies a whole canvas under a clip three times as fast as a part of it.
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.drawImage(canvas, left, top);
  context.restore();
}
