import type { Size } from '../geometry/point.js';
import { joinBytes, tagAt, viewOf } from './bytes.js';
import { exifOrientation } from './exif.js';

/** What a bitmap file says of itself, found without decoding it. */
export interface ImageHeader {
  readonly format: string;
  /** In pixels, as stored. Null if it gives none that can be read. */
  readonly size: Size | null;
  /** Why its pixels cannot all be there. Some decoders would show such a file in part, without a word. */
  readonly damage?: string;
  /** As EXIF numbers it. It is not given for JPEG and AVIF, to which every host applies it. */
  readonly orientation?: number;
  /** The file as every decoder takes it: with its end marker, and without an orientation that only some would apply. */
  readonly mended?: Uint8Array;
  /** Set for a JPEG file without its end marker. Only decoding tells whether that is all it lacks. */
  readonly isOpenEnded?: boolean;
}

/** It throws if it runs off the file's end. */
type Reader = (bytes: Uint8Array, data: DataView) => Omit<ImageHeader, 'format'>;

export const CUT_OFF = 'it ends before its pixels do';
const PNG_END = [0, 0, 0, 0, 73, 69, 78, 68, 174, 66, 96, 130];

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
  const size = { width: data.getUint32(16), height: data.getUint32(20) };
  let exif: { start: number; end: number } | undefined;
  let [at, pixelsEnd] = [8, 0];
  for (let tag = ''; tag !== 'IEND' && at + 8 <= bytes.length; ) {
    const end = at + 12 + data.getUint32(at);
    tag = tagAt(bytes, at + 4);
    if (tag === 'eXIf') exif = { start: at, end };
    if (tag === 'IDAT') {
      if (data.getInt32(end - 4) !== crc32(bytes.subarray(at + 4, end - 4)))
        return { size, damage: 'its pixels do not match their checksum' };
      pixelsEnd = end;
    }
    at = end;
  }
  if (!pixelsEnd) return { size, damage: CUT_OFF };
  if (!exif && tagAt(bytes, at - 8) === 'IEND' && at <= bytes.length) return { size };
  const { start, end } = exif ?? { start: 0, end: 0 };
  const mended = joinBytes(bytes.subarray(0, Math.min(start, pixelsEnd)), bytes.subarray(end, pixelsEnd), PNG_END);
  return { size, orientation: exifOrientation(bytes.subarray(start + 8, end)), mended };
};

const readJPEG: Reader = (bytes, data) => {
  let size: Size | null = null;
  let at = 2;
  // Segments follow each other up to the start of the scan. Decoders pass over padding and stray bytes between them.
  while (data.getUint16(at) !== 0xffda) {
    const marker = bytes[at] === 0xff ? bytes[at + 1] : 0;
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) size ??= { width: data.getUint16(at + 7), height: data.getUint16(at + 5) };
    at += marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd9) ? 1 : 2 + data.getUint16(at + 2);
  }
  while (at >= 0 && bytes[at + 1] !== 0xd9) at = bytes.indexOf(0xff, at + 1);
  return { size, isOpenEnded: at < 0 };
};

const readWebP: Reader = (bytes, data) => {
  const bits = (at: number, from: number, count: number): number =>
    (data.getUint32(at, true) >>> from) & (2 ** count - 1);
  const end = data.getUint32(4, true) + 8;
  if (end > bytes.length) return { size: null, damage: CUT_OFF };
  const kind = tagAt(bytes, 12);
  if (kind === 'VP8L') return { size: { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 } };
  if (kind !== 'VP8X') return { size: { width: bits(26, 0, 14), height: bits(26, 16, 14) } };
  const size = { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  for (let at = 12; at + 8 < end; ) {
    const length = data.getUint32(at + 4, true);
    if (tagAt(bytes, at) === 'EXIF') {
      const mended = Uint8Array.from(bytes).fill(0, at + 8, at + 8 + length);
      return { size, orientation: exifOrientation(bytes.subarray(at + 8, at + 8 + length)), mended };
    }
    at += 8 + length + (length & 1);
  }
  return { size };
};

/** Only the first frame shows, so the file may end in any way after that. */
const readGIF: Reader = (bytes, data) => {
  const paletteLength = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteLength(data.getUint8(10));
  for (let isFrame = false; !isFrame; at++) {
    isFrame = data.getUint8(at) === 0x2c;
    if (isFrame) at += 11 + paletteLength(data.getUint8(at + 9));
    else if (bytes[at] === 0x21) at += 2;
    else continue;
    while (data.getUint8(at) > 0) at += bytes[at] + 1;
  }
  const size = { width: data.getUint16(6, true), height: data.getUint16(8, true) };
  return { size, mended: joinBytes(bytes.subarray(0, at), [0x3b]) };
};

const readBMP: Reader = (bytes, data) => {
  if (data.getUint32(14, true) === 12)
    return { size: { width: data.getUint16(18, true), height: data.getUint16(20, true) } };
  const size = { width: data.getUint32(18, true), height: Math.abs(data.getInt32(22, true)) };
  const row = Math.ceil((size.width * data.getUint16(28, true)) / 32) * 4;
  const isPacked = ![0, 3].includes(data.getUint32(30, true));
  return isPacked || data.getUint32(10, true) + row * size.height <= bytes.length + 3
    ? { size }
    : { size, damage: CUT_OFF };
};

const readAVIF: Reader = (bytes, data) => {
  let size: Size | null = null;
  for (let at = 0; at + 8 <= bytes.length; ) {
    const tag = tagAt(bytes, at + 4);
    // Tiles and thumbnails have sizes too.
    if (tag === 'ispe' && data.getUint32(at + 12) > (size?.width ?? 0))
      size = { width: data.getUint32(at + 12), height: data.getUint32(at + 16) };
    const length = data.getUint32(at);
    if (length < 8) break;
    if (at + length > bytes.length && (tag === 'mdat' || tag === 'meta')) return { size, damage: CUT_OFF };
    at += tag === 'meta' ? 12 : tag === 'iprp' || tag === 'ipco' ? 8 : length;
  }
  return { size };
};

/** It holds the picture in several sizes, of which decoders take the largest. */
const readICO: Reader = (bytes, data) => {
  for (let at = 6; at < 6 + 16 * data.getUint16(4, true); at += 16)
    if (data.getUint32(at + 8, true) + data.getUint32(at + 12, true) > bytes.length)
      return { size: null, damage: CUT_OFF };
  return { size: null };
};

const FORMATS: readonly [name: string, signature: RegExp, read: Reader][] = [
  ['PNG', /^\x89PNG/, readPNG],
  ['JPEG', /^\xff\xd8\xff/, readJPEG],
  ['WebP', /^RIFF.{4}WEBP/s, readWebP],
  ['GIF', /^GIF8/, readGIF],
  ['AVIF', /^.{4}ftyp(.{4})*avi[fs]/s, readAVIF],
  ['BMP', /^BM.{13}\0\0\0/s, readBMP],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the signature is binary.
  ['ICO', /^\0\0[\x01\x02]\0[^\0]\0/, readICO],
];

/** Null if the file is of no known format. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | null {
  const start = String.fromCharCode(...bytes.subarray(0, 40));
  const [format, , read] = FORMATS.find(([, signature]) => signature.test(start)) ?? [];
  if (!format || !read) return null;
  try {
    return { format, ...read(bytes, viewOf(bytes)) };
  } catch {
    return { format, size: null, damage: CUT_OFF };
  }
}
