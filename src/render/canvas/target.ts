import { type Outline, traceOutline } from '../../geometry/outline.js';
import { ORIGIN, type Point } from '../../geometry/point.js';
import {
  containsRect,
  intersection,
  isEmpty,
  outset,
  type Rect,
  rect,
  roundOut,
  translate,
  ZERO_RECT,
} from '../../geometry/rect.js';
import {
  compose,
  IDENTITY,
  invert,
  scaling,
  type Transform,
  transformRect,
  translation,
} from '../../geometry/transform.js';
import { applyMatrix, type ColorMatrix } from '../../paint/color-matrix.js';
import type { Rgba } from '../../paint/rgba.js';
import { factsOf } from '../outline-facts.js';
import type { Painter, Typeface } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import type { Backend, Context, Surface } from './backend.js';
import type { BufferCache } from './buffer-cache.js';
import type { SpriteCache } from './sprite-cache.js';
import type { SurfacePool } from './surface-pool.js';
import { useTypeface } from './typeface.js';

/** The coordinates that can paint within these pixels. */
export function visibleUnder(matrix: Transform, area: Rect): Rect {
  const inverse = invert(matrix);
  return inverse ? transformRect(inverse, outset(area, 1)) : ZERO_RECT;
}

/**
 * A surface being drawn on, and the state that effects hand down. The state lives here rather than in the
 * context, where each save and restore would cost more than drawing a small shape.
 */
export class Target {
  readonly context: Context;
  /** From the current coordinates to the surface's pixels. */
  matrix: Transform = IDENTITY;
  opacity = 1;
  operation: GlobalCompositeOperation = 'source-over';
  /** Innermost first. */
  matrices: readonly ColorMatrix[] = [];
  /** Only coverage counts, as in a mask or a shadow. */
  isSilhouette = false;
  /** For a layer: the target that it will be composited on, and the way from that one's pixels to its own. */
  under: this | null = null;
  fromUnder: Transform = IDENTITY;
  /** Where the surface's corner lies in the picture, so that coarser grids line up whatever is repainted. */
  phase: Point = ORIGIN;
  /** True while nothing has been drawn on, or clipped off, a surface that was cleared. */
  isBlank = false;
  /** True under a clip whose edge may be antialiased. */
  isClipped = false;
  private upright = IDENTITY;
  private appliedMatrix: Transform | null = null;
  private appliedOpacity = Number.NaN;
  private appliedOperation = '';
  private appliedFill: unknown;
  private appliedSmoothing: boolean | null = null;
  private appliedFace: Typeface | null = null;

  constructor(
    readonly surface: Surface,
    /** The pixels that can still be painted. */
    public area: Rect,
    readonly pool: SurfacePool,
    readonly sprites: SpriteCache,
    readonly buffers: BufferCache,
  ) {
    this.context = surface.context;
  }

  get backend(): Backend {
    return this.pool.backend;
  }

  get visible(): Rect {
    return visibleUnder(this.matrix, this.area);
  }

  /** The paintable pixels that ink within `bounds` may touch. */
  pixelsUnder(bounds: Rect, margin = 0.5): Rect {
    if (isEmpty(bounds)) return ZERO_RECT;
    return roundOut(intersection(outset(transformRect(this.matrix, bounds), margin), this.area));
  }

  recolored(color: Rgba): Rgba {
    if (this.matrices.length === 0) return color;
    return this.matrices.reduce((result, matrix) => applyMatrix(matrix, result), color);
  }

  /** Readies the context to draw under a transform. */
  prepare(matrix: Transform): void {
    const { context, opacity, operation } = this;
    const { a, b, c, d, tx, ty } = matrix;
    this.isBlank = false;
    if (matrix !== this.appliedMatrix) context.setTransform(a, b, c, d, tx, ty);
    this.appliedMatrix = matrix;
    if (opacity !== this.appliedOpacity) context.globalAlpha = this.appliedOpacity = opacity;
    if (operation !== this.appliedOperation) context.globalCompositeOperation = this.appliedOperation = operation;
  }

  /**
   * Readies the context to draw at a point, and returns where the point then is. Unless it must be `atOrigin`,
   * upright drawings share one transform, since setting it costs half as much as drawing a small shape.
   */
  prepareAt(matrix: Transform, { x, y }: Point, atOrigin: boolean): Point {
    const { a, b, c, d, tx, ty } = matrix;
    if (atOrigin || b !== 0 || c !== 0) {
      this.prepare(compose(matrix, translation(x, y)));
      return ORIGIN;
    }
    if (a !== this.upright.a || d !== this.upright.d) this.upright = scaling(a, d);
    this.prepare(this.upright);
    return { x: x + tx / a, y: y + ty / d };
  }

  useFill(style: string | CanvasGradient): void {
    if (style !== this.appliedFill) this.context.fillStyle = this.appliedFill = style;
  }

  /** A copy to whole pixels looks the same without smoothing, and takes less than half the time. */
  useSmoothing(isSmooth: boolean): void {
    if (isSmooth !== this.appliedSmoothing) this.context.imageSmoothingEnabled = this.appliedSmoothing = isSmooth;
  }

  useFace(face: Typeface): void {
    if (face !== this.appliedFace) useTypeface(this.backend, this.context, face);
    this.appliedFace = face;
  }

  trace(outline: Outline, frame: Point, atOrigin = true): void {
    const { context } = this;
    const { bounds, isCircle } = factsOf(outline);
    const { x, y } = this.prepareAt(this.matrix, frame, atOrigin);
    context.beginPath();
    if (isCircle) {
      // Chromium flattens the cubics of a small circle coarsely, and an arc is quicker too.
      const radius = bounds.width / 2;
      context.arc(x + bounds.x + radius, y + bounds.y + radius, radius, 0, 2 * Math.PI);
      context.closePath();
    } else traceOutline(outline, context, x, y);
  }

  /** Runs `draw`, and then undoes its clips and its changes of state. */
  preserving(draw: () => void): void {
    const { context, area, opacity, operation, isClipped } = this;
    context.save();
    try {
      draw();
    } finally {
      context.restore();
      Object.assign(this, { area, opacity, operation, isClipped });
      this.appliedOpacity = Number.NaN;
      this.appliedFill = this.appliedOperation = '';
      this.appliedMatrix = this.appliedFace = this.appliedSmoothing = null;
    }
  }

  /** Call it inside `preserving`. */
  clipTo(outline: Outline, frame: Point, eoFill: boolean): void {
    this.trace(outline, frame);
    this.context.clip(eoFill ? 'evenodd' : 'nonzero');
    this.isClipped = true;
    this.area = this.pixelsUnder(translate(factsOf(outline).bounds, frame.x, frame.y), 0);
  }

  withinRect(box: Rect, matrix: Transform, draw: () => void): void {
    if (containsRect(transformRect(matrix, box), this.area) && matrix.b === 0 && matrix.c === 0) {
      draw();
      return;
    }
    this.preserving(() => {
      this.prepare(matrix);
      this.context.beginPath();
      this.context.rect(box.x, box.y, box.width, box.height);
      this.context.clip();
      draw();
    });
  }

  flood(css: string, { x, y, width, height }: Rect = this.area): void {
    this.prepare(IDENTITY);
    this.useFill(css);
    this.context.fillRect(x, y, width, height);
  }

  /** Copies the corner of a surface. To whole pixels that is several times quicker. */
  blit({ canvas }: Surface, { x, y, width, height }: Rect, left = 0, top = 0): void {
    this.prepare(IDENTITY);
    this.useSmoothing(x % 1 !== 0 || y % 1 !== 0);
    this.context.drawImage(canvas, 0, 0, width, height, x + left, y + top, width, height);
  }

  /** Lets software write a region, a band at a time. A band may be larger than the region, and is not blank. */
  writePixels({ x, y, width, height }: Rect, write: (band: Pixels, top: number) => void): void {
    const band = this.buffers.band(this.context, width);
    for (let top = 0; top < height; top += band.height) {
      write(band, top);
      this.context.putImageData(band, x, y + top, 0, 0, width, Math.min(band.height, height - top));
    }
    this.isBlank = false;
  }

  readPixels(): ImageData {
    return this.context.getImageData(0, 0, this.area.width, this.area.height);
  }

  /** Borrows a layer for `region`, which is given in pixels after `toLayer`. Null if the region is empty. */
  openLayer(region: Rect, toLayer: Transform = IDENTITY): this | null {
    if (isEmpty(region)) return null;
    const layer = this.blank(region);
    layer.under = this;
    layer.fromUnder = compose(translation(-region.x, -region.y), toLayer);
    layer.matrix = compose(layer.fromUnder, this.matrix);
    layer.phase = toLayer === IDENTITY ? translate(region, this.phase.x, this.phase.y) : region;
    layer.matrices = this.matrices;
    layer.isSilhouette = this.isSilhouette;
    return layer;
  }

  /** A blank layer in the same place as this one. */
  twin(): this {
    return Object.assign(this.blank(this.area), { fromUnder: this.fromUnder });
  }

  /** Draws a layer where it belongs, and closes it. */
  composite(layer: this): void {
    const { width, height } = layer.area;
    const { a, b, c, d, tx, ty } = layer.fromUnder;
    this.prepare(invert(layer.fromUnder) ?? IDENTITY);
    this.useSmoothing(a !== 1 || b !== 0 || c !== 0 || d !== 1 || tx % 1 !== 0 || ty % 1 !== 0);
    this.context.drawImage(layer.surface.canvas, 0, 0, width, height, 0, 0, width, height);
    layer.close();
  }

  close(): void {
    this.pool.give(this.surface);
  }

  private blank({ width, height }: Rect): this {
    const { pool, sprites, buffers } = this;
    const Same = this.constructor as new (...parts: ConstructorParameters<typeof Target>) => this;
    return new Same(pool.take(width, height), rect(0, 0, width, height), pool, sprites, buffers);
  }
}

/** A target that the display list can draw on. The routines that `CanvasPainter` calls know it only as this. */
export type TargetPainter = Target & Painter;
