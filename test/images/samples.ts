import { readFileSync } from 'node:fs';
import CRC32 from 'crc-32';
import type { Pixels } from 'kinetree';
import { pixelAt } from '../support/stages.js';

/** A picture of 32 × 16 whose quarters are red, green, blue and yellow, in reading order. */
export const sample = (extension: string): string => `fixtures/assets/quadrants.${extension}`;
export const bytesOf = (extension: string): Buffer => readFileSync(sample(extension));

const INITIALS = { '1,0,0': 'R', '0,1,0': 'G', '0,0,1': 'B', '1,1,0': 'Y' };

/** The initials of the colours in the middle of each quarter. */
export const quarters = (pixels: Pixels): string =>
  [0, 1, 2, 3]
    .map((at) => pixelAt(pixels, pixels.width * (0.25 + (at % 2) / 2), pixels.height * (0.25 + (at >> 1) / 2)))
    .map((rgba) => INITIALS[String(rgba.slice(0, 3).map((level) => Math.round(level / 255)))] ?? '-')
    .join('');

/** For each EXIF orientation, the quarters and the size that it shows. */
export const ORIENTATIONS = ['RGBY', 'GRYB', 'YBGR', 'BYRG', 'RBGY', 'BRYG', 'YGBR', 'GYRB'].map((colors, index) => ({
  orientation: index + 1,
  colors,
  size: index < 4 ? [32, 16] : [16, 32],
}));

const exifFacing = (orientation: number): Buffer =>
  Buffer.from(`4d4d002a0000000800010112000300000001000${orientation}000000000000`, 'hex');

export function pngFacing(orientation: number): Buffer {
  const chunk = Buffer.concat([Buffer.from('\0\0\0\x1aeXIf'), exifFacing(orientation), Buffer.alloc(4)]);
  chunk.writeInt32BE(CRC32.buf(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([bytesOf('png').subarray(0, 33), chunk, bytesOf('png').subarray(33)]);
}

export function webpFacing(orientation: number): Buffer {
  const file = Buffer.concat([bytesOf('webp'), Buffer.from('EXIF\x1a\0\0\0'), exifFacing(orientation)]);
  file.writeUInt32LE(file.length - 8, 4);
  file[20] |= 8;
  return file;
}

/** The AVIF sample, with one property that turns or mirrors it in place of its colour profile. */
export function avifWith(property: 'irot' | 'imir', value: number): Buffer {
  const file = bytesOf('avif');
  file.write(`\0\0\0\x09${property}${String.fromCharCode(value)}\0\0\0\x0afree`, file.indexOf('colr') - 4, 'latin1');
  file[file.indexOf('mdat') - 5] |= 0x80;
  return file;
}

/** The JPEG sample, with an EXIF segment that holds only an orientation. */
export function jpegFacing(orientation: number): Buffer {
  const exif = `ffe10022 457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000 00000000`;
  return Buffer.concat([
    bytesOf('jpg').subarray(0, 2),
    Buffer.from(exif.replaceAll(' ', ''), 'hex'),
    bytesOf('jpg').subarray(2),
  ]);
}

const half = (bytes: Buffer): Buffer => bytes.subarray(0, Math.floor(bytes.length * 0.8));

/** Files that every host must refuse, and what the error says. */
export const BAD_FILES: [string, Buffer, RegExp][] = [
  ['an empty file', Buffer.alloc(0), /is empty/],
  ['a web page', Buffer.from('<!doctype html><p><svg></svg>'), /is not a PNG, JPEG, WebP, GIF or SVG file/],
  ['a JPEG cut in its last row', bytesOf('jpg').subarray(0, -12), /ends before its pixels do/],
  ...['png', 'jpg', 'webp', 'gif', 'svg', 'avif', 'bmp', 'ico'].map((kind): [string, Buffer, RegExp] => [
    `a cut ${kind}`,
    half(bytesOf(kind)),
    /cut off or corrupt/,
  ]),
  [
    'a PNG with spoilt pixels',
    bytesOf('png').fill(7, bytesOf('png').indexOf('IDAT') + 10, bytesOf('png').indexOf('IDAT') + 30),
    /corrupt|could not be decoded/,
  ],
  ['a PNG that claims to be huge', bytesOf('png').fill(1, 17, 18), /65568 × 16 pixels, over the limit/],
  ['a huge SVG', Buffer.from('<svg viewBox="0 0 20000 10"></svg>'), /over the limit/],
];
