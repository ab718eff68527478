import { deflateSync } from 'node:zlib';
import CRC32 from 'crc-32';
import type { Size } from '../geometry/point.js';
import type { Pixels } from '../render/software/pixels.js';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** 8 bits a channel, RGBA, and the standard compression, filters and order of rows. */
const RGBA = Uint8Array.of(8, 6, 0, 0, 0);
const FILTERS = { none: 0, up: 2 };

/** What each byte is stored as: itself, or its difference from the one above. */
export type RowFilter = keyof typeof FILTERS;

export function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value >>> 0, 4 * index);
  return bytes;
}

export function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - 4), body, words(CRC32.buf(body))]);
}

export const header = ({ width, height }: Size): Buffer =>
  Buffer.concat([SIGNATURE, chunk('IHDR', words(width, height), RGBA)]);

/** The rows as a PNG holds them before they are deflated. */
export function filterRows({ width, height, data }: Pixels, filter: RowFilter): Uint8Array {
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  const firstFiltered = filter === 'up' ? stride : data.length;
  for (let from = 0, to = 0; to < rows.length; ) {
    rows[to++] = FILTERS[filter];
    for (const end = from + stride; from < end; from++)
      rows[to++] = data[from] - (from < firstFiltered ? 0 : data[from - stride]);
  }
  return rows;
}

/**
 * The Up filter with the lightest deflate is twice as quick as a backend's own encoder, and no larger.
 * pngjs could write the same, but cannot load in a server that esbuild has bundled as an ES module.
 */
export function encodePNG(pixels: Pixels): Buffer<ArrayBuffer> {
  const packed = deflateSync(filterRows(pixels, 'up'), { level: 1 });
  return Buffer.concat([header(pixels), chunk('IDAT', packed), chunk('IEND')]);
}
