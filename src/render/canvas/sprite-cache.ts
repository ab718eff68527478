import { clamp, type Point } from '../../geometry/point.js';
import { area, type Rect } from '../../geometry/rect.js';
import type { Surface } from './backend.js';
import type { SurfacePool } from './surface-pool.js';

/** The budget of a small stage. A larger one may keep several times its own pixels, up to four times this. */
export const MOST_SPRITE_PIXELS = 8 << 20;
const SURFACES_WORTH = 6;
const MOST_SIGHTINGS = 4096;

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
    if (this.sighted.delete(key) && this.hasRoom(1)) {
      this.keep(key, sprite);
      return;
    }
    if (this.sighted.size >= MOST_SIGHTINGS) this.sighted.clear();
    this.sighted.add(key);
    this.pool.give(sprite.surface);
  }

  /** Takes over the sprite's surface. */
  keep(key: string, sprite: Sprite): void {
    this.sprites.set(key, { ...sprite, usedIn: this.frame });
    this.pixels += area(sprite.surface.canvas);
    this.shrinkTo(this.budget);
  }

  clear(): void {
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
