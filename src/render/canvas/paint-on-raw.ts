import { type Rect, translate } from '../../geometry/rect.js';
import type { Transform } from '../../geometry/transform.js';
import type { Drawable } from '../painter.js';
import type { Surface } from './backend.js';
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
export function paintOnRaw(
  under: TargetPainter,
  surface: Surface,
  region: Rect,
  matrix: Transform,
  content: Drawable,
): void {
  const painter = under.on(surface, region);
  painter.matrix = matrix;
  painter.phase = translate(region, under.phase.x, under.phase.y);
  painter.preserving(() => {
    Object.assign(surface.context, DEFAULTS);
    content.draw(painter);
  });
}
