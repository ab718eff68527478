import { fail } from '../../errors/fail.js';
import type { Context } from './surface.js';

/**
 * A picture from another origin makes each canvas that it is drawn on unreadable. This holds what the latest such
 * picture is called, which is empty on most pages, and how many reads have failed.
 */
export const foreign = { name: '', failedReads: 0 };

let probe: OffscreenCanvasRenderingContext2D | null | undefined;

/** Whether drawing this would make a canvas unreadable. */
export function isTainted(source: object): boolean {
  probe ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!probe) return false;
  try {
    // A pattern copies no pixels from a canvas, but WebKit counts any made of an SVG image as foreign.
    if ('currentSrc' in source) probe.drawImage(source as CanvasImageSource, 0, 0, 1, 1);
    else probe.fillStyle = probe.createPattern(source as CanvasImageSource, null) ?? '#000';
    probe.fillStyle = '#000';
    probe.getImageData(0, 0, 1, 1);
    return false;
  } catch (error) {
    probe = null;
    return isRefusal(error);
  }
}

const isRefusal = (error: unknown): boolean => (error as Error).name === 'SecurityError';

/** For each source that has been looked at, the address that it had then, and whether it was foreign. */
const seen = new WeakMap<object, { readonly address: string | undefined; readonly isForeign: boolean }>();

/** Call it with whatever users' code is about to draw. */
export function noteSource(source: Partial<HTMLImageElement> | null | undefined): void {
  if (typeof source !== 'object' || !source || source.complete === false) return;
  const address = source.currentSrc;
  let known = seen.get(source);
  if (!known || known.address !== address) {
    known = { address, isForeign: isTainted(source) };
    seen.set(source, known);
  }
  if (known.isForeign) foreign.name = address ? `'${address}'` : `a picture of ${source.width} × ${source.height}`;
}

/** The pixels in the corner of a canvas. If it is unreadable they are blank, so that the rest of a frame is still drawn. */
export function readCorner(context: Context, width: number, height: number): ImageData {
  try {
    return context.getImageData(0, 0, width, height);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    foreign.name ||= 'a picture';
    foreign.failedReads++;
    return context.createImageData(width, height);
  }
}

export function failsToRead(work: () => void): boolean {
  const before = foreign.failedReads;
  work();
  return foreign.failedReads > before;
}

export const failForForeign = (call: string, what: string): never =>
  fail(
    call,
    `${what} cannot read ${foreign.name}, which comes from another origin`,
    "Serve it with CORS, and set crossOrigin = 'anonymous' on its element or show it with Image(url)",
  );
