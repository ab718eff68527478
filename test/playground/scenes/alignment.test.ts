import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/alignment.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'alignment',
    times: [0, 0.25, 0.65, 0.85, 1.5, 2.05, 2.25, 3.9],
    columns: 4,
    scale: 0.5,
  });
});

it('stands the image on the baseline that both texts share', async () => {
  const stage = await stageOf(scene);
  expect(stage.frameOf('image').y).toBeCloseTo(stage.frameOf('height').y, 0);
  await seek(stage, 1.5);
  const floor = stage.frameOf('image').y + 30;
  const pixels = stage.pixels();
  // The first glyphs, "1" and "m", have flat feet. Grey tells them from the rose line and the card.
  const footOf = (id, width) => {
    const frame = stage.frameOf(id);
    const hasInk = (y) =>
      Array.from({ length: width }, (_, x) => pixelAt(pixels, Math.round(frame.x) + x, y)).some(([red]) => red < 190);
    return Array.from({ length: 150 }, (_, y) => y).findLast((y) => y < frame.y + frame.height && hasInk(y)) + 1;
  };
  expect(Math.abs(footOf('height', 22) - floor)).toBeLessThanOrEqual(1);
  expect(Math.abs(footOf('unit', 10) - floor)).toBeLessThanOrEqual(1);
});

it('keeps the pointer level with the chosen row, which is in another stack', async () => {
  const stage = await stageOf(scene);
  for (const [time, row] of [
    [0, 0],
    [2, 3],
    [4, 1],
  ]) {
    await seek(stage, time);
    expect(centreOf(stage, 'pointer').y).toBeCloseTo(centreOf(stage, `trail-${row}`).y, 1);
  }
});
