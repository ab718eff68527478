import { clamp } from '../../geometry/point.js';
import { blurPixels } from './blur.js';
import type { Pixels } from './pixels.js';
import { wordsOf } from './words.js';

/** Blurs as if the edge pixels went on for ever, so that the edges do not fade. */
export function blurExtended(pixels: Pixels, sigma: number): void {
  const { width, height } = pixels;
  const margin = Math.ceil(3 * sigma);
  const wide = width + 2 * margin;
  const tall = height + 2 * margin;
  const padded = { width: wide, height: tall, data: new Uint8ClampedArray(wide * tall * 4) };
  const inner = wordsOf(pixels);
  const outer = wordsOf(padded);
  for (let y = 0; y < tall; y++) {
    const from = clamp(y - margin, 0, height - 1) * width;
    outer.fill(inner[from], y * wide, y * wide + margin);
    outer.set(inner.subarray(from, from + width), y * wide + margin);
    outer.fill(inner[from + width - 1], y * wide + margin + width, (y + 1) * wide);
  }
  blurPixels(padded, sigma);
  for (let y = 0; y < height; y++) {
    const from = (y + margin) * wide + margin;
    inner.set(outer.subarray(from, from + width), y * width);
  }
}
