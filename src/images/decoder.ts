import type { Svg } from '../assets/svg.js';
import type { Size } from '../geometry/point.js';
import type { DrawVector } from './vector-bitmap.js';

export interface SvgFile {
  readonly svg: Svg;
  /** What messages call it. */
  readonly name: string;
  /** Where it was read from, if it was. */
  readonly address: string | null;
}

/** How a host reads pictures. Its errors say what is wrong, and the caller adds which file. */
export interface ImageDecoder {
  /** What errors call it. */
  readonly decoderName: string;
  /** Gives something that a canvas can draw. `format` is null for a file of no known format. */
  decodeImage(bytes: Uint8Array, format: string | null): Promise<Size>;
  openSvg(file: SvgFile): Promise<DrawVector>;
}

const warned = new Set<string>();

/** Says, once, what a host leaves out of a file. */
export function warnOfSvg({ name }: SvgFile, problem: string, remedy: string): void {
  const message = `Image: in ${name}, ${problem}. ${remedy}.`;
  if (!warned.has(message)) console.warn(message);
  if (warned.size > 1000) warned.clear();
  warned.add(message);
}
