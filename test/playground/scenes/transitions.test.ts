import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/transitions.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'transitions',
    times: [0, 0.3, 0.5, 1, 1.5, 1.7],
    columns: 3,
    scale: 0.5,
  });
});

const TILE_WIDTH = (400 - 2 * 16 - 2 * 12) / 3;

it('is half way in at the middle of each arrival', async () => {
  const stage = await stageOf(scene);
  const names = ['opacity', 'scale', 'scale, anchored', 'slide', 'move', 'push', 'offset', 'combined', 'asymmetric'];
  const rest = Object.fromEntries(names.map((name) => [name, centreOf(stage, name)]));
  const shift = (name, axis) => centreOf(stage, name)[axis] - rest[name][axis];
  await seek(stage, 1.6);
  const widths = ['opacity', 'scale', 'scale, anchored', 'combined', 'asymmetric'].map(
    (name) => stage.frameOf(name).width,
  );
  expect(widths).toEqual([1, 0.5, 0.6, 1.5, 0.5].map((factor) => expect.closeTo(54 * factor, 1)));
  expect(shift('scale, anchored', 'x')).toBeCloseTo((-0.4 * TILE_WIDTH) / 2, 0);
  expect(shift('slide', 'x')).toBeCloseTo(-TILE_WIDTH / 2, 0);
  expect(shift('push', 'x')).toBeCloseTo(TILE_WIDTH / 2, 0);
  expect(shift('move', 'y')).toBeLessThan(-40);
  expect([shift('offset', 'x'), shift('offset', 'y')]).toEqual([expect.closeTo(40, 1), expect.closeTo(-35, 1)]);
});

it("gives the Group's transition to each of its branches", async () => {
  const stage = await stageOf(scene);
  for (const [time, name] of [
    [0.4, 'Night'],
    [1.6, 'Day'],
  ]) {
    await seek(stage, time);
    expect(centreOf(stage, name).x - 200).toBeCloseTo(stage.frameOf(name).width / 2, 0);
  }
});
