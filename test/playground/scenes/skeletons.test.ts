import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/skeletons.js';
import { centreOf, expectColor } from '../../support/figures.js';
import { picturesOf } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'skeletons',
    times: [0, 0.5, 1, 1.4, 2, 2.1, 2.2, 2.6],
    columns: 4,
    scale: 0.5,
  });
});

const BONE = [142, 142, 147].map((level) => 255 + (level - 255) * 0.3);

it('draws grey at 0.3, with a last line 70% long', async () => {
  const stage = await stageOf(scene);
  const { x, y, width, height } = stage.frameOf('lines');
  expectColor(stage, { x: x + width * 0.95, y: y + 5 }, BONE);
  expectColor(stage, { x: x + width * 0.68, y: y + height - 5 }, BONE);
  expectColor(stage, { x: x + width * 0.72, y: y + height - 5 }, [255, 255, 255]);
});

it('lays the avatar half over the cover, and the grid in two columns', async () => {
  const stage = await stageOf(scene);
  const cover = stage.frameOf('cover');
  expect(centreOf(stage, 'avatar').y).toBe(cover.y + cover.height);
  const [first, second, third] = [0, 1, 2].map((index) => stage.frameOf(`cell-${index}`));
  expect([second.x - first.x, second.y - first.y, third.x - first.x]).toEqual([82, 0, 0]);
});

it('fades the real card in between 2 and 2.3 s', async () => {
  const { x, y } = (await stageOf(scene)).frameOf('card');
  const pictures = await picturesOf(scene, [2, 2.15, 2.29, 2.3, 3]);
  const [before, during, nearly, after, last] = pictures.map((picture) => pixelAt(picture, x + 140, y + 12)[2]);
  expect(before).toBeCloseTo(BONE[2], -0.5);
  expect(during).toBeLessThan(before - 30);
  expect(during).toBeGreaterThan(nearly + 30);
  expect(after).toBe(last);
});
