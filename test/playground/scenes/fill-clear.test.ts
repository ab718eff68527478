import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/fill-clear.js';
import { picturesOf } from '../../support/gallery.js';
import { boxOf, difference, pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'fill-clear',
    times: [0.375, 0.75, 1.125, 1.5, 1.875, 2.25, 2.625, 3.375],
    columns: 4,
    scale: 0.4,
  });
});

/** Which quarters of the ring are drawn in their middle, clockwise from 3 o'clock. The bare track is grey. */
const quartersOf = (picture) =>
  [45, 135, 225, 315]
    .map((degrees) => {
      const [x, y] = [Math.cos, Math.sin].map((part) => Math.floor(190 + 160 * part((degrees * Math.PI) / 180)));
      return Number(pixelAt(picture, x, y)[1] < 160);
    })
    .join('');

it('fills a circle of 320 in 1.5 s and clears it in the next 1.5', async () => {
  expect(boxOf(await stageOf(scene), 'ring')).toEqual([30, 30, 320, 320]);
  const pictures = await picturesOf(scene, [0, 0.375, 0.75, 1.5, 1.875, 2.625, 3]);
  expect(pictures.map(quartersOf)).toEqual(['0000', '1000', '1100', '1111', '0111', '0001', '0000']);
});

it('repeats every 3 s without a seam', async () => {
  const [first, second, hundredth] = await picturesOf(scene, [0.4, 3.4, 300.4]);
  expect(difference(first, second).largest).toBeLessThanOrEqual(1);
  expect(difference(first, hundredth).largest).toBeLessThanOrEqual(1);
});
