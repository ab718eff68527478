import type { ColorMatrix } from '../../paint/color-matrix.js';
import type { Pixels } from './pixels.js';
import { wordsOf } from './words.js';

/** Applies a colour matrix in place. Clear pixels stay as they are. */
export function recolorPixels(pixels: Pixels, matrix: ColorMatrix): void {
  const { data } = pixels;
  const words = wordsOf(pixels);
  const [rr, rg, rb, rBias, gr, gg, gb, gBias, br, bg, bb, bBias, alphaFactor] = matrix;
  let lastInput = 0;
  let lastOutput = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word >>> 24 === 0) continue;
    // Drawings are mostly runs of one colour.
    if (word === lastInput) {
      words[index] = lastOutput;
      continue;
    }
    const red = word & 255;
    const green = (word >> 8) & 255;
    const blue = (word >> 16) & 255;
    const at = index * 4;
    data[at] = rr * red + rg * green + rb * blue + rBias * 255;
    data[at + 1] = gr * red + gg * green + gb * blue + gBias * 255;
    data[at + 2] = br * red + bg * green + bb * blue + bBias * 255;
    data[at + 3] = alphaFactor * (word >>> 24);
    lastInput = word;
    lastOutput = words[index];
  }
}
