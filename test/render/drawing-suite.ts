import { readFileSync } from 'node:fs';
import { Color, type Pixels } from 'kinetree';
import { createStage } from 'kinetree/node';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { difference } from '../support/difference.js';
import { CASE_SIZE, DRAWING_CASES } from './drawing-cases.js';

/** At most `pixels` pixels may be off by more than `levels` of 255, and the mean error is at most `mean`. */
export interface Tolerance {
  levels: number;
  pixels: number;
  mean: number;
}

export const CASE_NAMES = Object.keys(DRAWING_CASES);

export async function drawInNode(name: string, isOn: boolean, backend: 'skia' | 'node-canvas'): Promise<Pixels> {
  const stage = await createStage(DRAWING_CASES[name](isOn), { ...CASE_SIZE, background: Color.white, backend });
  const pixels = stage.pixels();
  stage.dispose();
  return pixels;
}

function goldenOf(name: string): Pixels {
  const path = new URL(`../../fixtures/goldens/render/drawing/${name}.png`, import.meta.url);
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  return { width, height, data: new Uint8ClampedArray(data) };
}

/** Expects a case to match Skia's golden, and to fail the same tolerance without its feature. */
export async function checkCase(
  name: string,
  draw: (isOn: boolean) => Promise<Pixels>,
  { levels, pixels, mean }: Tolerance,
): Promise<void> {
  const golden = goldenOf(name);
  const [on, off] = [difference(await draw(true), golden, levels), difference(await draw(false), golden, levels)];
  expect.soft(on.over, `${name}: pixels off by more than ${levels}`).toBeLessThanOrEqual(pixels);
  expect.soft(on.mean, `${name}: the mean error`).toBeLessThanOrEqual(mean);
  expect.soft(off.over > pixels || off.mean > mean, `${name} fails without its feature`).toBe(true);
}
