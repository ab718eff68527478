import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/morph.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'morph',
    times: [0, 0.22, 0.3, 0.4, 0.55, 1.4, 1.75, 2.95],
    columns: 4,
    scale: 0.5,
  });
});

/** The area that is not the backdrop, within a tile. */
function inkIn(stage, name) {
  const { x, y } = centreOf(stage, name);
  const pixels = stage.pixels();
  let area = 0;
  for (let at = 0; at < 124 * 124; at++) {
    const [, green] = pixelAt(pixels, Math.round(x) - 62 + (at % 124), Math.round(y) - 62 + Math.floor(at / 124));
    area += Number(green < 200);
  }
  return area;
}

it('goes from the area of each first shape to that of the second', async () => {
  const stage = await stageOf(scene);
  const [disc, star] = [Math.PI * 60 ** 2, 5 * 60 * 26 * Math.sin(Math.PI / 5)];
  expect(inkIn(stage, 'Corners') / disc).toBeCloseTo(1, 1);
  expect(inkIn(stage, 'Pieces') / ((80 * 92) / 2)).toBeCloseTo(1, 1);
  await seek(stage, 0.32);
  expect(inkIn(stage, 'Corners')).toBeGreaterThan(1.2 * star);
  expect(inkIn(stage, 'Corners')).toBeLessThan(0.8 * disc);
  await seek(stage, 1.49);
  expect(inkIn(stage, 'Corners') / star).toBeCloseTo(1, 1);
  expect(inkIn(stage, 'Pieces') / (2 * 28 * 88)).toBeCloseTo(1, 1);
});
