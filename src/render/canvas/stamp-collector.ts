import type { Outline } from '../../geometry/outline.js';
import { outset, type Rect, roundOut } from '../../geometry/rect.js';
import { compose, type Transform, transformRect } from '../../geometry/transform.js';
import type { Paint } from '../../paint/paint.js';
import { byte, type Rgba } from '../../paint/rgba.js';
import { factsOf } from '../outline-facts.js';
import type { Drawable, Painter, Stroke } from '../painter.js';
import { type Atlas, PHASES } from '../software/stamp.js';
import { strokeBounds } from '../stroke-bounds.js';
import type { TargetPainter } from './target.js';
import { visibleUnder } from './target.js';

/** Past this many pixels a side, a canvas fills a shape as quickly as software copies it. */
export const LARGEST_STAMP = 48;

/** Shapes that differ only in colour and position. */
export interface StampShape {
  readonly key: string;
  readonly outline: Outline;
  /** A stroke, or a fill's even-odd flag. */
  readonly style: Stroke | boolean;
  readonly matrix: Transform;
  /** Its cell, in pixels from the shape's origin. */
  readonly cell: Rect;
  /** Set once it is known to be worth making. */
  atlas: Atlas | null;
}

export interface Stamp {
  readonly shape: StampShape;
  /** Its cell's corner, in PHASES-ths of a pixel. */
  readonly x: number;
  readonly y: number;
  /** Red in the low byte. The opacity, out of 255, is apart so that both stay small integers. */
  readonly color: number;
  readonly opacity: number;
}

export const packColor = ({ red, green, blue }: Rgba): number => byte(red) | (byte(green) << 8) | (byte(blue) << 16);

/** A painter that draws nothing. It lists the small plain shapes in a drawable, and notes if there is anything else. */
export class StampCollector implements Painter {
  readonly stamps: Stamp[] = [];
  private hasDeclined = false;
  private matrix: Transform;
  private opacity: number;
  private readonly shapes = new Map<string, StampShape>();
  /** The latest kind of each outline, which spares most stamps the making of a key. */
  private readonly recent = new Map<Outline, StampShape>();

  /** Past `mostShapes` kinds of shape it declines all, since too few would be alike. */
  constructor(
    private readonly painter: TargetPainter,
    private readonly mostShapes: number,
  ) {
    this.matrix = painter.matrix;
    this.opacity = painter.opacity;
  }

  get visible(): Rect {
    return visibleUnder(this.matrix, this.painter.area);
  }

  /** Lists the stamps of the items from `start` on, and returns the index of the first item that is anything else. */
  collectRun(items: readonly Drawable[], start: number): number {
    const { stamps } = this;
    stamps.length = 0;
    this.hasDeclined = false;
    for (let at = start; at < items.length; at++) {
      const before = stamps.length;
      items[at].draw(this);
      if (!this.hasDeclined) continue;
      stamps.length = before;
      return at;
    }
    return items.length;
  }

  fill(outline: Outline, frame: Rect, paint: Paint, style: Stroke | boolean): void {
    const shape = paint.kind === 'color' && this.shapes.size <= this.mostShapes && this.shapeFor(outline, style);
    if (!shape || shape.cell.width > LARGEST_STAMP || shape.cell.height > LARGEST_STAMP) {
      this.decline();
      return;
    }
    const { a, b, c, d, tx, ty } = this.matrix;
    const color = this.painter.recolored(paint.color);
    this.stamps.push({
      shape,
      x: Math.round((a * frame.x + c * frame.y + tx + shape.cell.x) * PHASES) | 0,
      y: Math.round((b * frame.x + d * frame.y + ty + shape.cell.y) * PHASES) | 0,
      color: packColor(color),
      opacity: byte(color.opacity * this.opacity),
    });
  }

  transform(transform: Transform, content: Drawable): void {
    const { matrix } = this;
    this.matrix = compose(matrix, transform);
    content.draw(this);
    this.matrix = matrix;
  }

  fade(factor: number, content: Drawable): void {
    const { opacity } = this;
    this.opacity *= factor;
    content.draw(this);
    this.opacity = opacity;
  }

  series(items: readonly Drawable[]): void {
    for (const item of items) if (!this.hasDeclined) item.draw(this);
  }

  private shapeFor(outline: Outline, style: Stroke | boolean): StampShape {
    const { matrix } = this;
    const { a, b, c, d } = matrix;
    const recent = this.recent.get(outline);
    const before = recent?.style === style ? recent.matrix : undefined;
    if (before?.a === a && before.b === b && before.c === c && before.d === d) return recent as StampShape;
    const isFill = typeof style === 'boolean';
    const { id, bounds } = factsOf(outline);
    const key = `${id},${a},${b},${c},${d},${isFill ? style : Object.values(style)}`;
    let shape = this.shapes.get(key);
    if (!shape) {
      const linear = { ...matrix, tx: 0, ty: 0 };
      const ink = transformRect(linear, isFill ? bounds : outset(strokeBounds(outline, style), 0.5));
      // A pixel more each way leaves room for the phases.
      shape = {
        key,
        outline,
        style,
        matrix: linear,
        atlas: null,
        cell: roundOut({ ...ink, width: ink.width + 1, height: ink.height + 1 }),
      };
      this.shapes.set(key, shape);
    }
    this.recent.set(outline, shape);
    return shape;
  }

  private readonly decline = (): void => {
    this.hasDeclined = true;
  };

  readonly stroke = this.fill;
  readonly text = this.decline;
  readonly image = this.decline;
  readonly backdrop = this.decline;
  readonly raw = this.decline;
  readonly project = this.decline;
  readonly clip = this.decline;
  readonly mask = this.decline;
  readonly flatten = this.decline;
  readonly recolor = this.decline;
  readonly blend = this.decline;
  readonly blur = this.decline;
  readonly shadow = this.decline;
}
