import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/switching-layout.js';
import { expectNear } from '../../support/animation.js';
import { seek } from '../../support/gallery.js';
import { boxOf, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'switching-layout',
    times: [0, 0.25, 1.2, 1.45, 2.4, 2.65, 3.6, 3.85],
    columns: 4,
    scale: 0.5,
  });
});

// The tiles are 48 square, about the point (190, 190). These are the corners of the first and the fifth.
const ROW = [190 - (6 * 48 + 5 * 8) / 2, 166, 26 + 4 * 56, 166];
const GRID = [166 - 64, 166 - 32, 166, 166 + 32];
const RING = [166, 166 - 100, 166 - 100 * Math.sin(Math.PI / 3), 166 + 50];
const COLUMN = [166, 190 - (6 * 48 + 5 * 4) / 2, 166, 36 + 4 * 52];

const corners = (stage) => ['tile-0', 'tile-4'].flatMap((id) => boxOf(stage, id).slice(0, 2));

it('comes to rest in each layout, with the thumb under its tab', async () => {
  const stage = await stageOf(scene);
  for (const [time, tab, expected] of [
    [0, 'Row', ROW],
    [1.29, 'Grid', GRID],
    [2.49, 'Ring', RING],
    [3.69, 'Column', COLUMN],
    [5, 'Row', ROW],
  ]) {
    await seek(stage, time);
    expectNear(corners(stage), expected, 0.5);
    expectNear(boxOf(stage, 'thumb'), boxOf(stage, tab), 1);
  }
});

it('moves the same tiles there, along its spring', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 0.25);
  // A damping ratio of 0.8, 0.15 s after the tap.
  const phase = (2 * Math.PI * 0.15) / 0.6;
  const share = 1 - Math.exp(-0.8 * phase) * (Math.cos(0.6 * phase) + (0.8 / 0.6) * Math.sin(0.6 * phase));
  expectNear(
    corners(stage),
    ROW.map((from, at) => from + share * (GRID[at] - from)),
    0.01,
  );
});
