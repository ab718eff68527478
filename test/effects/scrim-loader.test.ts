import { Color } from 'kinetree';
import { ScrimLoader } from 'kinetree/effects';
import { expect, it } from 'vitest';
import { expectColor } from '../support/figures.js';
import { seek } from '../support/gallery.js';
import { boxOf, stageOf } from '../support/stages.js';

const options = {
  width: 100,
  height: 20,
  color: Color('#f00'),
  trackColor: Color('#00f'),
  restOpacity: 0.2,
  pulseDuration: 4,
  rampDuration: 2,
  sweepDuration: 1,
  restDuration: 3,
};
const [REST, BAR] = [
  [0, 0, 255, 51],
  [255, 0, 0, 255],
];

it('takes its size, colours and times from its options', async () => {
  const stage = await stageOf(ScrimLoader(options).accessibilityIdentifier('loader'));
  expect(boxOf(stage, 'loader')).toEqual([0, 40, 100, 20]);
  for (const [time, left, right] of [
    [1, [0, 0, 255, 153], [0, 0, 255, 153]],
    [4.3, BAR, REST],
    [5.3, REST, BAR],
    [8.9, REST, REST],
    [9.3, BAR, REST],
  ]) {
    await seek(stage, time);
    expectColor(stage, { x: 28, y: 50 }, left);
    expectColor(stage, { x: 32, y: 50 }, right);
  }
});

it('rests while inactive, and then starts from the beginning', async () => {
  const stage = await stageOf(ScrimLoader(options));
  await stage.advance(5);
  stage.setView(ScrimLoader({ ...options, active: false }));
  await stage.advance(0.5);
  expect(stage.isIdle).toBe(true);
  expectColor(stage, { x: 50, y: 50 }, REST);
  stage.setView(ScrimLoader(options));
  await stage.advance(2);
  expectColor(stage, { x: 50, y: 50 }, [0, 0, 255, 255]);
});
