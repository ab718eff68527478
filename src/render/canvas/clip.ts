import type { Outline } from '../../geometry/outline.js';
import type { Point } from '../../geometry/point.js';
import { isEmpty, type Rect, translate } from '../../geometry/rect.js';
import { factsOf } from '../outline-facts.js';
import type { Drawable } from '../painter.js';
import { shortcuts } from '../shortcuts/late.js';
import { WORK_A_CALL } from './pen.js';
import type { TargetPainter } from './target.js';
import { trace } from './trace.js';

/** Call it inside `preserving`. */
export function clipTo(painter: TargetPainter, outline: Outline, frame: Point, eoFill: boolean): void {
  const { context, workspace } = painter;
  const at = painter.prepareAt(painter.matrix, frame, true);
  if (shortcuts.code && workspace.mode !== 'exact') shortcuts.code.traceQuickly(painter, outline, at);
  else trace(context, outline, at);
  context.clip(eoFill ? 'evenodd' : 'nonzero');
  workspace.work += 2 * WORK_A_CALL;
  painter.isClipped = true;
  painter.area = painter.pixelsUnder(translate(factsOf(outline).bounds, frame.x, frame.y), 0);
}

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
    clipTo(painter, outline, frame, eoFill);
    if (!isEmpty(painter.area)) for (const part of rest) part.draw(painter);
  });
}
