import { containsRect, intersection, type Rect } from '../../geometry/rect.js';
import { fadePaint, type GradientPaint, type Paint, type SolidPaint } from '../../paint/paint.js';
import type { Drawable, PaintedShape } from '../painter.js';
import { floodedFrame } from './clip.js';
import { drawShape } from './shapes.js';
import type { TargetPainter } from './target.js';
import { READS_BACKDROP } from './workspace.js';

/** Looking through more shapes than this would cost more than the layers. */
const MOST_PIECES = 24;

export function drawMasked(
  painter: TargetPainter,
  bounds: Rect,
  drawMask: (layer: TargetPainter) => void,
  drawContent: (layer: TargetPainter) => void,
): void {
  const layer = painter.openLayer(painter.pixelsUnder(bounds));
  const stencil = layer?.openLayer(layer.area);
  if (!layer || !stencil) return;
  const { workspace } = painter;
  const outside = workspace.dependsOnBehind;
  drawContent(layer);
  stencil.matrices = [];
  stencil.isSilhouette = true;
  drawMask(stencil);
  workspace.dependsOnBehind = outside | (workspace.dependsOnBehind & READS_BACKDROP);
  layer.operation = 'destination-in';
  layer.composite(stencil);
  painter.composite(layer);
}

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
function drawTinted(painter: TargetPainter, sheet: Drawable, pieces: Drawable, tint: Tint): boolean {
  const flooded = floodedFrame(sheet);
  const { paint, frame: span } = (flooded && sheet.shape) || {};
  const { parts = [pieces] } = pieces;
  if (!flooded || !(paint?.kind === 'linear' || paint?.kind === 'radial') || parts.length > MOST_PIECES) return false;
  const shapes = parts.map(({ shape }) => shape);
  const arePlain = shapes.every((shape) => shape?.paint.kind === 'color');
  if (!arePlain || !containsRect(flooded, pieces.bounds) || !pieces.isOneLayer) return false;
  for (const { outline, frame, paint: ink, style } of shapes as PaintedShape[])
    drawShape(painter, outline, frame, tint(paint, ink as SolidPaint), style, span);
  return true;
}

export function drawMask(painter: TargetPainter, mask: Drawable, content: Drawable): void {
  const isDrawn =
    painter.workspace.mode !== 'exact' &&
    (drawTinted(painter, mask, content, inkThroughSheet) || drawTinted(painter, content, mask, sheetThroughInk));
  if (isDrawn) return;
  drawMasked(
    painter,
    intersection(mask.bounds, content.bounds),
    (layer) => mask.draw(layer),
    (layer) => content.draw(layer),
  );
}
