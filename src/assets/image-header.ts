import type { Size } from '../geometry/point.js';
import { tagAt, viewOf } from './bytes.js';

/** Each reader gives the size in pixels. It throws, or gives null, if the file is damaged. */
type Reader = (bytes: Uint8Array, data: DataView) => Size | null;

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, index) => {
    let value = index;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = crcTable[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}

const readPNG: Reader = (bytes, data) => {
  for (let at = 8; tagAt(bytes, at + 4) !== 'IEND'; ) {
    const end = at + 8 + data.getUint32(at);
    // Skia would show a file with spoilt pixels as far as it could read it.
    if (tagAt(bytes, at + 4) === 'IDAT' && data.getInt32(end) !== crc32(bytes.subarray(at + 4, end))) return null;
    at = end + 4;
  }
  return { width: data.getUint32(16), height: data.getUint32(20) };
};

const readJPEG: Reader = (bytes, data) => {
  let size: Size | null = null;
  let at = 2;
  // Segments follow each other up to the start of the scan, 0xda. Any of them may be padded with 0xff.
  while (data.getUint8(at + 1) !== 0xda) {
    const marker = bytes[at + 1];
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) size ??= { width: data.getUint16(at + 7), height: data.getUint16(at + 5) };
    at += marker === 0xff ? 1 : 2 + data.getUint16(at + 2);
  }
  while (data.getUint16(at) !== 0xffd9) at++;
  return size;
};

const readWebP: Reader = (bytes, data) => {
  if (data.getUint32(4, true) + 8 > bytes.length) return null;
  const bits = (at: number, from: number, count: number): number =>
    (data.getUint32(at, true) >>> from) & (2 ** count - 1);
  const chunk = tagAt(bytes, 12);
  if (chunk === 'VP8X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  if (chunk === 'VP8L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
};

const readGIF: Reader = (bytes, data) =>
  bytes.findLast(Boolean) === 0x3b ? { width: data.getUint16(6, true), height: data.getUint16(8, true) } : null;

const FORMATS: readonly [name: string, signature: RegExp, read: Reader][] = [
  ['PNG', /^\x89PNG/, readPNG],
  ['JPEG', /^\xff\xd8\xff/, readJPEG],
  ['WebP', /^RIFF.{4}WEBP/s, readWebP],
  ['GIF', /^GIF8/, readGIF],
];

/**
 * What a bitmap file says of itself, found without decoding it; null if it is of no known format. The size is
 * null for a file that is cut off, which some decoders would otherwise show in part without a word.
 */
export function readImageHeader(bytes: Uint8Array): { format: string; size: Size | null } | null {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const known = FORMATS.find(([, signature]) => signature.test(start));
  if (!known) return null;
  try {
    return { format: known[0], size: known[2](bytes, viewOf(bytes)) };
  } catch {
    return { format: known[0], size: null };
  }
}
