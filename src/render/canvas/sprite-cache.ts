import { clamp, type Point } from '../../geometry/point.js';
import { area, type Rect } from '../../geometry/rect.js';
import type { Context, Surface } from './backend.js';
import type { SurfacePool } from './surface-pool.js';

/** The budget of a small stage. A larger one may keep several times its own pixels, up to four times this. */
export const MOST_SPRITE_PIXELS = 8 << 20;
const SURFACES_WORTH = 6;
const BAND_ROWS = 96;
const MOST_SIGHTINGS = 4096;
/** What a buffer's key and objects weigh, in pixels. */
const BUFFER_OVERHEAD = 4096;

/** A picture kept for reuse. Its region is relative to the whole pixel that its subject is anchored in. */
export interface Sprite {
  readonly surface: Surface;
  readonly region: Rect;
  /** Where in that pixel the anchor is. */
  readonly within: Point;
}

/** Keeps pictures by content and scale, never by position, and drops the least recently used. */
export class SpriteCache {
  private readonly sprites = new Map<string, Sprite & { usedIn: number }>();
  private readonly sighted = new Set<string>();
  private pixels = 0;
  private frame = 0;
  private budget = MOST_SPRITE_PIXELS;
  private readonly buffers = new Map<string, unknown>();
  private bufferPixels = 0;
  private spare: ImageData | undefined;

  constructor(private readonly pool: SurfacePool) {}

  beginFrame({ canvas }: Surface): void {
    this.frame++;
    this.budget = clamp(SURFACES_WORTH * area(canvas), MOST_SPRITE_PIXELS, 4 * MOST_SPRITE_PIXELS);
  }

  /**
   * Whether a new sprite would push out only those unused for this many frames. When a scene needs more than fit,
   * dropping the least recently used would always drop the one that is needed next.
   */
  hasRoom(idleFrames: number): boolean {
    if (this.pixels < 0.9 * this.budget) return true;
    const [oldest] = this.sprites.values();
    return oldest.usedIn < this.frame - idleFrames;
  }

  get(key: string): Sprite | undefined {
    const sprite = this.sprites.get(key);
    if (sprite) sprite.usedIn = this.frame;
    if (sprite && this.pixels > this.budget / 2) {
      this.sprites.delete(key);
      this.sprites.set(key, sprite);
    }
    return sprite;
  }

  /** Takes over the sprite's surface. It is kept only on its second showing, so one-off frames evict nothing. */
  offer(key: string, sprite: Sprite): void {
    if (!(this.sighted.delete(key) && this.hasRoom(1))) {
      if (this.sighted.size >= MOST_SIGHTINGS) this.sighted.clear();
      this.sighted.add(key);
      this.pool.give(sprite.surface);
    } else this.keep(key, sprite);
  }

  /** Takes over the sprite's surface. */
  keep(key: string, sprite: Sprite): void {
    this.sprites.set(key, { ...sprite, usedIn: this.frame });
    this.pixels += area(sprite.surface.canvas);
    this.shrinkTo(this.budget);
  }

  /** Keeps pixels that software reads. When they outgrow their budget, all are dropped and made again as needed. */
  data<Data>(key: string, make: () => Data, pixelsIn: (data: Data) => number): Data {
    if (this.buffers.has(key)) return this.buffers.get(key) as Data;
    const data = make();
    if (this.bufferPixels > MOST_SPRITE_PIXELS / 2) this.dropBuffers();
    this.buffers.set(key, data);
    this.bufferPixels += pixelsIn(data) + BUFFER_OVERHEAD;
    return data;
  }

  /** A few rows, at least this long, for software to write. Fresh memory is slow to touch, so they are kept. */
  band(context: Context, width: number): ImageData {
    if (!this.spare || this.spare.width < width)
      this.spare = context.createImageData(Math.ceil(width / 64) * 64, BAND_ROWS);
    return this.spare;
  }

  private dropBuffers(): void {
    this.buffers.clear();
    this.bufferPixels = 0;
  }

  clear(): void {
    this.dropBuffers();
    this.spare = undefined;
    this.sighted.clear();
    this.shrinkTo(0);
  }

  private shrinkTo(pixels: number): void {
    for (const [key, { surface }] of this.sprites) {
      if (this.pixels <= pixels) return;
      this.sprites.delete(key);
      this.pixels -= area(surface.canvas);
      this.pool.give(surface);
    }
  }
}
