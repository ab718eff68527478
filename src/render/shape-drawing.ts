import type { Outline } from '../geometry/outline.js';
import { rectOutline } from '../geometry/outline-shapes.js';
import { type Point, sameSize } from '../geometry/point.js';
import { containsPoint, outset, type Rect, translate, ZERO_RECT } from '../geometry/rect.js';
import { saturationMatrix } from '../paint/color-matrix.js';
import { isInvisible, type MaterialPaint, type Paint, paintKey } from '../paint/paint.js';
import { customDrawing } from './custom-paint.js';
import { factsOf, survey } from './outline-facts.js';
import type { Drawable, PaintedShape, Painter, Stroke } from './painter.js';
import { strokeBounds } from './stroke-bounds.js';

const MATERIAL_SATURATION = 1.8;

/** A filled or stroked outline. */
export class ShapeDrawing implements Drawable, PaintedShape {
  readonly bounds: Rect;

  constructor(
    readonly outline: Outline,
    readonly frame: Rect,
    readonly paint: Paint,

    readonly style: Stroke | boolean = false,
  ) {
    const stroke = typeof style === 'object' ? style : null;
    const facts = factsOf(outline);
    const isBlank = facts.isBlank || isInvisible(paint) || (stroke !== null && stroke.lineWidth <= 0);
    const box = stroke ? strokeBounds(outline, stroke) : facts.bounds;
    const fillsFrame = box.x === 0 && box.y === 0 && sameSize(box, frame);
    this.bounds = isBlank ? ZERO_RECT : fillsFrame ? frame : translate(box, frame.x, frame.y);
    if (paint.kind === 'custom' && !isBlank) this.bounds = outset(this.bounds, paint.reach);
  }

  get isOneLayer(): boolean {
    return this.paint.kind !== 'custom';
  }

  get shape(): PaintedShape | undefined {
    const { kind } = this.paint;
    return kind === 'material' || kind === 'custom' || this.bounds === ZERO_RECT ? undefined : this;
  }

  get key(): string {
    const { outline, frame, paint, style } = this;
    const span = paint.kind !== 'color' ? `${frame.width},${frame.height}` : '';
    return `${factsOf(outline).id}${paintKey(paint)}${span}${typeof style === 'object' ? Object.values(style) : style}`;
  }

  draw(painter: Painter): void {
    const { outline, frame, paint, style } = this;
    if (this.bounds === ZERO_RECT) return;
    if (paint.kind === 'custom') {
      const fillsFrame = !style && `${outline.coords}` === `${rectOutline({ ...frame, x: 0, y: 0 }).coords}`;
      customDrawing(paint, (ink) => new ShapeDrawing(outline, frame, ink, style), frame, fillsFrame).draw(painter);
      return;
    }
    if (typeof style === 'object') {
      painter.stroke(outline, frame, paint, style);
      return;
    }
    if (paint.kind === 'material') this.frost(painter, paint, style);
    painter.fill(outline, frame, paint, style);
  }

  /** @onlyWith Material */
  private frost(painter: Painter, { blur, color, fullOpacity }: MaterialPaint, eoFill: boolean): void {
    const { outline, frame, bounds } = this;
    const draw = (): void => painter.backdrop(outline, frame, blur, [saturationMatrix(MATERIAL_SATURATION)], eoFill);
    painter.fade(Math.min(1, color.opacity / fullOpacity), { bounds, key: null, draw });
  }

  contains({ x, y }: Point): boolean {
    const { outline, frame, style } = this;
    const local = { x: x - frame.x, y: y - frame.y };
    if (!containsPoint(outset(this.bounds, 1), { x, y }) || this.bounds === ZERO_RECT) return false;
    return typeof style === 'object'
      ? survey.distanceTo(outline, local) <= style.lineWidth / 2
      : survey.contains(outline, local, style);
  }
}
