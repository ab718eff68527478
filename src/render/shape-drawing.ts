import type { Outline } from '../geometry/outline.js';
import { distanceToOutline, outlineContains } from '../geometry/outline-measure.js';
import type { Point } from '../geometry/point.js';
import { type Rect, translate, ZERO_RECT } from '../geometry/rect.js';
import { saturationMatrix } from '../paint/color-matrix.js';
import { isGradient, isInvisible, type Paint, paintKey } from '../paint/paint.js';
import { factsOf } from './outline-facts.js';
import type { Drawable, Painter, Stroke } from './painter.js';
import { strokeBounds } from './stroke-bounds.js';

const MATERIAL_SATURATION = 1.8;

/** A filled or stroked outline. */
export class ShapeDrawing implements Drawable {
  readonly bounds: Rect;

  constructor(
    private readonly outline: Outline,
    private readonly frame: Rect,
    private readonly paint: Paint,
    private readonly stroke: Stroke | null,
    private readonly eoFill = false,
  ) {
    const isBlank = outline.verbs.length < 2 || isInvisible(paint) || (stroke !== null && stroke.lineWidth <= 0);
    const box = stroke ? strokeBounds(outline, stroke) : factsOf(outline).bounds;
    const fillsFrame = box.x === 0 && box.y === 0 && box.width === frame.width && box.height === frame.height;
    this.bounds = isBlank ? ZERO_RECT : fillsFrame ? frame : translate(box, frame.x, frame.y);
  }

  get key(): string {
    const { outline, frame, paint, stroke, eoFill } = this;
    const span = isGradient(paint) ? `${frame.width},${frame.height}` : '';
    return `${factsOf(outline).id}${paintKey(paint)}${span}${stroke ? Object.values(stroke) : eoFill}`;
  }

  draw(painter: Painter): void {
    const { outline, frame, paint, stroke } = this;
    if (this.bounds === ZERO_RECT) return;
    if (stroke) {
      painter.stroke(outline, frame, paint, stroke);
      return;
    }
    if (paint.kind === 'material') {
      const frost = (): void =>
        painter.backdrop(outline, frame, paint.blur, [saturationMatrix(MATERIAL_SATURATION)], this.eoFill);
      painter.fade(Math.min(1, paint.color.opacity / paint.fullOpacity), {
        bounds: this.bounds,
        key: null,
        draw: frost,
      });
    }
    painter.fill(outline, frame, paint, this.eoFill);
  }

  contains({ x, y }: Point): boolean {
    const { outline, frame, stroke } = this;
    const local = { x: x - frame.x, y: y - frame.y };
    if (this.bounds === ZERO_RECT) return false;
    return stroke
      ? distanceToOutline(outline, local) <= stroke.lineWidth / 2
      : outlineContains(outline, local, this.eoFill);
  }
}
