import type { Projection } from '../../geometry/projection.js';
import type { Pixels } from './pixels.js';
import { premultiply, unpremultiply, wordsOf } from './words.js';

/** A picture ready to be warped: premultiplied, inside a clear border that spares sampling any bounds checks. */
export interface Texture {
  readonly width: number;
  readonly height: number;
  readonly texels: Int32Array;
}

/** One texel before each row and column, and two after: rounding may reach the far edge itself. */
const BORDER = 3;

export function toTexture(pixels: Pixels): Texture {
  const { width, height } = pixels;
  const words = wordsOf(pixels);
  const texels = new Int32Array((width + BORDER) * (height + BORDER));
  for (let row = 0; row < height; row++)
    texels.set(words.subarray(row * width, (row + 1) * width), (row + 1) * (width + BORDER) + 1);
  for (let at = 0; at < texels.length; at++) if (texels[at] >>> 24 !== 255) texels[at] = premultiply(texels[at]);
  return { width, height, texels };
}

/**
 * Replaces `target` with `source` in true perspective. `toSource` takes the centre of a target pixel to source pixel
 * coordinates. Sampling is bilinear in premultiplied colour, and clear outside the source and behind the eye.
 */
export function warpPixels(source: Texture, target: Pixels, toSource: Projection): void {
  const { width, height, texels } = source;
  const words = wordsOf(target).fill(0);
  const [xx, xy, stepW, yx, yy, yw, x0, y0, w0] = toSource;
  // Positions are in 256ths of a texel from the centre of the texel before the first, so they are never negative
  // and truncation rounds them to the nearest 256th.
  const stepU = 256 * xx + 128.5 * stepW;
  const stepV = 256 * xy + 128.5 * stepW;
  const maxU = 256 * (width + 1);
  const maxV = 256 * (height + 1);
  for (let row = 0; row < target.height; row++) {
    const y = row + 0.5;
    const w = stepW * 0.5 + yw * y + w0;
    const u = 256 * (xx * 0.5 + yx * y + x0) + 128.5 * w;
    const v = 256 * (xy * 0.5 + yy * y + y0) + 128.5 * w;
    // Each edge of the source is a linear limit on the column. Together they also keep w above zero.
    let first = 0;
    let end = target.width;
    const keepPositive = (value: number, step: number): void => {
      if (step > 0) first = Math.max(first, Math.floor(-value / step) + 1);
      else if (step < 0) end = Math.min(end, Math.ceil(-value / step));
      else if (!(value > 0)) end = 0;
    };
    keepPositive(u, stepU);
    keepPositive(v, stepV);
    keepPositive(maxU * w - u, maxU * stepW - stepU);
    keepPositive(maxV * w - v, maxV * stepW - stepV);
    if (first >= end) continue;
    const span = words.subarray(row * target.width + first, row * target.width + end);
    warpSpan(
      texels,
      width + BORDER,
      span,
      u + first * stepU,
      v + first * stepV,
      w + first * stepW,
      stepU,
      stepV,
      stepW,
    );
  }
}

function warpSpan(
  texels: Int32Array,
  stride: number,
  span: Int32Array,
  u: number,
  v: number,
  w: number,
  stepU: number,
  stepV: number,
  stepW: number,
): void {
  for (let column = 0; column < span.length; column++) {
    const scale = 1 / (w + column * stepW);
    const x = ((u + column * stepU) * scale) | 0;
    const y = ((v + column * stepV) * scale) | 0;
    const at = (y >> 8) * stride + (x >> 8);
    const a = texels[at];
    const b = texels[at + 1];
    const c = texels[at + stride];
    const d = texels[at + stride + 1];
    let word = a;
    if (a !== b || a !== c || a !== d) {
      // Four weights that add up to 256, applied to two channels at a time.
      const weightD = ((x & 255) * (y & 255)) >> 8;
      const weightB = (x & 255) - weightD;
      const weightC = (y & 255) - weightD;
      const weightA = 256 - weightB - weightC - weightD;
      const low =
        Math.imul(a & 0xff00ff, weightA) +
        Math.imul(b & 0xff00ff, weightB) +
        Math.imul(c & 0xff00ff, weightC) +
        Math.imul(d & 0xff00ff, weightD);
      const high =
        Math.imul((a >> 8) & 0xff00ff, weightA) +
        Math.imul((b >> 8) & 0xff00ff, weightB) +
        Math.imul((c >> 8) & 0xff00ff, weightC) +
        Math.imul((d >> 8) & 0xff00ff, weightD);
      word = (((low + 0x800080) >> 8) & 0xff00ff) | ((high + 0x800080) & ~0xff00ff);
    }
    span[column] = word;
    if (word >> 24 !== -1 && (word & 0xffffff) !== 0) span[column] = unpremultiply(word);
  }
}
