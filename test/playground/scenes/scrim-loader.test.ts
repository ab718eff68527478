import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/scrim-loader.js';
import { expectColor } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'scrim-loader',
    times: [0, 0.35, 0.6, 1.1, 2.225, 2.35, 2.475, 4.7],
    columns: 4,
    scale: 0.5,
  });
});

const GREY = [142, 142, 147];
const trackAt = (opacity) => GREY.map((level) => 255 + (level - 255) * opacity);
const [REST, BAR] = [trackAt(0.25), [0, 0, 0]];

it('pulses for 2 s from Start, then fills, empties and rests for 0.25 s each, until Stop', async () => {
  const stage = await stageOf(scene);
  const { x, y, width, height } = stage.frameOf('loader');
  expect([width, height]).toEqual([80, 4]);
  const sinceStart = [
    [0.25, trackAt(0.625), trackAt(0.625)],
    [0.5, GREY, GREY],
    [1, REST, REST],
    [1.5, GREY, GREY],
    [2.125, BAR, REST],
    [2.25, BAR, BAR],
    [2.375, REST, BAR],
    [2.6, REST, REST],
    [2.875, BAR, REST],
    [4.5, REST, REST],
  ];
  for (const [time, left, right] of sinceStart) {
    await seek(stage, 0.1 + time);
    expectColor(stage, { x: x + 37, y: y + 2 }, left);
    expectColor(stage, { x: x + 43, y: y + 2 }, right);
  }
  expect(stage.isIdle).toBe(true);
});
