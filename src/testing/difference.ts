import pixelmatch from 'pixelmatch';
import { boolean, fraction, type Rule, wholeNumber } from '../errors/rules.js';
import type { Pixels } from '../index.js';

/** How far a picture may stray from its golden. The defaults allow about one level in 255. */
export interface Tolerances {
  /** The change of colour or alpha that a pixel may have, where 1 is from black to white. 0.005 by default. */
  threshold?: number;
  /** How many pixels may pass the threshold. 0 by default. */
  maxDifferentPixels?: number;
  /** The same as a share of all pixels, from 0 to 1. The larger allowance of the two holds. */
  maxDifferentRatio?: number;
  /** Leaves out the pixels that look like antialiasing. False by default. */
  ignoresAntialiasing?: boolean;
}

export const TOLERANCE_RULES: Record<keyof Tolerances, Rule> = {
  threshold: fraction,
  maxDifferentPixels: wholeNumber,
  maxDifferentRatio: fraction,
  ignoresAntialiasing: boolean,
};

const RED = [255, 0, 0, 255];

const isMarked = (diff: Uint8ClampedArray, at: number): boolean => diff[at] === 255 && diff[at + 1] === 0;

/** A copy on a transparent ground of this size. Being a copy, it is also aligned as pixelmatch needs. */
function extend(pixels: Pixels, width: number, height: number): Uint8ClampedArray {
  const data = new Uint8ClampedArray(width * height * 4);
  const row = pixels.width * 4;
  for (let y = 0; y < pixels.height; y++) data.set(pixels.data.subarray(y * row, (y + 1) * row), y * width * 4);
  return data;
}

function alphaAsGrey(data: Uint8ClampedArray): Uint8ClampedArray {
  return data.map((_, at) => (at % 4 === 3 ? 255 : data[at | 3]));
}

/** Counts the pixels that differ, and marks them in red on a faded copy. A pixel that only one picture has differs. */
export function findDifference(
  actual: Pixels,
  expected: Pixels,
  { threshold = 0.005, ignoresAntialiasing = false }: Tolerances,
): { count: number; diff: Pixels } {
  const [width, height] = [Math.max(actual.width, expected.width), Math.max(actual.height, expected.height)];
  const [commonWidth, commonHeight] = [
    Math.min(actual.width, expected.width),
    Math.min(actual.height, expected.height),
  ];
  const [a, b] = [extend(expected, width, height), extend(actual, width, height)];
  const diff = new Uint8ClampedArray(a.length);
  pixelmatch(a, b, diff, width, height, { threshold, includeAA: !ignoresAntialiasing });

  // pixelmatch blends with a backdrop first, which hides a change of alpha where the two have the same colour.
  const alphaDiff = ignoresAntialiasing ? new Uint8ClampedArray(a.length) : undefined;
  if (alphaDiff) pixelmatch(alphaAsGrey(a), alphaAsGrey(b), alphaDiff, width, height, { threshold: 0 });
  let count = 0;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const alphaDiffers = Math.abs(a[at + 3] - b[at + 3]) > threshold * 255 && (!alphaDiff || isMarked(alphaDiff, at));
      if (alphaDiffers || x >= commonWidth || y >= commonHeight) diff.set(RED, at);
      if (isMarked(diff, at)) count++;
    }
  }
  return { count, diff: { width, height, data: diff } };
}
