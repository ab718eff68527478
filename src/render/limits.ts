import { fail } from '../errors/fail.js';

const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 128e6;

/** Refuses a surface or an image that no canvas could hold, before any memory goes to it. */
export function checkPixelSize(call: string, what: string, width: number, height: number, remedy: string): void {
  if (width <= LONGEST_SIDE && height <= LONGEST_SIDE && width * height <= MOST_PIXELS) return;
  fail(call, `${what} is ${width} × ${height} pixels, over the limit of 16,384 a side and 128 megapixels`, remedy);
}
