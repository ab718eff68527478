import type { Point } from '../../geometry/point.js';
import { intersection, outset, type Rect, roundOut, translate } from '../../geometry/rect.js';
import { meanScale, transformPoint, transformRect, translation } from '../../geometry/transform.js';
import { cssColor, type Rgba } from '../../paint/rgba.js';
import type { Drawable, Shadow } from '../painter.js';
import { drawBlur } from './blur.js';
import type { TargetPainter } from './target.js';

/** The most places within a pixel that a shadow is rounded to. */
export const MOST_STEPS = 8;

/**
 * Rounds a coordinate as coarsely as the shadow's softness allows: no pixel changes by more than about 2 in 255.
 * Equal shadows then share a few bitmaps wherever they are, and are copied at whole pixels, which is far quicker.
 */
function quantise(coordinate: number, sigma: number, opacity: number): number {
  const steps = 2 ** Math.max(0, Math.ceil(Math.log2((24 * opacity) / sigma)));
  return steps > MOST_STEPS ? coordinate : Math.round(coordinate * steps) / steps;
}

/** How many standard deviations out a shadow falls below half a level: about 2.5 at the default opacity. */
const reachOf = (opacity: number): number => Math.min(3, 2.85 + 0.34 * Math.log(Math.max(opacity, 0.02)));

/** One shadow as it falls on one painter. */
export class Cast {
  readonly color: Rgba;
  readonly radius: number;
  readonly sigma: number;
  /** Where the corner of the content's bounds falls, in pixels. */
  readonly x: number;
  readonly y: number;
  private readonly caster: Point;

  constructor(
    readonly painter: TargetPainter,
    shadow: Shadow,
    readonly content: Drawable,
  ) {
    const { matrix } = painter;
    const { a, b, c, d } = matrix;
    this.color = painter.recolored(shadow.color);
    this.radius = shadow.radius;
    this.sigma = shadow.radius * meanScale(matrix);
    this.caster = transformPoint(matrix, content.bounds);
    this.x = quantise(this.caster.x + a * shadow.x + c * shadow.y, this.sigma, this.color.opacity);
    this.y = quantise(this.caster.y + b * shadow.x + d * shadow.y, this.sigma, this.color.opacity);
  }

  /** In pixels. */
  get ink(): Rect {
    const { painter, content, color, radius, x, y, caster } = this;
    const reach = transformRect(painter.matrix, outset(content.bounds, reachOf(color.opacity) * radius));
    return outset(translate(reach, x - caster.x, y - caster.y), 0.5);
  }

  /** Draws these whole pixels of it, and returns the layer that holds them, still open. */
  drawIn(region: Rect): TargetPainter | null {
    const { painter, x, y, caster } = this;
    const layer = painter.openLayer(region, translation(x - caster.x, y - caster.y));
    if (!layer) return null;
    layer.phase = { x: region.x - Math.floor(x), y: region.y - Math.floor(y) };
    layer.matrices = [];
    layer.isSilhouette = true;
    drawBlur(layer, this.radius, false, this.content);
    layer.operation = 'source-in';
    layer.flood(cssColor(this.color));
    painter.blit(layer.surface, region);
    return layer;
  }

  draw(): void {
    this.drawIn(roundOut(intersection(this.ink, this.painter.area)))?.close();
  }
}
