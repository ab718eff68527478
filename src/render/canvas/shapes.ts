import type { Outline } from '../../geometry/outline.js';
import type { Rect } from '../../geometry/rect.js';
import { isGradient, type Paint } from '../../paint/paint.js';
import type { Stroke } from '../painter.js';
import { shortcuts } from '../shortcuts/late.js';
import { styleFor } from './ink.js';
import type { Target } from './target.js';
import { paintPath, trace } from './trace.js';

/** Fills or strokes an outline. */
export function drawShape(target: Target, outline: Outline, frame: Rect, paint: Paint, style: Stroke | boolean): void {
  const { workspace } = target;
  // A few borders are not worth sending for the code, and users' shapes bring it.
  const { code } = shortcuts;
  if (code && workspace.mode !== 'exact') {
    code.drawQuickly(target, outline, frame, paint, style);
    return;
  }
  // At the origin a curve is widened the same way wherever it is, so a moving line does not shimmer.
  const at = target.prepareAt(target.matrix, frame, typeof style === 'object' || isGradient(paint));
  const ink = styleFor(target, paint, frame);
  workspace.work += outline.verbs.length / 2;
  trace(target.context, outline, at);
  paintPath(target, ink, style);
}
