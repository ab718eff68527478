import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/carousel.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  const times = [0, 0.3, 1.1, 1.95, 2.85, 3.55, 3.85, 4.7];
  await expect(scene).toMatchGoldenSheet({ name: 'carousel', times, columns: 4, scale: 0.5 });
});

it('turns a page for a flick, goes back after a short slow drag, and follows its dots', async () => {
  const stage = await stageOf(scene);
  for (const [time, page, x] of [
    [1.15, 1, 0],
    [2, 1, -110],
    [3.5, 1, 0],
    [4.75, 4, 0],
  ]) {
    await seek(stage, time);
    expect(stage.frameOf(`page-${page}`)).toMatchObject({ x: expect.closeTo(x, 0), width: 360 });
    expect(stage.frameOf(`dot-${page}`).width).toBeCloseTo(24, 0);
  }
});

it('fits three thumbnails between its margins, and brings a flick to rest on one', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 4.7);
  const { x, width } = stage.frameOf('thumbnail-3');
  expect([x, width]).toEqual([30, Math.round((360 - 2 * 30 - 2 * 10) / 3)]);
});
