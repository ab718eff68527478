import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/mesh-gradient.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({ name: 'mesh-gradient', times: [0, 0.7, 1.2, 2], columns: 4, scale: 0.5 });
});

it("shows the middle point's colour wherever that point has got to", async () => {
  const stage = await stageOf(scene);
  const { x, y } = centreOf(stage, 'mesh');
  const errorAt = (sway, wanted) => {
    const pixel = pixelAt(stage.pixels(), Math.round(x + 0.2 * sway * 320), Math.round(y - 0.15 * sway * 210));
    return Math.max(...wanted.map((channel, at) => Math.abs(channel - pixel[at])));
  };
  const [amber, rose] = [
    [0xf7, 0xa1, 0x18],
    [0xe9, 0x3d, 0x8b],
  ];
  expect(errorAt(-1, amber)).toBeLessThan(4);
  await seek(stage, 2);
  expect(errorAt(1, rose)).toBeLessThan(4);
  await seek(stage, 4);
  expect(errorAt(-1, amber)).toBeLessThan(4);
});
