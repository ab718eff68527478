import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/letter-snake.js';
import { centreOf } from '../../support/figures.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'letter-snake',
    times: [0, 0.4, 0.6, 0.8, 0.95, 2.1, 2.4, 3.2],
    columns: 4,
    scale: 0.5,
  });
});

it('has each letter where the one before it was 1/20 s earlier', async () => {
  for (const start of [0.45, 0.7]) {
    const stage = await stageOf(scene);
    const heights = [];
    for (let index = 0; index < 8; index++) {
      await seek(stage, start + index / 20);
      heights.push(centreOf(stage, `letter-${index}`).y);
    }
    expect(heights[0]).toBeLessThan(170 - 30);
    expect(heights).toEqual(heights.map(() => expect.closeTo(heights[0], 2)));
  }
});
