import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/custom-transitions.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'custom-transitions',
    times: [0, 0.25, 0.4, 0.55, 1, 1.45, 1.6, 1.75],
    columns: 4,
    scale: 0.5,
  });
});

/** The well is grey, and every part of the artwork has a colour. */
function isPicture(stage, x, y) {
  const [red, green, blue] = pixelAt(stage.pixels(), Math.floor(x), Math.floor(y));
  return Math.max(red, green, blue) - Math.min(red, green, blue) > 12;
}

it('opens the iris to half of the half-diagonal at half time', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 0.4);
  const { x, y } = centreOf(stage, 'iris');
  const radius = Math.hypot(316, 160) / 4;
  expect([isPicture(stage, x - radius + 2, y), isPicture(stage, x - radius - 2, y)]).toEqual([true, false]);
});

it('pivots from −90° about the top-leading corner, inside its frame', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 1);
  const { x, y } = stage.frameOf('pivot');
  await seek(stage, 2.8);
  expect(stage.frameOf('pivot').x).toBeCloseTo(x, 0);
  expect(stage.frameOf('pivot').width).toBeCloseTo(120 * Math.SQRT2, 0);
  expect([isPicture(stage, x + 70, y + 64), isPicture(stage, x + 64, y + 70), isPicture(stage, x + 70, y - 5)]).toEqual(
    [true, false, false],
  );
});

it('twirls in from +30° and out to −30°', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 0.4);
  const { x, y } = centreOf(stage, 'twirl');
  expect(stage.frameOf('twirl').width).toBeCloseTo(120 * (Math.cos(Math.PI / 12) + Math.sin(Math.PI / 12)), 0);
  const raisedCorners = () => [isPicture(stage, x - 35, y - 66), isPicture(stage, x + 35, y - 66)];
  expect(raisedCorners()).toEqual([true, false]);
  await seek(stage, 1.6);
  expect(raisedCorners()).toEqual([false, true]);
});
