import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/wedges.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'wedges',
    times: [0, 0.25, 0.8, 1.05, 2.7, 2.95, 3.85, 4.9],
    columns: 4,
    scale: 0.5,
  });
});

/** Counts the gaps met on a walk round the ring. */
function wedgesOn(stage) {
  const { x, y } = centreOf(stage, 'polygon');
  const pixels = stage.pixels();
  const isGap = Array.from({ length: 720 }, (_, step) => {
    const angle = (step * Math.PI) / 360;
    return (
      Math.min(...pixelAt(pixels, Math.floor(x + 100 * Math.sin(angle)), Math.floor(y - 100 * Math.cos(angle)))) > 200
    );
  });
  return isGap.filter((gap, step) => gap && !isGap.at(step - 1)).length;
}

it('adds a wedge for a tap in the middle, and removes one that is tapped', async () => {
  const stage = await stageOf(scene);
  const counts = [];
  for (const time of [0, 0.89, 2.79, 3.69, 5]) {
    await seek(stage, time);
    counts.push(wedgesOn(stage));
  }
  expect(counts).toEqual([5, 6, 8, 7, 6]);
});

it('passes through a fractional number of sides', async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'polygon');
  await seek(stage, 0.27);
  const pixels = stage.pixels();
  let area = 0;
  for (let row = -48; row < 48; row++) {
    for (let column = -48; column < 48; column++) {
      const [red, , blue] = pixelAt(pixels, Math.round(x) + column, Math.round(y) + row);
      area += Number(Math.hypot(row, column) < 20 || (red < 175 && blue > 220));
    }
  }
  const regular = (sides) => (sides / 2) * 48 ** 2 * Math.sin((2 * Math.PI) / sides);
  expect(area).toBeGreaterThan(regular(5) + 100);
  expect(area).toBeLessThan(regular(6) - 50);
});
