import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/scroll-transitions.js';
import { centreOf, easeInOut, expectColor } from '../../support/figures.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'scroll-transitions',
    times: [0, 0.45, 1.25, 1.8, 2.3, 4.3],
    columns: 3,
    scale: 0.5,
  });
});

async function scrolledBy(shelf, x) {
  const stage = await stageOf(scene.view, { width: scene.width, height: scene.height, background: scene.background });
  stage.scroll(centreOf(stage, shelf), { x });
  await stage.advance(0);
  return stage;
}

it('blends with the scrolling, through easeInOut', async () => {
  const stage = await scrolledBy('Interactive', 20 + 104 / 4);
  expect(stage.frameOf('Interactive-0').width).toBeCloseTo(104 * (0.6 + 0.4 * easeInOut(0.75)), 0);
});

it('springs once less than 0.8 of a poster shows', async () => {
  const [short, past] = [await scrolledBy('Animated', 20 + 19), await scrolledBy('Animated', 20 + 22)];
  expect(past.frameOf('Animated-2').width).toBeCloseTo(104);
  await Promise.all([short.advance(2), past.advance(2)]);
  const tilt = (20 * Math.PI) / 180;
  expect(short.frameOf('Animated-2').width).toBeCloseTo(104);
  expect(past.frameOf('Animated-2').width).toBeCloseTo(0.6 * (104 * Math.cos(tilt) + 112 * Math.sin(tilt)), 0);
});

it('turns at the trailing end, and only fades at the leading one', async () => {
  const stage = await scrolledBy('Two ends', 20);
  const tilt = Math.PI / 6;
  expect(stage.frameOf('Two ends-7').width).toBeCloseTo(0.8 * (104 * Math.cos(tilt) + 112 * Math.sin(tilt)), 0);
  stage.scroll(centreOf(stage, 'Two ends'), { x: 30 });
  await stage.advance(2);
  const { y, width } = stage.frameOf('Two ends-4');
  expect(width).toBeCloseTo(104);
  const nearRidge = [0x17, 0x16, 0x42];
  expectColor(
    stage,
    { x: 20, y: y + 108 },
    [0xf2, 0xf3, 0xf8].map((level, channel) => 0.85 * level + 0.15 * nearRidge[channel]),
  );
});
