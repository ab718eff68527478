import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/zoom-detail.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'zoom-detail',
    times: [0, 0.32, 0.9, 1.15, 2, 2.35, 3.4, 3.6],
    columns: 4,
    scale: 0.5,
  });
});

const scaleOf = (stage) => stage.frameOf('picture').width / 220;

it('leads to a picture that springs from scale 0.33 to 1.73', async () => {
  const stage = await stageOf(scene);
  expect(() => stage.frameOf('picture')).toThrow('picture');
  await seek(stage, 0.99);
  expect(scaleOf(stage)).toBeCloseTo(0.33);
  await seek(stage, 2.19);
  expect(scaleOf(stage)).toBeCloseTo(1.73);
  expect(centreOf(stage, 'picture').x).toBeCloseTo(190, 0);
});

it('keeps its speed when a tap turns it round in flight', async () => {
  const stage = await stageOf(scene);
  const scales = [];
  for (const time of [3.399, 3.4, 3.401, 4.5]) {
    await seek(stage, time);
    scales.push(scaleOf(stage));
  }
  const [before, at, after, end] = scales;
  expect(at).toBeGreaterThan(1);
  expect((after - at) / (at - before)).toBeCloseTo(1, 1);
  expect(end).toBeCloseTo(0.33);
});
