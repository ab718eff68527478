import { type Rect, translate } from '../../geometry/rect.js';
import { compose, type Transform, translation } from '../../geometry/transform.js';
import type { Drawable, Painter, RawDraw } from '../painter.js';
import type { Surface } from './backend.js';
import { drawFlattened } from './layers.js';
import type { TargetPainter } from './target.js';

/** What users' code may have set that the painter takes to be as it was made. */
const DEFAULTS = {
  shadowColor: 'rgba(0,0,0,0)',
  filter: 'none',
  textAlign: 'left',
  textBaseline: 'alphabetic',
  letterSpacing: '0px',
  wordSpacing: '0px',
};

/** Paints on the surface that users' code is drawing on, which stands for `region`, and leaves its state alone. */
function paintOnRaw(under: TargetPainter, surface: Surface, region: Rect, matrix: Transform, content: Drawable): void {
  const painter = under.on(surface, region);
  painter.matrix = matrix;
  painter.phase = translate(region, under.phase.x, under.phase.y);
  painter.preserving(() => {
    Object.assign(surface.context, DEFAULTS);
    content.draw(painter);
  });
}

function drawRaw(painter: TargetPainter, frame: Rect, draw: RawDraw): void {
  if (painter.matrices.length > 0) {
    drawFlattened(painter, frame, (layer) => drawRaw(layer, frame, draw));
    return;
  }
  const { scratch } = painter.workspace;
  const region = painter.pixelsUnder(frame);
  if (region.width === 0) return;
  const own = scratch.take(region.width, region.height, true);
  const matrix = compose(translation(-region.x, -region.y), compose(painter.matrix, translation(frame.x, frame.y)));
  own.context.setTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty);
  own.context.beginPath();
  own.context.rect(0, 0, frame.width, frame.height);
  own.context.clip();
  own.context.beginPath();
  draw(own.context, (content) => paintOnRaw(painter, own, region, matrix, content));
  painter.blit(own, region);
  // What users' code costs is unknown, so it counts as much.
  painter.workspace.work += 100;
  painter.charge(frame, 100);
  // It may also have left a clip or a save behind, which this undoes.
  if (own.context.reset) own.context.reset();
  else own.canvas.width = region.width;
  scratch.give(own);
}

/** Lets users' code draw on a surface of its own, the size of the frame. */
export function paintRaw(painter: Painter, frame: Rect, draw: RawDraw): void {
  if (painter.raw) painter.raw(frame, draw);
  else drawRaw(painter as TargetPainter, frame, draw);
}
