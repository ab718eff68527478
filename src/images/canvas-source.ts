import type { Size } from '../geometry/point.js';
import type { Backend, Context } from '../render/canvas/backend.js';
import { noteSource } from '../render/canvas/foreign.js';
import { checkPixelSize } from '../render/limits.js';
import type { Bitmap } from '../render/painter.js';
import { withLevels } from './bitmap-levels.js';

/** A canvas of any host: an element, an OffscreenCanvas, or one of Skia's or node-canvas's. */
export interface AnyCanvas {
  readonly width: number;
  readonly height: number;
  getContext(kind: '2d'): unknown;
}

/** No two of these compare equal, so a body that runs again shows what the canvas holds by then. */
export class CanvasSource {
  constructor(private readonly canvas: AnyCanvas) {
    checkPixelSize('Image', 'the canvas', canvas.width, canvas.height, 'Use a smaller one');
  }

  /** A copy, since drawing on the canvas later must not change parts of the stage as they happen to be repainted. */
  copy(backend: Backend): Bitmap | null {
    const { width, height } = this.canvas;
    if (!(width > 0 && height > 0)) return null;
    const { canvas, context } = backend.createSurface(width, height);
    try {
      context.drawImage(this.canvas as OffscreenCanvas, 0, 0);
    } catch {
      // Skia and node-canvas refuse each other's canvases.
      const pixels = context.createImageData(width, height);
      pixels.data.set((this.canvas.getContext('2d') as Context).getImageData(0, 0, width, height).data);
      context.putImageData(pixels, 0, 0);
    }
    noteSource(canvas as Size);
    return withLevels(canvas);
  }
}
