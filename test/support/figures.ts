import type { Point, Stage } from 'kinetree';
import { expect } from 'vitest';
import { pixelAt } from './stages.js';

/** The centre of a view, as shown now. */
export function centreOf(stage: Stage, id: string): Point {
  const { x, y, width, height } = stage.frameOf(id);
  return { x: x + width / 2, y: y + height / 2 };
}

/** Expects the channels given, from red on, at a point of a stage of scale 1. */
export function expectColor(stage: Stage, { x, y }: Point, expected: number[], tolerance = 2): void {
  const found = pixelAt(stage.pixels(), Math.floor(x), Math.floor(y));
  const error = Math.max(...expected.map((level, channel) => Math.abs(level - found[channel])));
  expect(error, `[${found}] against [${expected}] at ${x}, ${y} and ${stage.time} s`).toBeLessThanOrEqual(tolerance);
}

/** The Bézier (0.42, 0, 0.58, 1), solved by bisection so that it owes nothing to the library. */
export function easeInOut(progress: number): number {
  const bezier = (t: number, a: number, b: number) => 3 * (1 - t) * t * ((1 - t) * a + t * b) + t ** 3;
  let [low, high] = [0, 1];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (bezier(middle, 0.42, 0.58) < progress) low = middle;
    else high = middle;
  }
  return bezier(low, 0, 1);
}
