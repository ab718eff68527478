import type { Rect } from '../geometry/rect.js';
import type { CustomPaint, Paint } from '../paint/paint.js';
import type { Drawable } from './painter.js';

/** A figure, a text or a picture, which can be drawn in any paint. */
export type Inked = (ink: Paint) => Drawable;

/** The half of a custom paint's `type` that draws it. */
export interface PaintDrawer<Data = unknown> {
  /** `fillsFrame` says that the subject is the frame's own rectangle. */
  drawing(paint: CustomPaint<Data>, subject: Inked, frame: Rect, fillsFrame: boolean): Drawable;
}

export const customDrawing = (paint: CustomPaint, subject: Inked, frame: Rect, fillsFrame = false): Drawable =>
  (paint.type as PaintDrawer).drawing(paint, subject, frame, fillsFrame);
