import { fail } from '../errors/fail.js';
import { count, type Rule, rule } from '../errors/rules.js';
import type { ColorScheme } from '../layout/settings.js';
import type { Pixels } from '../render/software/pixels.js';
import type { Bytes } from '../stage/stage.js';
import { type BackendName, loadBackend } from './backends.js';

/** The options that decide how a picture is encoded. */
export interface Encoding {
  readonly quality?: number;
  readonly colorScheme?: ColorScheme;
  readonly backend?: BackendName;
}

/** Skia's canvas has `encode`, and node-canvas has only `toBuffer`. */
interface EncodingCanvas {
  encode?(format: 'jpeg' | 'webp', quality: number): Promise<Bytes>;
  toBuffer(type: string, options: { quality: number }): Bytes;
}

const DEFAULT_QUALITY = 90;
const LONGEST_WEBP_SIDE = 16_383;

export const qualityRule: Rule = rule(
  'a whole number from 1 to 100',
  (value) => count.accepts(value) && (value as number) <= 100,
);

/** Blends the colours over white, or over black in the dark scheme, in place. */
export function makeOpaque<Data extends Uint8Array | Uint8ClampedArray>(rgba: Data, scheme?: ColorScheme): Data {
  const ground = scheme === 'dark' ? 0 : 255;
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3] / 255;
    if (alpha === 1) continue;
    for (let part = at; part < at + 3; part++) rgba[part] = Math.round(ground + (rgba[part] - ground) * alpha);
    rgba[at + 3] = 255;
  }
  return rgba;
}

async function encode(call: string, format: 'jpeg' | 'webp', pixels: Pixels, encoding: Encoding): Promise<Bytes> {
  const { quality = DEFAULT_QUALITY, backend } = encoding;
  const { canvas, context } = (await loadBackend(call, backend)).createSurface(pixels.width, pixels.height);
  const image = context.createImageData(pixels.width, pixels.height);
  image.data.set(pixels.data);
  if (format === 'jpeg') makeOpaque(image.data, encoding.colorScheme);
  context.putImageData(image, 0, 0);
  const encoder = canvas as unknown as EncodingCanvas;
  return encoder.encode?.(format, quality) ?? encoder.toBuffer(`image/${format}`, { quality: quality / 100 });
}

export const encodeJPEG = (pixels: Pixels, encoding: Encoding, call: string): Promise<Bytes> =>
  encode(call, 'jpeg', pixels, encoding);

/** Only Skia has an encoder, so it packs what either backend drew. */
export function encodeWebP(pixels: Pixels, { quality }: Encoding, call: string): Promise<Bytes> {
  const { width, height } = pixels;
  if (Math.max(width, height) > LONGEST_WEBP_SIDE)
    fail(
      call,
      `the picture is ${width} × ${height}, and a WebP's sides end at 16,383`,
      'Make it smaller, or write a PNG',
    );
  return encode(call, 'webp', pixels, { quality, backend: 'skia' });
}
