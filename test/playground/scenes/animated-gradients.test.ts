import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/animated-gradients.js';
import { centreOf, expectColor } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'animated-gradients',
    times: [0, 0.6, 0.9, 1.2, 1.5, 2, 3, 4],
    columns: 4,
    scale: 0.4,
  });
});

const [AMBER, ROSE, INDIGO, SKY] = [
  [247, 161, 24],
  [233, 61, 139],
  [86, 82, 232],
  [21, 147, 240],
];

it('shows the first list at 0 s, the second at 2 s and the first again at 4 s', async () => {
  const stage = await stageOf(scene);
  const [linear, radial, arc] = ['Linear', 'Radial', 'Start to end'].map((name) => centreOf(stage, name));
  for (const [time, [first, middle, last]] of [
    [0, [AMBER, ROSE, INDIGO]],
    [2, [ROSE, INDIGO, SKY]],
    [4, [AMBER, ROSE, INDIGO]],
  ]) {
    await seek(stage, time);
    expectColor(stage, linear, middle, 4);
    expectColor(stage, radial, first, 10);
    expectColor(stage, { x: radial.x + 53, y: radial.y + 53 }, last);
    expectColor(stage, { x: arc.x, y: arc.y - 52 }, middle, 4);
  }
});
