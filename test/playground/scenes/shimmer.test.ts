import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/shimmer.js';
import { picturesOf } from '../../support/gallery.js';
import { difference, pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'shimmer',
    times: [0, 0.3, 0.6, 0.9, 1.2, 1.5, 3.5, 4.35],
    columns: 4,
    scale: 0.5,
  });
});

/** The first and last x, from a view's left, at which a row of it differs between two pictures. */
function bandIn(before, after, { x, y, width }, down) {
  const changed = Array.from({ length: Math.floor(width) }, (_, across) => across).filter((across) => {
    const [a, b] = [before, after].map((picture) => pixelAt(picture, Math.ceil(x) + across, Math.floor(y + down)));
    return String(a) !== String(b);
  });
  return [changed[0], changed.at(-1) + 1];
}

it('centres a band of 200 and a band of 40% half way through 1.5 s', async () => {
  const stage = await stageOf(scene);
  const [before, after] = await picturesOf(scene, [0, 0.75]);
  const [left, right] = bandIn(before, after, stage.frameOf('keyframed'), 95);
  expect(Math.abs(left - (332 - 200) / 2)).toBeLessThanOrEqual(2);
  expect(Math.abs(right - (332 + 200) / 2)).toBeLessThanOrEqual(2);
  // The bars are so pale that the band's faint ends round away.
  const [from, to] = bandIn(before, after, stage.frameOf('repeating'), 26);
  expect(Math.abs(from - 0.3 * 300)).toBeLessThanOrEqual(4);
  expect(Math.abs(to - 0.7 * 300)).toBeLessThanOrEqual(4);
});

it('takes all three bands from fully outside to fully outside', async () => {
  const [start, end, again] = await picturesOf(scene, [0, 1.4999, 1.5]);
  expect(difference(start, end).largest).toBeLessThanOrEqual(1);
  expect(difference(start, again).largest).toBeLessThanOrEqual(1);
});
