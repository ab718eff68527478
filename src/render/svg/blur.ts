import { rectOutline } from '../../geometry/outline-shapes.js';
import { ORIGIN } from '../../geometry/point.js';
import { intersection, isEmpty, outset, type Rect, translate } from '../../geometry/rect.js';
import { compose, invert, meanScale, type Transform, transformRect, translation } from '../../geometry/transform.js';
import { applyMatrix } from '../../paint/color-matrix.js';
import { STENCIL_INK } from '../../paint/paint.js';
import { keepsCircles } from '../canvas/blur.js';
import { blurInk } from '../effects/gaussian.js';
import type { Drawable, Shadow } from '../painter.js';
import { filtered, flatMatrix, gaussian, opacities } from './filters.js';
import { type Tag, tag, transformOf } from './markup.js';
import type { SvgTarget, SvgTargetPainter } from './target.js';

/** Under an uneven scale the blur comes first, so it is done in the content's own coordinates. */
function blurred({ document, matrix }: SvgTarget, region: Rect, radius: number, more: Tag[], content: Tag[]): Tag {
  if (keepsCircles(matrix))
    return filtered(document, region, [...gaussian(radius * meanScale(matrix)), ...more], content);
  const inverse = invert(matrix) as Transform;
  const local = [tag('g', { transform: transformOf(inverse) }, content)];
  const soft = filtered(document, transformRect(inverse, region), [...gaussian(radius), ...more], local);
  return tag('g', { transform: transformOf(matrix) }, [soft]);
}

/** A layer for as much of `ink` as a blur can carry into sight; null if that is nothing. */
function openBlurLayer(painter: SvgTargetPainter, ink: Rect, radius: number): SvgTargetPainter | null {
  if (isEmpty(painter.regionOf(ink))) return null;
  const area = transformRect(painter.matrix, blurInk(painter.visible, radius));
  return painter.openLayer(painter.with({ area }).regionOf(intersection(ink, blurInk(painter.visible, radius)), 1));
}

export function drawBlur(painter: SvgTargetPainter, radius: number, isOpaque: boolean, content: Drawable): void {
  const ink = isOpaque ? content.bounds : blurInk(content.bounds, radius);
  const layer = openBlurLayer(painter, ink, radius);
  if (!layer) return;
  // Gaps in the content turn black. The inset keeps that from darkening an antialiased edge.
  const gaps = outset(ink, -1 / (painter.document.scale * meanScale(painter.matrix)));
  if (isOpaque && !isEmpty(gaps))
    layer.with({ matrices: [] }).fill(rectOutline(gaps), { ...gaps, ...ORIGIN }, STENCIL_INK, false);
  content.draw(layer);
  const target = isOpaque ? painter.clippedTo(rectOutline(ink), ORIGIN, false) : painter;
  target.composite(layer, (tags) => blurred(painter, layer.area, radius, isOpaque ? [opacities([1, 1])] : [], tags));
}

/** A shadow is its content drawn again in one colour, and blurred. */
export function drawShadow(painter: SvgTargetPainter, { x, y, radius, color }: Shadow, content: Drawable): void {
  const ink = painter.recolorings.reduce((last, matrix) => applyMatrix(matrix, last), color);
  const layer = ink.opacity > 0 && openBlurLayer(painter, blurInk(translate(content.bounds, x, y), radius), radius);
  if (!layer) return;
  const matrix = compose(painter.matrix, translation(x, y));
  content.draw(layer.with({ matrix, matrices: [flatMatrix(ink)], isSilhouette: true }));
  const faded = painter.with({ opacity: painter.opacity * ink.opacity });
  faded.composite(layer, (tags) => blurred(painter, layer.area, radius, [], tags));
}
