import type { Pixels } from 'kinetree';
import { expect } from 'vitest';
import { loadScene, momentsOf, picturesOf } from '../support/gallery.js';
import { difference } from '../support/stages.js';

const PATCH = 8;

/**
 * In levels of 255: the average difference of a pixel, and the largest of a patch. Most of it is text, which each
 * backend draws at a slightly different weight. A wrong font gives a patch of about 200.
 */
export const ACROSS_BACKENDS = { mean: 2.5, patch: 40 };

/** The average of each square patch. It forgives another way of smoothing an edge, but not a missing or moved part. */
function patchesOf({ width, height, data }: Pixels): Pixels {
  const [columns, rows] = [Math.ceil(width / PATCH), Math.ceil(height / PATCH)];
  const sums = new Float32Array(columns * rows * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const patch = Math.floor(y / PATCH) * columns + Math.floor(x / PATCH);
      for (let part = 0; part < 4; part++) sums[patch * 4 + part] += data[(y * width + x) * 4 + part] / PATCH ** 2;
    }
  }
  return { width: columns, height: rows, data: Uint8ClampedArray.from(sums) };
}

const skiaPictures = new Map<string, Promise<Pixels[]>>();

/** Holds another backend's pictures of a scene's moments against Skia's. */
export async function expectAgreement(name: string, pictures: Pixels[], limits = ACROSS_BACKENDS): Promise<void> {
  const scene = await loadScene(name);
  const times = momentsOf(scene);
  if (!skiaPictures.has(name)) skiaPictures.set(name, picturesOf(scene, times));
  for (const [index, skia] of (await skiaPictures.get(name)).entries()) {
    expectAlike(`${name} at ${times[index].toFixed(2)} s`, pictures[index], skia, limits);
  }
}

export function expectAlike(where: string, a: Pixels, b: Pixels, limits: typeof ACROSS_BACKENDS): void {
  expect.soft(difference(a, b).mean, `the mean of ${where}`).toBeLessThanOrEqual(limits.mean);
  expect
    .soft(difference(patchesOf(a), patchesOf(b)).largest, `the worst patch of ${where}`)
    .toBeLessThanOrEqual(limits.patch);
}
