import type { Size } from '../../geometry/point.js';
import { type Rect, rect } from '../../geometry/rect.js';
import { scaling } from '../../geometry/transform.js';
import type { Drawable } from '../painter.js';
import type { Pixels } from '../software/pixels.js';
import type { Backend, Surface } from './backend.js';
import { BufferCache } from './buffer-cache.js';
import { CanvasPainter } from './canvas-painter.js';
import { SpriteCache } from './sprite-cache.js';
import { SurfacePool } from './surface-pool.js';

/** A display list as it is to be shown. */
export interface FrameContent {
  readonly content: Drawable;
  readonly scale: number;
  /** A CSS colour, or null for none. */
  readonly background: string | null;
}

/** Turns one stage's display list into pixels, and owns the surfaces that takes. */
export class Rasteriser {
  private readonly pool: SurfacePool;
  private readonly sprites: SpriteCache;
  private readonly buffers = new BufferCache();

  constructor(backend: Backend) {
    this.pool = new SurfacePool(backend);
    this.sprites = new SpriteCache(this.pool);
  }

  /** Repaints these regions of a surface that shows an earlier frame. */
  repaint(surface: Surface, frame: FrameContent, regions: readonly Rect[]): void {
    this.sprites.beginFrame(surface);
    for (const region of regions) this.paint(surface, frame, region, this.sprites, this.buffers);
  }

  /** Paints the whole picture afresh. It shares no cache with other frames, so they cannot change a pixel of it. */
  capture(frame: FrameContent, { width, height }: Size): Pixels {
    if (width === 0 || height === 0) return { width, height, data: new Uint8ClampedArray(0) };
    const surface = this.pool.take(width, height, true);
    const sprites = new SpriteCache(this.pool);
    try {
      this.paint(surface, frame, rect(0, 0, width, height), sprites, new BufferCache());
      return { width, height, data: surface.context.getImageData(0, 0, width, height).data };
    } finally {
      sprites.clear();
      this.pool.give(surface);
    }
  }

  clear(): void {
    this.sprites.clear();
    this.buffers.clear();
    this.pool.clear();
  }

  private paint(
    surface: Surface,
    { content, scale, background }: FrameContent,
    region: Rect,
    sprites: SpriteCache,
    buffers: BufferCache,
  ): void {
    const { context, canvas } = surface;
    const { x, y, width, height } = region;
    const painter = new CanvasPainter(surface, region, this.pool, sprites, buffers);
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.clearRect(x, y, width, height);
    painter.preserving(() => {
      if (width < canvas.width || height < canvas.height) {
        context.beginPath();
        context.rect(x, y, width, height);
        context.clip();
      }
      painter.isBlank = true;
      if (background) painter.flood(background);
      painter.matrix = scaling(scale, scale);
      content.draw(painter);
    });
  }
}
