import type { Pixels } from './pixels.js';

// A word is one pixel, with red in the low byte and alpha in the high one. Masking it with 0xff00ff leaves two
// channels in 16-bit lanes, so that one multiplication serves both.

/** The same memory, a word for each pixel. */
export const wordsOf = ({ data }: Pixels): Int32Array => new Int32Array(data.buffer, data.byteOffset, data.length / 4);

export function premultiply(word: number): number {
  const alpha = word >>> 24;
  if (alpha === 255) return word;
  const redBlue = (Math.imul(word & 0xff00ff, alpha) + 0x800080) | 0;
  const green = ((word >> 8) & 255) * alpha + 128;
  // (n + n / 256) / 256 divides by 255.
  return (
    (((redBlue + ((redBlue >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((green + (green >> 8)) & 0xff00) | (alpha << 24)
  );
}

/** No channel may exceed the alpha, which holds for any weighted mean of premultiplied words. */
export function unpremultiply(word: number): number {
  const alpha = word >>> 24;
  if (alpha === 255 || alpha === 0) return word;
  const gain = 255 / alpha;
  return (
    ((word & 255) * gain + 0.5) |
    ((((word >> 8) & 255) * gain + 0.5) << 8) |
    ((((word >> 16) & 255) * gain + 0.5) << 16) |
    (alpha << 24)
  );
}

/** Blends two words; `share` is the second one's, out of 256. */
export function mixWords(from: number, to: number, share: number): number {
  const rest = 256 - share;
  const low = (Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, share) + 0x800080) | 0;
  const high = (Math.imul((from >>> 8) & 0xff00ff, rest) + Math.imul((to >>> 8) & 0xff00ff, share) + 0x800080) | 0;
  return ((low >>> 8) & 0xff00ff) | (high & 0xff00ff00);
}
