import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/banner.js';
import { seek } from '../../support/gallery.js';
import { difference, pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'banner',
    times: [0, 0.18, 0.25, 0.45, 1.5, 2.2, 2.35, 3],
    columns: 4,
    scale: 0.5,
  });
});

it('drops in from its own height above', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 0.1001);
  const start = stage.frameOf('banner').y;
  await seek(stage, 2);
  const { y, height } = stage.frameOf('banner');
  expect(y - start).toBeCloseTo(height + 2 * 12, 0);
});

it('leaves by fading where it stands', async () => {
  const stage = await stageOf(scene);
  const bare = stage.pixels();
  await seek(stage, 2);
  const { x, y } = stage.frameOf('banner');
  const shown = stage.pixels();
  await seek(stage, 2.3);
  const leaving = stage.pixels();
  // Just inside the top and the bottom edge, it is the same part of the way gone.
  const [top, bottom] = [y + 2, y + 61].map((row) => {
    const [none, some, all] = [bare, leaving, shown].map((pixels) => pixelAt(pixels, x + 260, Math.round(row))[1]);
    return (some - none) / (all - none);
  });
  expect(top).toBeGreaterThan(0.2);
  expect(top).toBeLessThan(0.7);
  expect(bottom).toBeCloseTo(top, 1);
  await seek(stage, 3);
  expect(difference(stage.pixels(), bare).largest).toBe(0);
});
