import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/endless-feed.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

/** A header and four walks, each with the gap after it. */
const DAY = 36 + 8 + 4 * (64 + 8);

it('matches its sheet', async () => {
  const times = [0, 0.5, 1, 1.3, 2, 2.55, 3.2, 6];
  await expect(scene).toMatchGoldenSheet({ name: 'endless-feed', times, columns: 4, scale: 0.5 });
});

it("pins a day's header until the end of its section pushes it away", async () => {
  const stage = await stageOf(scene.view, { width: 320, height: 400 });
  const tops = () => ['day-0', 'day-1'].map((id) => stage.frameOf(id).y);
  stage.scroll({ x: 9, y: 99 }, { y: 100 });
  expect(tops()).toEqual([0, DAY - 100]);
  stage.scroll({ x: 9, y: 99 }, { y: 200 });
  expect(tops()).toEqual([DAY - 300 - 8 - 36, DAY - 300]);
});

it('loads two more days each time that the spinner is reached, and moves nothing', async () => {
  const stage = await stageOf(scene);
  for (const [turn, time] of [1.15, 3.15, 5.15].entries()) {
    const last = 8 * turn + 7;
    await seek(stage, time);
    expect([stage.frameOf('spinner').y, stage.frameOf(`walk-${last}`).y]).toEqual([400 - 44, 400 - 44 - 72]);
    await seek(stage, time + 0.9);
    expect([stage.frameOf(`day-${2 * turn + 2}`).y, stage.frameOf(`walk-${last}`).y]).toEqual([
      400 - 44,
      400 - 44 - 72,
    ]);
  }
});
