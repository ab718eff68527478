import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/launch-screen.js';
import { centreOf, easeInOut, expectColor } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'launch-screen',
    times: [0, 0.4, 1.1, 2.2, 2.5, 2.7, 3.35, 3.7],
    columns: 4,
    scale: 0.4,
  });
});

it('swings between 900° and 1800°, each swing blending from those it interrupts', async () => {
  const stage = await stageOf(scene);
  for (const time of [0.3, 0.7, 1.2, 1.65]) {
    await seek(stage, time);
    const degrees = [1800, 900, 1800, 900].reduce(
      (shown, target, index) => shown + (target - shown) * easeInOut((time - index * 0.5) / 0.9),
      900,
    );
    const radians = (degrees * Math.PI) / 180;
    const turnedWidth = 120 * (Math.abs(Math.cos(radians)) + Math.abs(Math.sin(radians)));
    expect(stage.frameOf('icon').width).toBeCloseTo(turnedWidth, 0);
  }
});

it('drops the icon 400 when the task ends, and removes the screen 1 s later', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 2.2);
  expect(centreOf(stage, 'icon').y).toBeCloseTo(210);
  await seek(stage, 3.19);
  expect(centreOf(stage, 'icon').y).toBeCloseTo(610);
  expect(pixelAt(stage.pixels(), 5, 5)[1]).toBeLessThan(90);
  await seek(stage, 3.61);
  expectColor(stage, { x: 5, y: 5 }, [242, 243, 248]);
  expect(stage.isIdle).toBe(true);
});
