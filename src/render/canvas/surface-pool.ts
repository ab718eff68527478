import { area } from '../../geometry/rect.js';
import type { Backend, Surface } from './backend.js';
import { foreign, isTainted } from './foreign.js';

const MOST_IDLE_PIXELS = 8 << 20;

/** Rounds up by at most a quarter, so that a growing layer keeps its surface for a while. */
function bucket(length: number): number {
  const step = Math.max(16, 2 ** (Math.floor(Math.log2(length)) - 2));
  return Math.ceil(length / step) * step;
}

/** Gives a canvas's memory back at once, rather than whenever it is collected. */
export function discard({ canvas }: Surface): void {
  canvas.width = canvas.height = 1;
}

/** Lends blank offscreen surfaces. A request always gets the same size, so pixels never depend on earlier frames. */
export class SurfacePool {
  private idle: Surface[] = [];
  private idlePixels = 0;

  constructor(
    readonly backend: Backend,
    private readonly isForGpu = false,
  ) {}

  take(leastWidth: number, leastHeight: number, isExact = false): Surface {
    const width = isExact ? leastWidth : bucket(leastWidth);
    const height = isExact ? leastHeight : bucket(leastHeight);
    const index = this.idle.findLastIndex(({ canvas }) => canvas.width === width && canvas.height === height);
    if (index < 0) return this.backend.createSurface(width, height, this.isForGpu);
    const [surface] = this.idle.splice(index, 1);
    this.idlePixels -= width * height;
    surface.context.setTransform(1, 0, 0, 1, 0, 0);
    surface.context.clearRect(0, 0, width, height);
    return surface;
  }

  give(surface: Surface): void {
    if (foreign.name && isTainted(surface.canvas)) return;
    this.idle.push(surface);
    this.idlePixels += area(surface.canvas);
    while (this.idlePixels > MOST_IDLE_PIXELS || this.idle.length > 128) {
      const oldest = this.idle.shift() as Surface;
      this.idlePixels -= area(oldest.canvas);
      discard(oldest);
    }
  }

  clear(): void {
    this.idle.splice(0).forEach(discard);
    this.idlePixels = 0;
  }
}
