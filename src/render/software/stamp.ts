import type { Pixels } from './pixels.js';
import { mixWords, unpremultiply, wordsOf } from './words.js';

export const PHASE_BITS = 3;
/** A stamp lands on the nearest of this many positions within a pixel, each way. */
export const PHASES = 1 << PHASE_BITS;

/** A small shape's coverage, at each position within a pixel: a grid of cells, PHASES on a side. */
export interface Atlas {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly coverage: Uint8Array;
}

/** Blends a cell into premultiplied words. (x, y) is its corner in PHASES-ths of a pixel. */
export function stamp(
  words: Int32Array,
  width: number,
  atlas: Atlas,
  x: number,
  y: number,
  color: number,
  opacity: number,
): void {
  const { cellWidth, cellHeight, coverage } = atlas;
  const left = x >> PHASE_BITS;
  const top = y >> PHASE_BITS;
  const first = Math.max(0, 0 - left);
  const end = Math.min(cellWidth, width - left);
  const bottom = Math.min(cellHeight, words.length / width - top);
  const opaque = color | 0xff000000;
  const gain = (opacity * 259) >> 8;
  for (let row = Math.max(0, 0 - top); row < bottom; row++) {
    const from = (((y & (PHASES - 1)) * cellHeight + row) * PHASES + (x & (PHASES - 1))) * cellWidth;
    const to = (top + row) * width + left;
    for (let column = first; column < end; column++) {
      const share = (coverage[from + column] * gain + 1) >> 8;
      if (share === 256) words[to + column] = opaque;
      else if (share > 0) words[to + column] = mixWords(words[to + column], opaque, share);
    }
  }
}

/** Turns stamped words into the straight colours that a canvas takes. */
export function straighten(pixels: Pixels): void {
  const words = wordsOf(pixels);
  for (let at = 0; at < words.length; at++) {
    const alpha = (words[at] >> 24) & 255;
    if (alpha !== 0 && alpha !== 255) words[at] = unpremultiply(words[at]);
  }
}
