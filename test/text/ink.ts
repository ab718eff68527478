import type { Pixels } from 'kinetree';

/** The box round the ink of a picture from a corner on, its amount in whole pixels, and its centre of mass. */
export function inkOf({ width, height, data }: Pixels, from: { x?: number; y?: number } = {}) {
  const ink = { left: width, top: height, right: 0, bottom: 0, sum: 0, x: 0, y: 0 };
  for (let y = from.y ?? 0; y < height; y++)
    for (let x = from.x ?? 0; x < width; x++) {
      const alpha = data[4 * (y * width + x) + 3] / 255;
      [ink.sum, ink.x, ink.y] = [ink.sum + alpha, ink.x + alpha * x, ink.y + alpha * y];
      if (alpha < 0.03) continue;
      [ink.left, ink.top] = [Math.min(ink.left, x), Math.min(ink.top, y)];
      [ink.right, ink.bottom] = [Math.max(ink.right, x + 1), Math.max(ink.bottom, y + 1)];
    }
  return { ...ink, x: ink.x / ink.sum, y: ink.y / ink.sum };
}
