import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/color-splash.js';
import { centreOf, expectColor } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { boxOf, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'color-splash',
    times: [0, 0.28, 0.35, 0.6, 1.25, 2.2, 2.35, 3],
    columns: 4,
    scale: 0.5,
  });
});

const [INDIGO, ROSE] = [
  [86, 82, 232],
  [233, 61, 139],
];

it('is half way after 0.25 s: at the middle from an edge, and at half the half-diagonal as a circle', async () => {
  const stage = await stageOf(scene);
  expect(boxOf(stage, 'circle').slice(2)).toEqual([200, 100]);
  await seek(stage, 0.35);
  const radius = Math.hypot(100, 50) / 2;
  for (const [name, covered, bare] of [
    ['leading', [-2, 0], [2, 0]],
    ['trailing', [2, 0], [-2, 0]],
    ['top', [0, -2], [0, 2]],
    ['bottom', [0, 2], [0, -2]],
    ['angle', [-2, -2], [2, 2]],
    ['circle', [radius - 2, 0], [radius + 2, 0]],
  ]) {
    const { x, y } = centreOf(stage, name);
    expectColor(stage, { x: x + covered[0], y: y + covered[1] }, ROSE);
    expectColor(stage, { x: x + bare[0], y: y + bare[1] }, INDIGO);
  }
});
