import type { Size } from '../geometry/point.js';
import type { Surfaces } from '../render/canvas/surface.js';
import { cached } from '../render/keys.js';
import type { Bitmap, BitmapRequest, Rendition } from '../render/painter.js';

type Source = CanvasImageSource & Size;

/** How many shrunken copies a picture keeps. */
const MOST_COPIES = 6;

const averaging = new WeakMap<Surfaces, Map<string, boolean>>();

/** Whether a canvas averages all the pixels of a picture that it shrinks. It finds out by shrinking stripes. */
function averages(backend: Surfaces, quality: 'medium' | 'high'): boolean {
  const known = averaging.get(backend) ?? new Map<string, boolean>();
  averaging.set(backend, known);
  return cached(known, 2, quality, () => {
    const stripes = backend.createSurface(128, 128);
    for (let x = 0; x < 128; x += 7) stripes.context.fillRect(x, 0, 3, 128);
    const { context } = backend.createSurface(6, 6);
    context.imageSmoothingQuality = quality;
    context.drawImage(stripes.canvas, 0, 0, 6, 6);
    return context.getImageData(0, 3, 6, 1).data.every((level, at) => at % 4 < 3 || Math.abs(level - 110) < 40);
  });
}

function halved(backend: Surfaces, source: Source, across: number, down: number): Source {
  if (across <= 0 && down <= 0) return source;
  const width = across > 0 ? Math.ceil(source.width / 2) : source.width;
  const height = down > 0 ? Math.ceil(source.height / 2) : source.height;
  const { canvas, context } = backend.createSurface(width, height);
  context.drawImage(source, 0, 0, width, height);
  return halved(backend, canvas, across - 1, down - 1);
}

/** A picture of pixels that stays smooth when it is shrunk. Where a canvas would skip pixels, it is halved in steps first. */
export function withLevels(source: Source): Bitmap {
  const { width, height } = source;
  const copies = new Map<string, Source>();
  const halvings = (own: number, shown: number): number => Math.max(0, Math.floor(Math.log2(own / Math.max(1, shown))));
  const render = ({ backend, interpolation, ...shown }: BitmapRequest): Rendition => {
    const [across, down] = [halvings(width, shown.width), halvings(height, shown.height)];
    if (across + down === 0 || interpolation === 'none' || interpolation === 'low' || averages(backend, interpolation))
      return { source };
    return { source: cached(copies, MOST_COPIES, `${across},${down}`, () => halved(backend, source, across, down)) };
  };
  return { source, width, height, render };
}
