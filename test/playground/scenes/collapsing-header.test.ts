import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/collapsing-header.js';
import { centreOf } from '../../support/figures.js';
import { boxOf, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'collapsing-header',
    times: [0, 0.7, 0.93, 1.05, 2, 2.75, 2.9, 4.4],
    columns: 4,
    scale: 0.5,
  });
});

async function scrolledBy(y) {
  const stage = await stageOf(scene.view, { width: scene.width, height: scene.height });
  stage.scroll({ x: 190, y: 380 }, { y });
  await stage.advance(2);
  return stage;
}

it('shrinks the header from 220 to 120 as it scrolls', async () => {
  for (const [offset, height] of [
    [0, 220],
    [60, 160],
    [100, 120],
    [150, 120],
  ]) {
    expect((await scrolledBy(offset)).frameOf('header').height).toBe(height);
  }
});

it('moves the heading into the header and floats the button only past 80', async () => {
  const [before, after] = [await scrolledBy(80), await scrolledBy(81)];
  for (const id of ['icon', 'title', 'date']) {
    expect(before.frameOf(id).y).toBeGreaterThan(140);
    expect(after.frameOf(id).y + after.frameOf(id).height).toBeLessThan(139);
  }
  expect(before.frameOf('button').width).toBe(340);
  expect(boxOf(after, 'button')).toEqual([304, 444, 56, 56]);
});

it("matches the title's position but not its size", async () => {
  const stage = await scrolledBy(80);
  const [from, { width }] = [centreOf(stage, 'title'), stage.frameOf('title')];
  stage.scroll({ x: 190, y: 380 }, { y: 1 });
  await stage.advance(0.001);
  expect(Math.hypot(centreOf(stage, 'title').x - from.x, centreOf(stage, 'title').y - from.y)).toBeLessThan(2);
  expect(stage.frameOf('title').width).toBeLessThan(width - 5);
});
