import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/filter-chips.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'filter-chips',
    times: [0, 0.2, 0.4, 1.35, 2.5, 2.72, 3.75, 4.9],
    columns: 4,
    scale: 0.5,
  });
});

it('wraps a chip that does not fit, and pulls it back up when there is room', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 2.59);
  const [first, second] = [stage.frameOf('chip-0'), stage.frameOf('chip-1')];
  expect(second.x).toBeCloseTo(first.x + first.width + 8, 0);
  expect(centreOf(stage, 'chip-3').y - centreOf(stage, 'chip-0').y).toBeCloseTo(32 + 8, 0);
  await seek(stage, 5);
  expect(stage.frameOf('chip-3').y).toBeCloseTo(first.y, 0);
});

it('pops a chip in with a tilt, on a spring of 20 and 3 at speed 2.5', async () => {
  const stage = await stageOf(scene);
  const firstPeak = Math.PI / Math.sqrt(20 - 1.5 ** 2);
  await seek(stage, 0.1 + firstPeak / 2.5);
  const popped = stage.frameOf('chip-3');
  await seek(stage, 6);
  const { width, height } = stage.frameOf('chip-3');
  const overshoot = Math.exp(-1.5 * firstPeak);
  const tilt = (20 * overshoot * Math.PI) / 180;
  expect(popped.height).toBeCloseTo((1 + 0.8 * overshoot) * (height * Math.cos(tilt) + width * Math.sin(tilt)), 0);
});

it('lists only the trails whose chips are there', async () => {
  const stage = await stageOf(scene);
  const top = stage.frameOf('trail-0').y;
  await seek(stage, 5);
  expect(() => stage.frameOf('trail-0')).toThrow('trail-0');
  expect([2, 3, 4].map((id) => stage.frameOf(`trail-${id}`).y - top)).toEqual(
    [0, 68, 136].map((y) => expect.closeTo(y, 0)),
  );
});
