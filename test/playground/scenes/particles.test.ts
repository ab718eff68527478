import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/particles.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({ name: 'particles', times: [0, 0.3, 0.9, 1.6], columns: 4, scale: 0.5 });
});

it('throws its particles as high as the fastest can go, out of a spring of one colour', async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'fountain');
  await seek(stage, 0.9);
  const pixels = stage.pixels();
  const firstInk = pixels.data.findIndex((value, at) => Math.abs(value - pixels.data[at % 4]) > 30);
  const height = y + 130 - Math.floor(firstInk / 4 / pixels.width);
  // At 450 points a second under a gravity of 380, it is 266, and a symbol adds up to 12.
  expect(height).toBeGreaterThan(245);
  expect(height).toBeLessThan(279);
  expect(pixelAt(pixels, Math.round(x), Math.round(y) + 130)).toEqual([0x56, 0x52, 0xe8, 255]);
});
