import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/mask-reveal.js';
import { centreOf, easeInOut } from '../../support/figures.js';
import { picturesOf, seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'mask-reveal',
    times: [0.3, 0.5, 0.8, 1.2, 2.3, 2.6, 2.9, 3.4],
    columns: 4,
    scale: 0.5,
  });
});

const BACKDROP = '242,243,248,255';

/** How many pixels of a row are not the backdrop. */
const coveredIn = (picture, y) =>
  Array.from({ length: picture.width }, (_, x) => String(pixelAt(picture, x, y))).filter((pixel) => pixel !== BACKDROP)
    .length;

it('opens to 200 in 1 s while it bobs 10, and starts to close at 2 s', async () => {
  const stage = await stageOf(scene);
  for (const [time, opening, lift] of [
    [0.2, easeInOut(0.2), 5],
    [0.4, easeInOut(0.4), 10],
    [0.8, easeInOut(0.8), 0],
    [2, 1, 10],
    [2.4, 1 - easeInOut(0.4), 0],
  ]) {
    await seek(stage, time - 1e-6);
    expect(centreOf(stage, 'logo').y).toBeCloseTo(210 - lift, 1);
    expect(Math.abs(coveredIn(stage.pixels(), 210 - lift) - 200 * opening)).toBeLessThanOrEqual(2);
  }
});

it('fades the home view in from 2.4 to 3.4 s', async () => {
  const pictures = await picturesOf(scene, [2.4, 2.9, 3.4]);
  const [before, half, after] = pictures.map((picture) => pixelAt(picture, 60, 375)[0]);
  expect(before).toBe(242);
  expect(after).toBeLessThan(100);
  expect(Math.abs(half - (before + after) / 2)).toBeLessThanOrEqual(2);
});
