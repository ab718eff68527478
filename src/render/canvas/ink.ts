import type { Outline } from '../../geometry/outline.js';
import type { Size } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { type GradientPaint, isGradient, type Paint } from '../../paint/paint.js';
import { cssColor } from '../../paint/rgba.js';
import { cached } from '../keys.js';
import type { Drawable, Painter } from '../painter.js';
import type { Backend } from './backend.js';
import type { Target, TargetPainter } from './target.js';

const MOST_GRADIENTS = 2048;

/** The half of a gradient's `type` that draws it on a canvas. One that a canvas has a style for needs only the first two. */
export interface GradientDrawer {
  /** Equal for gradients that look the same in frames of one size. */
  lookOf(paint: GradientPaint): number | string;
  canvasGradient(target: Target, paint: GradientPaint, size: Size, zoom: number): CanvasGradient | string;
  /** Whether the canvas has no style for it. */
  isLacking?(paint: GradientPaint, backend: Backend): boolean;
  fillElliptical?(painter: TargetPainter, outline: Outline, frame: Rect, paint: GradientPaint, eoFill: boolean): void;
  /** Shows it within `bounds` through the same drawing in black. */
  drawThrough?(
    painter: TargetPainter,
    bounds: Rect,
    paint: GradientPaint,
    frame: Rect,
    draw: (stencil: Painter, ink: Paint) => void,
  ): void;
  drawTinted?(painter: TargetPainter, sheet: Drawable, pieces: Drawable, isSheetTheMask: boolean): boolean;
}

export const drawerOf = (paint: GradientPaint): GradientDrawer => paint.type as GradientDrawer;

/** The value for `fillStyle` or `strokeStyle`, for a frame at the origin, with all lengths multiplied by `zoom`. */
export function styleFor(target: Target, paint: Paint, size: Size, zoom = 1): string | CanvasGradient {
  const { matrices, workspace } = target;
  if (!isGradient(paint))
    return paint.kind === 'color' && matrices.length === 0 ? paint.css : cssColor(target.recolored(paint.color));
  const drawer = drawerOf(paint);
  const key = `${drawer.lookOf(paint)},${size.width},${size.height},${zoom}${matrices}`;
  return cached(workspace.gradients, MOST_GRADIENTS, key, () => drawer.canvasGradient(target, paint, size, zoom));
}
