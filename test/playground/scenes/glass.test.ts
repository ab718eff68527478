import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/glass.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { boxOf, pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'glass',
    times: [0, 0.23, 1.22, 1.35, 2.22, 3.3, 4.5, 5.62],
    columns: 4,
    scale: 0.5,
  });
});

it('turns the round button into Cancel and Confirm, and back', async () => {
  const stage = await stageOf(scene);
  const round = boxOf(stage, 'Delete');
  expect(round.slice(2)).toEqual([52, 52]);
  await seek(stage, 3);
  const cancel = stage.frameOf('Cancel');
  expect(cancel.x).toBe(round[0]);
  expect(stage.frameOf('Confirm').x).toBeCloseTo(cancel.x + cancel.width + 16, 0);
  await seek(stage, 8.4);
  expect(boxOf(stage, 'Delete')).toEqual(round);
});

it('buds the menu from its button as one outline, which then parts', async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'Menu');
  const bare = stage.pixels();
  const isGlass = (offset) =>
    String(pixelAt(stage.pixels(), x + offset, y + 14)) !== String(pixelAt(bare, x + offset, y + 14));
  const inTheGap = 26 + 16 / 2;
  await seek(stage, 1.22);
  expect([isGlass(inTheGap), isGlass(3 * 68)]).toEqual([true, false]);
  await seek(stage, 3);
  expect([isGlass(inTheGap), isGlass(3 * 68)]).toEqual([false, true]);
});

it('turns the search button into a field that takes the typing', async () => {
  const stage = await stageOf(scene);
  await seek(stage, 4.5);
  expect(boxOf(stage, 'field').slice(2)).toEqual([244, 52]);
  const { x, y } = stage.frameOf('field');
  const hasInkAtTheEnd = () => {
    const pixels = stage.pixels();
    return Array.from({ length: 40 }, (_, step) => pixelAt(pixels, x + 140 + step, y + 27)).some(
      (pixel) => pixel[2] < 60,
    );
  };
  expect(hasInkAtTheEnd()).toBe(false);
  stage.type(' bay and beyond');
  await stage.advance(0);
  expect(hasInkAtTheEnd()).toBe(true);
});

it('stretches the circle into a capsule', async () => {
  const stage = await stageOf(scene);
  expect(boxOf(stage, 'Player').slice(2)).toEqual([52, 52]);
  await seek(stage, 6);
  expect(boxOf(stage, 'Player').slice(2)).toEqual([220, 52]);
});
