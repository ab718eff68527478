import { outset, type Rect, rect, roundOut, translate } from '../../geometry/rect.js';
import { compose, IDENTITY, scaling, type Transform, translation } from '../../geometry/transform.js';
import { isGradient, type Paint } from '../../paint/paint.js';
import type { TextLine, TextMotion } from '../painter.js';
import { styleFor } from './ink.js';
import type { TargetPainter } from './target.js';

/** The least slope that Skia notices. It moves the ends of a line of 400 points by a tenth of a pixel. */
const LEAN = 0.0005;

/** Covers the ink of a line. */
export const reachOf = ({ x, y, width, face: { size } }: TextLine): Rect =>
  outset(rect(x, y - size, Math.max(0, width), size), size);

/** (x, y) is the frame's origin, under the transform that is ready. */
function write(painter: TargetPainter, line: TextLine, x: number, y: number, style: string | CanvasGradient): void {
  const zoom = painter.backend.textMagnification;
  const { text } = line;
  painter.workspace.work += text.length / 4;
  painter.useFace(line.face);
  painter.useFill(style);
  painter.context.fillText(text, x + line.x * zoom, y + line.y * zoom);
}

function fill(painter: TargetPainter, matrix: Transform, line: TextLine, frame: Rect, paint: Paint): void {
  const zoom = painter.backend.textMagnification;
  const { x, y } =
    zoom === 1
      ? painter.prepareAt(matrix, frame, isGradient(paint))
      : painter.prepareAt(
          compose(matrix, scaling(1 / zoom, 1 / zoom)),
          { x: frame.x * zoom, y: frame.y * zoom },
          isGradient(paint),
        );
  write(painter, line, x, y, styleFor(painter, paint, frame, zoom));
}

/** The transform that all upright text shares while it leans. Setting one for each line would be a call more for each. */
let leaning = IDENTITY;

/** Draws a line at a slope about its middle. */
function lean(painter: TargetPainter, line: TextLine, frame: Rect, paint: Paint): void {
  const { a, b, c, d, tx, ty } = painter.matrix;
  const middle = frame.x + line.x + line.width / 2;
  if (c !== 0 || paint.kind !== 'color' || painter.backend.textMagnification !== 1) {
    fill(painter, { a, b: LEAN, c, d, tx, ty: ty + (b - LEAN) * middle }, line, frame, paint);
    return;
  }
  if (a !== leaning.a || d !== leaning.d || !leaning.b) leaning = { a, b: LEAN, c, d, tx: 0, ty: 0 };
  painter.prepare(leaning);
  const y = frame.y + (ty + b * middle - LEAN * (middle + tx / a)) / d;
  write(painter, line, frame.x + tx / a, y, styleFor(painter, paint, frame));
}

/** Draws a line on whole pixels of a layer, and the layer `fraction` of a pixel further down. */
function resample(painter: TargetPainter, fraction: number, line: TextLine, frame: Rect, paint: Paint): void {
  const region = painter.pixelsUnder(translate(reachOf(line), frame.x, frame.y));
  const layer = painter.openLayer(roundOut(outset(region, 1)), translation(0, -fraction));
  if (!layer) return;
  fill(layer, layer.matrix, line, frame, paint);
  painter.composite(layer);
}

/** A canvas puts the baseline of upright text on a whole pixel. For text that moves, that is undone here. */
export function drawText(painter: TargetPainter, line: TextLine, frame: Rect, paint: Paint, motion?: TextMotion): void {
  const { matrix } = painter;
  if (motion && Math.abs(matrix.b) < LEAN) {
    const baseline = matrix.d * (frame.y + line.y) + matrix.ty;
    const fraction = baseline - Math.round(baseline);
    const isScaled = matrix.a !== motion.scale || matrix.d !== motion.scale;
    if (Math.abs(fraction) > 0.499) painter.workspace.looseLines++;
    if ((isScaled || Math.abs(fraction) > 1e-3) && motion.isMoving) {
      painter.workspace.looseLines++;
      const way = (!isScaled && painter.backend.movingText) || 'leans';
      if (way === 'resampled') {
        resample(painter, fraction, line, frame, paint);
        return;
      }
      if (way === 'leans') {
        lean(painter, line, frame, paint);
        return;
      }
    }
  }
  fill(painter, matrix, line, frame, paint);
}
