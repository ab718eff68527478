import type { Keepable, Painter } from '../painter.js';
import { BufferCache } from './buffer-cache.js';
import type { SpriteCache } from './sprite-cache.js';
import { SurfacePool } from './surface-pool.js';

/** Flags for drawing that depends on what lies behind it, and so cannot be kept as a picture. */
export const BLENDS = 1;
export const READS_BACKDROP = 2;

/** A run of fewer shapes is not worth stamping. */
export const FEWEST_STAMPS = 96;

/**
 * What pixels are for. A capture is `'exact'`. A frame on screen may differ from it in antialiasing, which allows
 * quicker calls. On a `'gpu'` nothing may pass through software either, since each crossing stalls the frame.
 */
export type Mode = 'exact' | 'screen' | 'gpu';

/** What the painters of one frame or capture share. */
export class Workspace {
  /** Made by the shortcuts. */
  sprites: SpriteCache | undefined;
  readonly buffers = new BufferCache();
  readonly gradients = new Map<string, CanvasGradient | string>();
  /** The surfaces that users' code draws on. It may hold on to them, so they never serve as layers. */
  readonly scratch: SurfacePool;
  /** An estimate of the effort so far, in microseconds on a CPU. Only its differences mean anything. */
  work = 0;
  /** The flags of what has been drawn since they were last cleared. */
  dependsOnBehind = 0;
  /** How many lines of text have been drawn that a capture may put elsewhere: moving ones, and those halfway between pixels. */
  looseLines = 0;

  constructor(
    readonly pool: SurfacePool,
    readonly mode: Mode,
    /** Gives what shows content from kept pictures, once its code has arrived. A capture has none. */
    readonly findKeeper?: () => { draw(painter: Painter, content: Keepable): void } | undefined,
  ) {
    this.scratch = new SurfacePool(pool.backend, mode === 'gpu');
  }

  clear(): void {
    this.sprites?.clear();
    this.buffers.clear();
    this.gradients.clear();
    this.scratch.clear();
  }
}
