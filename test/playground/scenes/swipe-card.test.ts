import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/swipe-card.js';
import { centreOf } from '../../support/figures.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'swipe-card',
    times: [0, 0.55, 0.8, 1.4, 1.95, 2.1, 2.6, 3.35],
    columns: 4,
    scale: 0.5,
  });
});

async function dragged(distance, pause = 0) {
  const stage = await stageOf(scene.view, { width: scene.width, height: scene.height });
  const { x, y } = centreOf(stage, 'card-0');
  stage.pointer('down', { x, y });
  for (let step = 1; step <= 10; step++) {
    await stage.advance(1 / 60);
    stage.pointer('move', { x: x + (distance * step) / 10, y });
  }
  await stage.advance(pause);
  return { stage, release: () => stage.pointer('up', { x: x + distance, y }) };
}

it('follows the pointer, tilting 1° for each 20', async () => {
  const { stage } = await dragged(100);
  const tilt = (5 * Math.PI) / 180;
  expect(centreOf(stage, 'card-0').x).toBeCloseTo(300);
  expect(stage.frameOf('card-0').width).toBeCloseTo(230 * Math.cos(tilt) + 310 * Math.sin(tilt));
});

it('springs back from 150 with the speed it was let go at', async () => {
  const [thrown, placed] = [await dragged(150), await dragged(150, 3)];
  for (const { stage, release } of [thrown, placed]) {
    release();
    await stage.advance(0.03);
  }
  expect(centreOf(thrown.stage, 'card-0').x).toBeGreaterThan(355);
  expect(centreOf(placed.stage, 'card-0').x).toBeLessThan(350);
  await thrown.stage.advance(3);
  expect(centreOf(thrown.stage, 'card-0').x).toBeCloseTo(200);
});

it('flies off from 151, and the next card takes its place', async () => {
  const { stage, release } = await dragged(151);
  const place = (await stageOf(scene)).frameOf('card-0');
  release();
  await stage.advance(0.3);
  expect(stage.frameOf('card-0').x).toBeGreaterThan(400);
  await stage.advance(3);
  expect(stage.frameOf('card-1')).toEqual(place);
});
