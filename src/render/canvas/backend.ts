import type { Typeface } from '../painter.js';
import type { Context, Surface } from './surface.js';

export type { Context, Surface };

/** What the rasteriser needs from a Canvas 2D implementation. */
export interface Backend {
  /** A surface stays on the CPU unless it `isForGpu`, and the host has one to use. */
  createSurface(width: number, height: number, isForGpu?: boolean): Surface;
  /** Given by a host that may have a GPU: whether this surface is on it. */
  isAccelerated?(surface: Surface): boolean;
  /** Given by a host whose canvases can hold on to a path. */
  readonly createPath?: () => Path2D;
  /** The value for `context.font`. */
  cssFont(face: Typeface): string;
  /** Text is set this many times too large and scaled down, where the backend would round advances to pixels. */
  readonly textMagnification: number;
  /**
   * How text that is not scaled gets between pixels. By default it `leans` too slightly to be seen, which stops a canvas
   * from snapping it. That also stops hinting, so where glyphs are hinted they are `resampled`, unless they are `free`.
   */
  readonly movingText?: 'leans' | 'resampled' | 'free';
}

/** Makes a test of what a backend can do by itself. It draws, once, since a backend may accept a feature and ignore it. */
function feature(draw: (context: Context) => void): (backend: Backend) => boolean {
  const known = new WeakMap<Backend, boolean>();
  return (backend) => {
    if (!known.has(backend)) {
      const { context } = backend.createSurface(8, 8);
      draw(context);
      known.set(backend, context.getImageData(5, 6, 1, 1).data[3] > 0);
    }
    return known.get(backend) as boolean;
  };
}

export const hasFilter: (backend: Backend) => boolean = feature((context) => {
  context.filter = 'blur(2px)';
  context.fillRect(0, 0, 4, 8);
});

export const hasConicGradient: (backend: Backend) => boolean = /* @__PURE__ */ feature((context) => {
  const gradient = context.createConicGradient?.(0, 4, 4);
  if (!gradient) return;
  // Only the quarter after 3 o'clock is opaque, so a backend that starts elsewhere fails too.
  gradient.addColorStop(0.24, '#000');
  gradient.addColorStop(0.25, 'rgba(0,0,0,0)');
  context.fillStyle = gradient;
  context.fillRect(0, 0, 8, 8);
});
