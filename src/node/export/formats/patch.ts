import type { Size } from '../../../geometry/point.js';
import { type Rect, rect, ZERO_RECT } from '../../../geometry/rect.js';

/** A frame with one number for each pixel, row by row. A clear pixel is 0. */
export type Words = Uint32Array;

/** What a frame stores when nothing has changed, since neither format has an empty frame. */
export const ONE_PIXEL: Rect = rect(0, 0, 1, 1);

/** A copy, since bytes from another process need not lie on a word's boundary. */
export const wordsOf = (rgba: Uint8Array): Words => new Uint32Array(new Uint8Array(rgba).buffer);

/** The smallest rectangle that holds every pixel that passes the test. */
export function boundsWhere({ width, height }: Size, test: (at: number) => boolean): Rect {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    let [start, end] = [0, width];
    while (start < width && !test(y * width + start)) start++;
    if (start === width) continue;
    while (end > right && !test(y * width + end - 1)) end--;
    [left, top, right, bottom] = [Math.min(left, start), Math.min(top, y), Math.max(right, end), y + 1];
  }
  return right > left ? rect(left, top, right - left, bottom - top) : ZERO_RECT;
}

/** The pixels of a rectangle in a frame of this width. */
export function crop(frame: Words, stride: number, { x, y, width, height }: Rect): Words {
  const patch = new Uint32Array(width * height);
  for (let row = 0, from = y * stride + x; row < height; row++, from += stride)
    patch.set(frame.subarray(from, from + width), row * width);
  return patch;
}

/** A copy that is clear wherever the picture under it is right already. */
export const changesOver = (under: Words, patch: Words): Words =>
  patch.map((pixel, at) => (pixel === under[at] ? 0 : pixel));
