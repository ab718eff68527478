import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/phases.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'phases',
    times: [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.6],
    columns: 4,
    scale: 0.5,
  });
});

it('pulses the dot between two phases, and walks the block through four', async () => {
  const stage = await stageOf(scene);
  const start = centreOf(stage, 'block');
  for (const [time, halo, x, y] of [
    [0.4, 1.8, 36, 0],
    [0.8, 2.6, 36, 36],
    [1.2, 1.8, 0, 36],
    [1.6, 1, 0, 0],
  ]) {
    await seek(stage, time);
    expect(stage.frameOf('halo').width).toBeCloseTo(32 * halo, 1);
    expect(centreOf(stage, 'block')).toEqual({ x: expect.closeTo(start.x + x), y: expect.closeTo(start.y + y) });
  }
});

it('plays the star once for each tap', async () => {
  const stage = await stageOf(scene);
  const greens = [];
  for (const time of [0.3, 0.95, 2.3, 2.95, 6]) {
    await seek(stage, time);
    const { x, y } = centreOf(stage, 'star');
    greens.push(pixelAt(stage.pixels(), Math.round(x), Math.round(y))[1]);
  }
  // Amber has 161 of green, and coral 100.
  expect(greens.map((green) => (green > 130 ? 'rest' : 'leap'))).toEqual(['rest', 'leap', 'rest', 'leap', 'rest']);
});
