import type { Typeface } from '../painter.js';

export type Context = CanvasRenderingContext2D;

/** A canvas and its context. */
export interface Surface {
  /** @internal A Node project has no DOM library to name this type by. */
  readonly canvas: CanvasImageSource & { width: number; height: number };
  readonly context: Context;
}

/** What the rasteriser needs from a Canvas 2D implementation. */
export interface Backend {
  createSurface(width: number, height: number): Surface;
  /** The value for `context.font`. */
  cssFont(face: Typeface): string;
  /** Text is set this many times too large and scaled down, where the backend would round advances to pixels. */
  readonly textMagnification: number;
}

/** What a backend can do by itself. The rest is done in software. */
interface Features {
  readonly hasFilter: boolean;
  readonly hasConicGradient: boolean;
}

const probed = new WeakMap<Backend, Features>();

/** Found by drawing, since a backend may accept a feature and ignore it. */
export function featuresOf(backend: Backend): Features {
  const paints = (setUp: (context: Context) => void): boolean => {
    const { context } = backend.createSurface(8, 8);
    setUp(context);
    return context.getImageData(5, 6, 1, 1).data[3] > 0;
  };
  const features = probed.get(backend) ?? {
    hasFilter: paints((context) => {
      context.filter = 'blur(2px)';
      context.fillRect(0, 0, 4, 8);
    }),
    hasConicGradient: paints((context) => {
      const gradient = context.createConicGradient?.(0, 4, 4);
      if (!gradient) return;
      // Only the quarter after 3 o'clock is opaque, so a backend that starts elsewhere fails too.
      gradient.addColorStop(0.24, '#000');
      gradient.addColorStop(0.25, 'rgba(0,0,0,0)');
      context.fillStyle = gradient;
      context.fillRect(0, 0, 8, 8);
    }),
  };
  probed.set(backend, features);
  return features;
}

/** Sets the font, and returns the factor by which its glyphs must be scaled down. */
export function useTypeface(backend: Backend, context: Context, face: Typeface): number {
  const { textMagnification } = backend;
  context.font = backend.cssFont(textMagnification === 1 ? face : { ...face, size: face.size * textMagnification });
  // Without it, browsers round advances and lines wrap differently at each scale.
  context.textRendering = 'geometricPrecision';
  return textMagnification;
}
