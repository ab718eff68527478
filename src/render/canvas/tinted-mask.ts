import { containsRect } from '../../geometry/rect.js';
import { fadePaint, type GradientPaint, type Paint, type SolidPaint } from '../../paint/paint.js';
import type { Drawable, PaintedShape } from '../painter.js';
import { drawQuickly } from './quick-shapes.js';
import type { TargetPainter } from './target.js';
import { floodedFrame } from './unclipped.js';

/** Looking through more shapes than this would cost more than the layers. */
const MOST_PIECES = 24;

type Tint = (sheet: GradientPaint, ink: SolidPaint) => Paint;

/** Remembers the last result for each sheet, so that its canvas gradient is found again. */
function remembering(tint: Tint): Tint {
  const latest = new WeakMap<Paint, { css: string; paint: Paint }>();
  return (sheet, ink) => {
    if (latest.get(sheet)?.css !== ink.css) latest.set(sheet, { css: ink.css, paint: tint(sheet, ink) });
    return latest.get(sheet)?.paint as Paint;
  };
}

const sheetThroughInk = remembering((sheet, { color }) => fadePaint(sheet, color.opacity));
const inkThroughSheet = remembering((sheet, { color }) => ({
  ...sheet,
  stops: sheet.stops.map(({ location, color: { opacity } }) => ({
    location,
    color: { ...color, opacity: opacity * color.opacity },
  })),
}));

/**
 * Where one side of a mask is a sheet of gradient, and the other a few plain shapes apart from each other, the shapes
 * can be painted with a gradient and no layer. Returns false, having drawn nothing, for anything else.
 */
export function drawTinted(
  painter: TargetPainter,
  sheet: Drawable,
  pieces: Drawable,
  isSheetTheMask: boolean,
): boolean {
  const flooded = floodedFrame(sheet);
  const { paint, frame: span } = (flooded && sheet.shape) || {};
  const { parts = [pieces] } = pieces;
  if (!flooded || !(paint?.kind === 'linear' || paint?.kind === 'radial') || parts.length > MOST_PIECES) return false;
  const shapes = parts.map(({ shape }) => shape);
  const arePlain = shapes.every((shape) => shape?.paint.kind === 'color');
  if (!arePlain || !pieces.isOneLayer) return false;
  const tint = isSheetTheMask ? inkThroughSheet : sheetThroughInk;
  const draw = (): void => {
    for (const { outline, frame, paint: ink, style } of shapes as PaintedShape[])
      drawQuickly(painter, outline, frame, tint(paint, ink as SolidPaint), style, span);
  };
  if (containsRect(flooded, pieces.bounds)) draw();
  else painter.withinRect(flooded, painter.matrix, draw);
  return true;
}
