import type { Size } from '../../geometry/point.js';
import { ORIGIN, type Point } from '../../geometry/point.js';
import {
  area,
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
import { compose, IDENTITY, invert, type Transform, transformRect, translation } from '../../geometry/transform.js';
import { applyMatrix, type ColorMatrix } from '../../paint/color-matrix.js';
import type { Rgba } from '../../paint/rgba.js';
import { CLEAR } from '../../paint/rgba.js';
import type { Painter } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import type { Surface } from './backend.js';
import { readCorner } from './foreign.js';
import { Pen } from './pen.js';

/** The coordinates that can paint within these pixels. */
export function visibleUnder(matrix: Transform, area: Rect): Rect {
  const inverse = invert(matrix);
  return inverse ? transformRect(inverse, outset(area, 1)) : ZERO_RECT;
}

/** A pen with the rest of what effects hand down, and the means to clip, copy and borrow layers. */
export class Target extends Pen {
  /** Innermost first. */
  matrices: readonly ColorMatrix[] = [];
  /** Only coverage counts, as in a mask or a shadow. */
  isSilhouette = false;
  /** For a layer: the target that it will be composited on, and the way from that one's pixels to its own. */
  under: this | null = null;
  fromUnder: Transform = IDENTITY;
  /** Where the surface's corner lies in the picture, so that coarser grids line up whatever is repainted. */
  phase: Point = ORIGIN;
  /** Whether its pixels are the screen's, shifted by `phase`. Only then can kept pictures be lined up with it. */
  isOnScreenGrid = false;
  get isOnGpu(): boolean {
    return this.workspace.mode === 'gpu';
  }

  get work(): number | undefined {
    return this.workspace.mode === 'exact' ? undefined : this.workspace.work;
  }

  /** Counts the effort of touching each pixel of a box, at so many pixels to the microsecond. */
  charge({ width, height }: Size, pixelsAMicrosecond: number): void {
    const { a, b, c, d } = this.matrix;
    this.workspace.work += Math.min(width * height * Math.abs(a * d - b * c), area(this.area)) / pixelsAMicrosecond;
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

  /** Clears a region of pixels, and lets `draw` paint it again. */
  repaint(region: Rect, draw: () => void): void {
    const { context, surface } = this;
    const { x, y, width, height } = region;
    this.preserving(() => {
      this.prepare(IDENTITY);
      context.clearRect(x, y, width, height);
      if (width < surface.canvas.width || height < surface.canvas.height) {
        context.beginPath();
        context.rect(x, y, width, height);
        context.clip();
      }
      this.area = region;
      this.ground = CLEAR;
      draw();
    });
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
      this.isClipped = true;
      draw();
    });
  }

  flood(css: string, { x, y, width, height }: Rect = this.area): void {
    this.prepare(IDENTITY);
    this.useFill(css);
    this.context.fillRect(x, y, width, height);
  }

  /** Draws the corner of a surface. To whole pixels that is several times quicker. */
  blit({ canvas }: Surface, { x, y, width, height }: Rect, left = 0, top = 0): void {
    this.prepare(IDENTITY);
    this.useSmoothing(x % 1 !== 0 || y % 1 !== 0);
    this.context.drawImage(canvas, 0, 0, width, height, x + left, y + top, width, height);
  }

  /** Lets software write a region, a band at a time. A band may be larger than the region, and is not blank. */
  writePixels({ x, y, width, height }: Rect, write: (band: Pixels, top: number) => void): void {
    const band = this.workspace.buffers.band(this.context, width);
    for (let top = 0; top < height; top += band.height) {
      write(band, top);
      this.context.putImageData(band, x, y + top, 0, 0, width, Math.min(band.height, height - top));
    }
    this.ground = null;
  }

  readPixels(): ImageData {
    this.workspace.work += area(this.area) / 100;
    return readCorner(this.context, this.area.width, this.area.height);
  }

  /** Borrows a layer for `region`, which is given in pixels after `toLayer`. Null if the region is empty. */
  openLayer(region: Rect, toLayer: Transform = IDENTITY): this | null {
    if (isEmpty(region)) return null;
    const layer = this.blank(region);
    layer.under = this;
    layer.fromUnder = compose(translation(-region.x, -region.y), toLayer);
    layer.matrix = compose(layer.fromUnder, this.matrix);
    layer.phase = toLayer === IDENTITY ? translate(region, this.phase.x, this.phase.y) : region;
    layer.isOnScreenGrid = this.isOnScreenGrid && toLayer === IDENTITY;
    layer.matrices = this.matrices;
    layer.isSilhouette = this.isSilhouette;
    return layer;
  }

  /** A blank layer in the same place as this one. */
  twin(): this {
    const twin = this.blank(this.area);
    twin.fromUnder = this.fromUnder;
    return twin;
  }

  /** Draws a layer where it belongs, and closes it. */
  composite(layer: this): void {
    const { width, height } = layer.area;
    const { a, b, c, d, tx, ty } = layer.fromUnder;
    if (a === 1 && b === 0 && c === 0 && d === 1 && tx % 1 === 0 && ty % 1 === 0)
      this.blit(layer.surface, layer.area, 0 - tx, 0 - ty);
    else {
      this.prepare(invert(layer.fromUnder) ?? IDENTITY);
      this.useSmoothing(true);
      this.context.drawImage(layer.surface.canvas, 0, 0, width, height, 0, 0, width, height);
    }
    layer.close();
  }

  close(): void {
    this.workspace.pool.give(this.surface);
  }

  /** A painter with fresh state on the corner of another surface. */
  on(surface: Surface, { width, height }: Size): this {
    const Same = this.constructor as new (...parts: ConstructorParameters<typeof Pen>) => this;
    return new Same(surface, rect(0, 0, width, height), this.workspace);
  }

  private blank(size: Size): this {
    const { workspace } = this;
    workspace.work += 10 + area(size) / 1500;
    return this.on(workspace.pool.take(size.width, size.height), size);
  }
}

/** A target that the display list can draw on. The routines that `CanvasPainter` calls know it only as this. */
export type TargetPainter = Target & Painter;
