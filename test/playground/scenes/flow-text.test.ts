import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/flow-text.js';
import { picturesOf } from '../../support/gallery.js';
import { difference, pixelAt, stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'flow-text',
    times: [0, 1, 2, 3, 5, 7, 9, 10],
    columns: 4,
    scale: 0.5,
  });
});

it('moves its picture a tenth of the width each second', async () => {
  const { width } = (await stageOf(scene)).frameOf('text');
  const [before, after] = await picturesOf(scene, [0, 1]);
  const isInk = (picture, x, y) => Math.min(...pixelAt(picture, x, y)) < 95;
  const mismatch = (shift) => {
    const errors = [];
    for (let y = 60; y < 160; y += 2) {
      for (let x = 30; x < 290; x++) {
        if (isInk(after, x, y) && isInk(before, x + shift, y))
          errors.push(Math.abs(pixelAt(after, x, y)[1] - pixelAt(before, x + shift, y)[1]));
      }
    }
    return errors.reduce((sum, error) => sum + error) / errors.length;
  };
  const errors = Array.from({ length: 60 }, (_, shift) => mismatch(shift));
  expect(Math.abs(errors.indexOf(Math.min(...errors)) - width / 10)).toBeLessThanOrEqual(1);
});

it('wraps after 10 s without a jump', async () => {
  const [before, after] = await picturesOf(scene, [9.9999, 10]);
  expect(difference(before, after).largest).toBeLessThanOrEqual(8);
});
