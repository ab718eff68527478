import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/onboarding.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'onboarding',
    times: [0.1, 0.3, 0.5, 1.4, 1.6, 1.85, 2.9, 4.4],
    columns: 4,
    scale: 0.5,
  });
});

it('brings each part of a page in 0.12 after the one before', async () => {
  const stage = await stageOf(scene);
  const parts = [0, 1, 2, 3].map((order) => `part-0-${order}`);
  const starts = parts.map((id) => stage.frameOf(id).y);
  const risen = [];
  for (const [order, id] of parts.entries()) {
    await seek(stage, 0.1 + order * 0.12);
    risen.push(starts[order] - stage.frameOf(id).y);
  }
  expect(risen[0]).toBeGreaterThan(5);
  expect(risen).toEqual(parts.map(() => expect.closeTo(risen[0], 3)));
});

it('stretches the dot of each of its three pages in turn', async () => {
  const stage = await stageOf(scene);
  const widths = () => [0, 1, 2].map((dot) => Math.round(stage.frameOf(`dot-${dot}`).width));
  for (const [time, expected] of [
    [0, [28, 8, 8]],
    [1.6, [18, 18, 8]],
    [2.9, [8, 28, 8]],
    [4.5, [8, 8, 28]],
  ]) {
    await seek(stage, time);
    expect(widths()).toEqual(expected);
  }
});
