import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/custom-animation.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'custom-animation',
    times: [0, 0.3, 0.45, 0.65, 0.9, 2.1, 2.7, 4.4],
    columns: 4,
    scale: 0.5,
  });
});

/** How far a spring of stiffness 30 and damping √30 has gone from rest. */
function response(time) {
  const [decay, swing] = [Math.sqrt(30) / 2, Math.sqrt(22.5)];
  return 1 - Math.exp(-decay * time) * (Math.cos(swing * time) + (decay / swing) * Math.sin(swing * time));
}

it('keeps its momentum when it merges, and blends two runs when it does not', async () => {
  const stage = await stageOf(scene);
  const [start, first, second] = [16 + 56, 290, 130];
  await seek(stage, 0.9);
  const older = start + (first - start) * response(0.8);
  // The scene integrates in steps, which puts it a few points off the exact curve.
  expect(Math.abs(centreOf(stage, 'merged-0').x - (older + (second - first) * response(0.45)))).toBeLessThan(4);
  expect(Math.abs(centreOf(stage, 'layered-0').x - (older + (second - older) * response(0.45)))).toBeLessThan(4);
});

it('comes to rest on the last target either way', async () => {
  const stage = await stageOf(scene);
  await stage.advance(10);
  expect([centreOf(stage, 'merged-0').x, centreOf(stage, 'layered-0').x]).toEqual([80, 80]);
  expect(stage.isIdle).toBe(true);
});
