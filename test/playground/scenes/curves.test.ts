import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/curves.js';
import { easeInOut } from '../../support/figures.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'curves',
    times: [0, 0.2, 0.4, 0.6, 0.9, 1.3, 1.8, 3.2],
    columns: 4,
    scale: 0.5,
  });
});

async function progressAt(name, time) {
  const stage = await stageOf(scene);
  const start = stage.frameOf(name).x;
  await stage.advance(time);
  return (stage.frameOf(name).x - start) / 130;
}

it('delays, speeds up and repeats the same ease', async () => {
  expect(await progressAt('linear', 0.3)).toBeCloseTo(0.3);
  expect(await progressAt('easeInOut', 0.3)).toBeCloseTo(easeInOut(0.3));
  expect(await progressAt('delay', 0.8)).toBeCloseTo(easeInOut(0.3));
  expect(await progressAt('speed', 0.15)).toBeCloseTo(easeInOut(0.3));
  expect(await progressAt('repeatCount', 1.3)).toBeCloseTo(1 - easeInOut(0.3));
});

it('overshoots as a spring of stiffness 60 and damping 2 does', async () => {
  const firstPeak = Math.PI / Math.sqrt(60 - 1);
  expect(await progressAt('interpolatingSpring', firstPeak)).toBeCloseTo(1 + Math.exp(-firstPeak));
});

it('starts the race again every 4 seconds', async () => {
  expect(await progressAt('linear', 4.3)).toBeCloseTo(0.3);
});
