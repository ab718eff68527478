import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/button-feedback.js';
import { centreOf, expectColor } from '../../support/figures.js';
import { picturesOf, seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'button-feedback',
    times: [0, 0.5, 0.68, 0.8, 1.5, 2.18, 2.3, 3],
    columns: 4,
    scale: 0.5,
  });
});

it('shrinks to 0.95 while pressed, turns green, and resets 1.5 s after the release', async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'button');
  const [INDIGO, GREEN] = [
    [86, 82, 232],
    [52, 199, 89],
  ];
  for (const [time, scale, color] of [
    [0.1, 1, INDIGO],
    [0.55, 0.95, INDIGO],
    [2.09, 1, GREEN],
    [3, 1, INDIGO],
  ]) {
    await seek(stage, time);
    expect(stage.frameOf('button').width).toBeCloseTo(260 * scale);
    expectColor(stage, { x: x - 100, y }, color);
  }
  const [leaving] = await picturesOf(scene, [2.16]);
  expect(pixelAt(leaving, Math.round(x - 100), Math.round(y))[1]).toBeLessThan(190);
});
