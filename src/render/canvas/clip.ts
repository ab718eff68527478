import type { Outline } from '../../geometry/outline.js';
import { isEmpty, type Rect } from '../../geometry/rect.js';
import type { Drawable } from '../painter.js';
import { shortcuts } from '../shortcuts/late.js';
import type { TargetPainter } from './target.js';

export function drawClipped(
  painter: TargetPainter,
  outline: Outline,
  frame: Rect,
  eoFill: boolean,
  content: Drawable,
): void {
  const code = painter.workspace.mode !== 'exact' && shortcuts.get();
  const rest = code ? code.drawUnclipped(painter, outline, frame, content) : [content];
  if (rest.length === 0) return;
  painter.preserving(() => {
    painter.clipTo(outline, frame, eoFill);
    if (!isEmpty(painter.area)) for (const part of rest) part.draw(painter);
  });
}
