import { type Outline, transformOutline } from '../geometry/outline.js';
import type { Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { scaling } from '../geometry/transform.js';
import { type Paint, STENCIL_INK } from '../paint/paint.js';
import { together } from '../render/drawings.js';
import type { Drawable, Stroke } from '../render/painter.js';
import { ShapeDrawing } from '../render/shape-drawing.js';
import { ICON_GRID, type IconArt, type IconPart } from './icon-art.js';
import { paintThrough } from './stencil.js';

/** The pen's width on the icon's grid: lucide's own 2 at the regular weight. */
const penFor = (weight: number): number => 2 + (weight - 400) / (weight < 400 ? 240 : 400);

/** Returns a function that draws the icon in a frame of this size. */
export function prepareIcon(
  { parts, slash, pen: fineness = 1 }: IconArt,
  { width, height }: Size,
  weight: number,
  isFilled: boolean,
): (frame: Rect, paint: Paint) => Drawable {
  const scale = scaling(width / ICON_GRID, height / ICON_GRID);
  const lineWidth = (fineness * penFor(weight) * Math.min(width, height)) / ICON_GRID;
  const pen: Stroke = { lineWidth, lineCap: 'round', lineJoin: 'round', miterLimit: 10, dash: [], dashPhase: 0 };
  const isCut = ({ isDetail }: IconPart): boolean => isFilled && isDetail;
  const layer = (own: readonly IconPart[]): ((frame: Rect, paint: Paint) => Drawable[]) => {
    const outlines = own.map(({ outline }) => transformOutline(outline, scale));
    const filled = outlines.filter((_, index) => own[index].isSolid || (isFilled && own[index].isClosed));
    // One path, so that a translucent paint does not darken where strokes cross.
    const all: Outline = {
      verbs: outlines.map(({ verbs }) => verbs).join(''),
      coords: outlines.flatMap(({ coords }) => coords),
    };
    return (frame, paint) => [
      new ShapeDrawing(all, frame, paint, pen),
      ...filled.map((outline) => new ShapeDrawing(outline, frame, paint)),
    ];
  };
  const [ink, cuts] = [layer(parts.filter((part) => !isCut(part))), parts.some(isCut) && layer(parts.filter(isCut))];
  const hasFills = parts.some(({ isSolid, isClosed }) => isSolid || (isFilled && isClosed));
  const across = slash && transformOutline(slash, scale);

  return (frame, paint) => {
    const isOpaque = paint.kind === 'color' && paint.color.opacity >= 1;
    if (!across && (!hasFills || (isOpaque && !cuts))) return together(ink(frame, paint));
    const [body, holes] = [together(ink(frame, STENCIL_INK)), cuts && together(cuts(frame, STENCIL_INK))];
    const [line, gap] = [1, 2.5].map(
      (factor) => across && new ShapeDrawing(across, frame, STENCIL_INK, { ...pen, lineWidth: factor * lineWidth }),
    );
    const { bounds, key } = together([body, holes, line].filter((part) => !!part));
    const stencil: Drawable = {
      bounds,
      key,
      draw(painter): void {
        body.draw(painter);
        if (holes) painter.blend('destinationOut', holes);
        if (gap) painter.blend('destinationOut', gap);
        line?.draw(painter);
      },
    };
    return paintThrough(stencil, frame, paint);
  };
}
