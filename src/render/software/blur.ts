import { boxesFor } from './blur-boxes.js';
import type { Pixels } from './pixels.js';
import { mixWords, premultiply, unpremultiply, wordsOf } from './words.js';

/** A row or column of premultiplied pixels, two channels to an array, with `margin` clear pixels at each end. */
interface Line {
  readonly redBlue: Int32Array;
  readonly greenAlpha: Int32Array;
  readonly margin: number;
  readonly length: number;
}

/** Writes the blurred line to every `stride`th word from `start`. */
type LineBlur = (line: Line, words: Int32Array, start: number, stride: number) => void;

/** Blurs in place, with clear pixels beyond the edges. So that backends agree, it uses the same boxes as Skia. */
export function blurPixels(pixels: Pixels, sigma: number): void {
  const { width, height } = pixels;
  const words = wordsOf(pixels);
  const blur = (target: Int32Array, box: number): Int32Array => {
    if (box === 1) return target;
    const blurLine = tripleBox(box);
    blurLines(target, height, width, width, 1, 3 * box + 1, blurLine);
    blurLines(target, width, 1, height, width, 3 * box + 1, blurLine);
    return target;
  };
  const [narrow, wide] = boxesFor(sigma);
  for (let at = 0; at < words.length; at++) words[at] = premultiply(words[at]);
  const wider = wide ? blur(words.slice(), wide.box) : words;
  const share = Math.round(256 * (1 - narrow.share));
  blur(words, narrow.box);
  for (let at = 0; at < words.length; at++) words[at] = unpremultiply(mixWords(words[at], wider[at], share));
}

function blurLines(
  words: Int32Array,
  count: number,
  spacing: number,
  length: number,
  stride: number,
  margin: number,
  blurLine: LineBlur,
): void {
  const redBlue = new Int32Array(length + 2 * margin);
  const greenAlpha = new Int32Array(length + 2 * margin);
  const line = { redBlue, greenAlpha, margin, length };
  for (let index = 0; index < count; index++) {
    let ink = 0;
    for (let to = margin, from = index * spacing; to < margin + length; to++, from += stride) {
      const word = words[from];
      ink |= word;
      redBlue[to] = word & 0xff00ff;
      greenAlpha[to] = (word >>> 8) & 0xff00ff;
    }
    if (ink) blurLine(line, words, index * spacing, stride);
  }
}

/**
 * Three box blurs in one sweep, at a cost that does not grow with their width. A box is a difference followed by a
 * running sum, so this takes all three differences and then sums three times.
 */
function tripleBox(box: number): LineBlur {
  // An odd third box keeps the kernel centred.
  const third = box | 1;
  const reach = box - 1 + (third - 1) / 2;
  const scale = 1 / (box * box * third);
  // The 1024 added to each lane keeps it from borrowing from the other.
  const difference = (lanes: Int32Array, at: number): number =>
    (0x4000400 +
      (lanes[at] - 2 * lanes[at - box] + lanes[at - 2 * box]) -
      (lanes[at - third] - 2 * lanes[at - third - box] + lanes[at - third - 2 * box])) |
    0;
  return ({ redBlue, greenAlpha, margin, length }, words, start, stride) => {
    // biome-ignore format: three running sums for each channel
    let r1 = 0, r2 = 0, r3 = 0, g1 = 0, g2 = 0, g3 = 0, b1 = 0, b2 = 0, b3 = 0, a1 = 0, a2 = 0, a3 = 0;
    for (let x = -reach; x < length; x++) {
      const low = difference(redBlue, margin + reach + x);
      const high = difference(greenAlpha, margin + reach + x);
      r1 += (low & 0xffff) - 1024;
      g1 += (high & 0xffff) - 1024;
      b1 += (low >> 16) - 1024;
      a1 += (high >> 16) - 1024;
      r2 += r1;
      g2 += g1;
      b2 += b1;
      a2 += a1;
      r3 += r2;
      g3 += g2;
      b3 += b2;
      a3 += a2;
      if (x < 0) continue;
      words[start + x * stride] =
        (r3 * scale + 0.5) | ((g3 * scale + 0.5) << 8) | ((b3 * scale + 0.5) << 16) | ((a3 * scale + 0.5) << 24);
    }
  };
}
