import type { Projection } from '../../geometry/projection.js';
import type { Pixels } from './pixels.js';
import { mixWords, premultiply, unpremultiply, wordsOf } from './words.js';

/** The blend of four texels that may be translucent or outside the source. `left` and `top` place the first. */
function sampleWithAlpha(
  texels: Int32Array,
  width: number,
  height: number,
  left: number,
  top: number,
  shareX: number,
  shareY: number,
): number {
  const upper = mixWords(
    texelAt(texels, width, height, left, top),
    texelAt(texels, width, height, left + 1, top),
    shareX,
  );
  const lower = mixWords(
    texelAt(texels, width, height, left, top + 1),
    texelAt(texels, width, height, left + 1, top + 1),
    shareX,
  );
  return unpremultiply(mixWords(upper, lower, shareY));
}

const texelAt = (texels: Int32Array, width: number, height: number, x: number, y: number): number =>
  x >= 0 && x < width && y >= 0 && y < height ? premultiply(texels[y * width + x]) : 0;

/**
 * Replaces `target` with `source` in true perspective. `toSource` takes the centre of a target pixel to source pixel
 * coordinates. Sampling is bilinear in premultiplied colour, and clear outside the source and behind the eye.
 */
export function warpPixels(source: Pixels, target: Pixels, toSource: Projection): void {
  const { width, height } = source;
  const texels = wordsOf(source);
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
    warpSpan(texels, width, height, span, u + first * stepU, v + first * stepV, w + first * stepW, stepU, stepV, stepW);
  }
}

function warpSpan(
  texels: Int32Array,
  width: number,
  height: number,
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
    const left = (x >> 8) - 1;
    const top = (y >> 8) - 1;
    if (left >= 0 && top >= 0 && left < width - 1 && top < height - 1) {
      const at = top * width + left;
      const a = texels[at];
      const b = texels[at + 1];
      const c = texels[at + width];
      const d = texels[at + width + 1];
      if (a === b && a === c && a === d) {
        span[column] = a;
        continue;
      }
      if ((a & b & c & d) >>> 24 === 255) {
        span[column] = mixWords(mixWords(a, b, x & 255), mixWords(c, d, x & 255), y & 255);
        continue;
      }
    }
    span[column] = sampleWithAlpha(texels, width, height, left, top, x & 255, y & 255);
  }
}
