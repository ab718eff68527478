import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/properties.js';
import { centreOf, easeInOut } from '../../support/figures.js';
import { picturesOf, seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'properties',
    times: [0, 0.4, 0.6, 0.8, 1.2, 1.8],
    columns: 3,
    scale: 0.5,
  });
});

it('swings the offset, and scales about the bottom-leading corner', async () => {
  const stage = await stageOf(scene);
  const [slider, block] = [stage.frameOf('offset'), stage.frameOf('scale')];
  await seek(stage, 0.3);
  expect(stage.frameOf('offset').x - slider.x).toBeCloseTo(44 * easeInOut(0.25), 1);
  await seek(stage, 1.2);
  const { x, y, width, height } = stage.frameOf('scale');
  expect(width).toBeCloseTo(24, 0);
  expect(x).toBeCloseTo(block.x, 0);
  expect(y + height).toBeCloseTo(block.y + 60, 0);
});

it('widens the stroke from 1 to 25, and back', async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'stroke');
  // The card is white, so the blue that is missing measures the ink.
  const [widest] = await picturesOf(scene, [1.2]);
  const fullInk = 255 - pixelAt(widest, Math.floor(x) - 60, Math.floor(y))[2];
  for (const [time, width] of [
    [0, 1],
    [0.6, 13],
    [1.2, 25],
    [2.4, 1],
  ]) {
    await seek(stage, time);
    const pixels = stage.pixels();

    const missing = Array.from(
      { length: 40 },
      (_, step) => 255 - pixelAt(pixels, Math.floor(x) - 80 + step, Math.floor(y))[2],
    );
    expect(Math.abs(missing.reduce((sum, level) => sum + level) / fullInk - width)).toBeLessThan(0.5);
  }
});

it('trims the ring from all of it to its first quarter', async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'trim');
  const inked = () => {
    const pixels = stage.pixels();
    return [10, 80, 110, 225, 340].filter((degrees) => {
      const angle = (degrees * Math.PI) / 180;
      return pixelAt(pixels, Math.floor(x + 27 * Math.cos(angle)), Math.floor(y + 27 * Math.sin(angle)))[0] < 100;
    });
  };
  expect(inked()).toHaveLength(5);
  await seek(stage, 1.2);
  expect(inked()).toEqual([10, 80]);
});

it('rounds the corners from 0 to 75', async () => {
  const stage = await stageOf(scene);
  const { x, y } = stage.frameOf('corners');
  const isCovered = (inset) => pixelAt(stage.pixels(), Math.round(x) + inset, Math.round(y) + inset)[0] < 100;
  expect(isCovered(1)).toBe(true);
  await seek(stage, 1.2);
  // A corner of radius r crosses the diagonal 0.29 r in, which is 22.
  expect([isCovered(20), isCovered(23)]).toEqual([false, true]);
});
