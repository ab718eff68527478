import { type Asset, nameOf, readAsset } from '../assets/asset-source.js';
import { joinBytes } from '../assets/bytes.js';
import { CUT_OFF, type ImageHeader, readImageHeader } from '../assets/image-header.js';
import { readSvg, type Svg } from '../assets/svg.js';
import { fail } from '../errors/fail.js';
import type { Size } from '../geometry/point.js';
import type { Backend } from '../render/canvas/backend.js';
import { checkPixelSize } from '../render/limits.js';
import type { Bitmap } from '../render/painter.js';
import { withLevels } from './bitmap-levels.js';
import type { ImageDecoder } from './decoder.js';
import { vectorBitmap } from './vector-bitmap.js';
import { webDecoder } from './web-decoder.js';

type Source = CanvasImageSource & Size;

const call = 'Image';
const JPEG_END = [0xff, 0xd9];

/** For each EXIF orientation from 2, the a, b, c and d of the transform that puts the picture upright. */
const TURNS = [
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
];

/** Frees a browser's bitmap at once. */
export const closeSource = (source: unknown): void => (source as Partial<ImageBitmap> | null | undefined)?.close?.();

const decoderOf = (backend: Backend): ImageDecoder =>
  'decodeImage' in backend ? (backend as Backend & ImageDecoder) : webDecoder;

const checkSize = (name: string, { width, height }: Size): void =>
  checkPixelSize(call, name, width, height, 'Scale it down first');

const refuse = (name: string, format: string, damage: string): never =>
  fail(call, `${name} is a ${format} file that is cut off or corrupt: ${damage}`, 'Pass a complete file');

function failToDecode(decoder: ImageDecoder, name: string, format: string | null, cause: Error): never {
  const who = decoder.decoderName;
  const problem = format
    ? `${name} could not be decoded as ${format} (${cause.message}) by ${who}`
    : `${name} is not a PNG, JPEG, WebP, GIF or SVG file, nor any other picture that ${who} can decode`;
  return fail(call, problem, 'Save it again, as PNG or JPEG', cause);
}

function upright(backend: Backend, source: Source, orientation: number): Source {
  const [a, b, c, d] = TURNS[orientation - 2];
  const [width, height] = a ? [source.width, source.height] : [source.height, source.width];
  const { canvas, context } = backend.createSurface(width, height);
  context.setTransform(a, b, c, d, a + c < 0 ? width : 0, b + d < 0 ? height : 0);
  context.drawImage(source, 0, 0);
  closeSource(source);
  return canvas;
}

/** Whether two pictures are alike, as far as copies of modest size show. */
function lookAlike(backend: Backend, ...pictures: Source[]): boolean {
  const [one, other] = pictures.map((source) => {
    const [width, height] = [source.width, source.height].map((length) => Math.min(length, 1024));
    const { context } = backend.createSurface(width, height);
    context.drawImage(source, 0, 0, width, height);
    return context.getImageData(0, 0, width, height).data;
  });
  return one.every((level, at) => level === other[at]);
}

async function loadPixels(
  backend: Backend,
  name: string,
  bytes: Uint8Array,
  header: ImageHeader | null,
): Promise<Bitmap> {
  const decoder = decoderOf(backend);
  const { format = null, size, damage, orientation = 1, mended = bytes, isOpenEnded } = header ?? {};
  if (size) checkSize(name, size);
  if (damage) refuse(name, format as string, damage);
  const decode = (file: Uint8Array): Promise<Source> =>
    decoder.decodeImage(file, format).catch((cause) => failToDecode(decoder, name, format, cause)) as Promise<Source>;
  const source = await decode(isOpenEnded ? joinBytes(bytes, JPEG_END) : mended);
  checkSize(name, source);
  if (isOpenEnded) {
    // If all its pixels are there, nothing that follows them makes a difference.
    const noise = Array.from({ length: 4096 }, (_, at) => (at * 37) % 255);
    const padded = await decode(joinBytes(bytes, noise, JPEG_END)).catch(() => null);
    const isWhole = padded && lookAlike(backend, source, padded);
    closeSource(padded);
    if (!isWhole) refuse(name, 'JPEG', CUT_OFF);
  }
  return withLevels(orientation === 1 ? source : upright(backend, source, orientation));
}

async function loadVector(backend: Backend, name: string, svg: Svg, address: string | null): Promise<Bitmap> {
  const decoder = decoderOf(backend);
  if (svg.isCutOff) refuse(name, 'SVG', 'it has no </svg>');
  checkSize(name, svg.size);
  const draw = await decoder
    .openSvg({ svg, name, address })
    .catch((cause) => failToDecode(decoder, name, 'SVG', cause));
  return vectorBitmap(svg.size, draw);
}

/** Reads and decodes an image file. Every error names it. */
export async function loadBitmap(backend: Backend, asset: Asset, signal: AbortSignal): Promise<Bitmap> {
  const name = nameOf(asset);
  const bytes = await readAsset(call, asset, signal);
  const header = readImageHeader(bytes);
  const svg = header ? null : readSvg(bytes);
  if (svg) return loadVector(backend, name, svg, typeof asset === 'string' ? asset : null);
  return loadPixels(backend, name, bytes, header);
}
