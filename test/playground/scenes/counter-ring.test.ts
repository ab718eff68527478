import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/counter-ring.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'counter-ring',
    times: [0, 0.22, 0.6, 1.2, 1.8, 3.6, 3.82, 4.9],
    columns: 4,
    scale: 0.5,
  });
});

it('sweeps the arc through the values between 10% and 35%', async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'ring');
  for (const [time, percent] of [
    [0, 10],
    [0.6, 22.5],
    [1.2, 35],
  ]) {
    await seek(stage, time);
    const isInked = (part) => {
      const angle = (part / 100) * 2 * Math.PI;
      return (
        pixelAt(stage.pixels(), Math.floor(x + 110 * Math.sin(angle)), Math.floor(y - 110 * Math.cos(angle)))[1] < 180
      );
    };
    // The round cap reaches 1.7% further.
    expect([isInked(percent + 1), isInked(percent + 2.5)]).toEqual([true, false]);
  }
});

it('counts through every number on the way', async () => {
  const stage = await stageOf(scene, { scale: 0.5 });
  const seen = new Set();
  for (let time = 0.1; time < 1.15; time += 0.02) {
    await seek(stage, time);
    const { data, width } = stage.pixels();
    const { x, y } = centreOf(stage, 'counter');
    const start = (Math.floor(y / 2) * width + Math.floor(x / 2) - 30) * 4;
    seen.add(
      [-8, -4, 0, 4, 8].map((row) => data.slice(start + row * width * 4, start + (row * width + 60) * 4)).join(),
    );
  }
  expect(seen.size).toBe(35 - 10 + 1);
});
