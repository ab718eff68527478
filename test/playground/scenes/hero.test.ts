import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/hero.js';
import { seek } from '../../support/gallery.js';
import { boxOf, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'hero',
    times: [0, 0.2, 0.3, 1.2, 1.6, 1.75, 2.65, 3.6],
    columns: 4,
    scale: 0.5,
  });
});

it('lays its cards out two by two', async () => {
  const stage = await stageOf(scene);
  expect([0, 1, 2, 3].map((id) => boxOf(stage, `card-${id}`))).toEqual([
    [20, 56, 164, 188],
    [196, 56, 164, 188],
    [20, 256, 164, 188],
    [196, 256, 164, 188],
  ]);
});

it('grows the detail from the tapped card, and shrinks the card from the detail', async () => {
  const stage = await stageOf(scene);
  const [small, large] = [
    [196, 256, 164, 188],
    [20, 20, 340, 460],
  ].map((box) => box.map((part) => expect.closeTo(part, 0)));
  for (const [time, id, box] of [
    [0.1001, 'detail', small],
    [1.49, 'detail', large],
    [1.5001, 'card-3', large],
    [2.49, 'card-3', small],
  ]) {
    await seek(stage, time);
    expect(boxOf(stage, id), `${id} at ${time} s`).toEqual(box);
  }
});
