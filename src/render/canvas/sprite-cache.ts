import { area, type Rect } from '../../geometry/rect.js';
import type { Surface } from './backend.js';
import type { SurfacePool } from './surface-pool.js';

export const MOST_SPRITE_PIXELS = 8 << 20;
const MOST_SIGHTINGS = 4096;

/** A picture kept for reuse. Its region is relative to the whole pixel that its subject is anchored in. */
export interface Sprite {
  readonly surface: Surface;
  readonly region: Rect;
}

/** Keeps pictures by content and scale, never by position, and drops the least recently used. */
export class SpriteCache {
  private readonly sprites = new Map<string, Sprite>();
  private readonly sighted = new Set<string>();
  private pixels = 0;

  constructor(private readonly pool: SurfacePool) {}

  get(key: string): Sprite | undefined {
    const sprite = this.sprites.get(key);
    if (sprite && this.pixels > MOST_SPRITE_PIXELS / 2) {
      this.sprites.delete(key);
      this.sprites.set(key, sprite);
    }
    return sprite;
  }

  /** Takes over the sprite's surface. It is kept only on its second showing, so one-off frames evict nothing. */
  offer(key: string, sprite: Sprite): void {
    if (!this.sighted.delete(key)) {
      if (this.sighted.size >= MOST_SIGHTINGS) this.sighted.clear();
      this.sighted.add(key);
      this.pool.give(sprite.surface);
      return;
    }
    this.sprites.set(key, sprite);
    this.pixels += area(sprite.surface.canvas);
    this.shrinkTo(MOST_SPRITE_PIXELS);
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
