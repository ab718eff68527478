import type { Point } from '../../geometry/point.js';
import {
  asTransform,
  invertProjection,
  type Projection,
  projectPoint,
  projectRect,
} from '../../geometry/projection.js';
import { outset, type Rect, translate, ZERO_RECT } from '../../geometry/rect.js';
import { invert, type Transform, transformPoint, transformRect } from '../../geometry/transform.js';
import { Effect, type Reach } from '../effect.js';
import type { Drawable, PaintedShape, Painter } from '../painter.js';

export class TransformEffect extends Effect {
  constructor(private readonly transform: Transform) {
    super();
  }

  override get moves(): boolean {
    return true;
  }

  override carry({ outline, frame, paint, style }: PaintedShape): PaintedShape | undefined {
    const { a, b, c, d, tx, ty } = this.transform;
    return a === 1 && b === 0 && c === 0 && d === 1
      ? { outline, frame: translate(frame, tx, ty), paint, style }
      : undefined;
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.transform(this.transform, content);
  }

  override key(): string {
    const { a, b, c, d } = this.transform;
    return `t${a},${b},${c},${d}`;
  }

  override locate(region: Rect): Rect {
    return transformRect(this.transform, region);
  }

  override source(region: Rect): Rect {
    const inverse = invert(this.transform);
    return inverse ? transformRect(inverse, region) : ZERO_RECT;
  }

  override toOuter(point: Point): Point {
    return transformPoint(this.transform, point);
  }

  override toInner(point: Point): Point | null {
    const inverse = invert(this.transform);
    return inverse && transformPoint(inverse, point);
  }
}

class PerspectiveEffect extends Effect {
  private readonly inverse: Projection | null;

  constructor(private readonly projection: Projection) {
    super();
    this.inverse = invertProjection(projection);
  }

  override get reach(): Reach {
    return 'flattens';
  }

  override draw(painter: Painter, content: Drawable): void {
    painter.project(this.projection, content);
  }

  override key(): null {
    return null;
  }

  /** Resampling spreads the content by up to two of its pixels, which perspective may enlarge. */
  override locate(region: Rect): Rect {
    return this.inverse ? projectRect(this.projection, outset(region, 2)) : ZERO_RECT;
  }

  override source(region: Rect): Rect {
    return this.inverse ? outset(projectRect(this.inverse, region), 2) : ZERO_RECT;
  }

  override toOuter(point: Point): Point | null {
    return projectPoint(this.projection, point);
  }

  override toInner(point: Point): Point | null {
    return this.inverse && projectPoint(this.inverse, point);
  }
}

/** A projection without perspective is drawn as a plain transform, and so stays sharp. */
export function projectionEffect(projection: Projection): Effect {
  const flat = asTransform(projection);
  return flat ? new TransformEffect(flat) : new PerspectiveEffect(projection);
}
