import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/card-flip.js';
import { easeInOut } from '../../support/figures.js';
import { picturesOf, seek } from '../../support/gallery.js';
import { boxOf, difference, pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'card-flip',
    times: [0, 0.3, 0.42, 0.58, 0.7, 0.9, 2, 2.5],
    columns: 4,
    scale: 0.4,
  });
});

it('turns a card of 280 × 380 through 180°, seen from 380 / 0.5 away', async () => {
  const stage = await stageOf(scene);
  expect(boxOf(stage, 'card')).toEqual([50, 60, 280, 380]);
  for (const part of [0.25, 0.45, 0.7, 1]) {
    await seek(stage, 0.1 + 0.8 * part);
    const nearEdge = 140 * Math.sin(Math.PI * easeInOut(part));
    expect(stage.frameOf('card').height).toBeCloseTo((380 * 760) / (760 - nearEdge), 1);
  }
});

it('shows its back after one tap and its front after two, with a shadow under it', async () => {
  const [front, back, again] = await picturesOf(scene, [0, 1, 2.6]);
  expect(pixelAt(back, 70, 100)).toEqual([255, 255, 255, 255]);
  expect(pixelAt(front, 70, 100)[1]).toBeLessThan(120);
  expect(difference(front, again).largest).toBe(0);
  expect(pixelAt(front, 190, 443)[0]).toBeLessThan(242 - 10);
});
