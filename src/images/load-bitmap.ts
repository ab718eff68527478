import { type Asset, nameOf, readAsset } from '../assets/asset-source.js';
import { readImageHeader } from '../assets/image-header.js';
import { readSvg } from '../assets/svg.js';
import { fail } from '../errors/fail.js';
import type { Size } from '../geometry/point.js';
import type { Backend } from '../render/canvas/backend.js';
import { checkPixelSize } from '../render/limits.js';
import type { Bitmap } from '../render/painter.js';

/** A backend with a decoder of its own. The web's is here instead, so that only pages with images carry it. */
export interface ImageDecoder {
  decodeImage(bytes: Uint8Array, format: string): Promise<Size>;
}

/** An SVG file is drawn once, at three times its size but within these lengths, so that it stays sharp when scaled. */
const SVG_SIDES = { least: 512, most: 4096 };

async function decodeOnTheWeb(bytes: Uint8Array, format: string): Promise<Size> {
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: format === 'SVG' ? 'image/svg+xml' : '' });
  if (format !== 'SVG') return createImageBitmap(blob);
  if (typeof document === 'undefined') throw new Error('a worker cannot draw SVG');
  const element = document.createElement('img');
  element.src = URL.createObjectURL(blob);
  try {
    await element.decode();
    return await createImageBitmap(element);
  } finally {
    URL.revokeObjectURL(element.src);
  }
}

/** Reads and decodes an image file. Every error names it. */
export async function loadBitmap(backend: Backend, asset: Asset, signal: AbortSignal): Promise<Bitmap> {
  const [call, name] = ['Image', nameOf(asset)];
  let bytes = await readAsset(call, asset, signal);
  const header = readImageHeader(bytes);
  const svg = header ? null : readSvg(bytes);
  if (!header && !svg) fail(call, `${name} is not a PNG, JPEG, WebP, GIF or SVG file`, 'Convert it to one of these');
  const format = header?.format ?? 'SVG';
  const size = (header ?? svg)?.size;
  if (!size) fail(call, `${name} is a ${format} file that is cut off or corrupt`, 'Pass a complete file');
  checkPixelSize(call, name, size.width, size.height, 'Scale it down first');
  if (svg) {
    const side = Math.max(size.width, size.height);
    bytes = svg.enlarged(Math.min(Math.max(3 * side, SVG_SIDES.least), SVG_SIDES.most) / side);
  }
  const decode = (backend as Partial<ImageDecoder>).decodeImage ?? decodeOnTheWeb;
  const source = await decode(bytes, format).catch((cause: Error) =>
    fail(call, `${name} could not be decoded as ${format} (${cause.message})`, 'Save it again, as PNG or JPEG', cause),
  );
  const { width, height } = svg ? size : source;
  return { source, width, height };
}
