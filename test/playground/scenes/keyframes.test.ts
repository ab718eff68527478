import 'kinetree/testing';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/keyframes.js';
import { centreOf } from '../../support/figures.js';
import { picturesOf, seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'keyframes',
    times: [0, 0.3, 0.55, 0.8, 1.05, 1.25, 1.5, 2.3],
    columns: 4,
    scale: 0.5,
  });
});

it('moves the title on its cubic track while its scale springs on another', async () => {
  const stage = await stageOf(scene);
  const [{ y }, { width }] = [centreOf(stage, 'title'), stage.frameOf('title')];
  for (const [time, offset] of [
    [0.15, 6],
    [0.3, 12],
    [0.55, -34],
    [0.8, -80],
    [1.25, 8],
    [2.4, 0],
  ]) {
    await seek(stage, time);
    expect(centreOf(stage, 'title').y - y).toBeCloseTo(offset, 2);
  }
  await seek(stage, 2.4 + 1);
  expect(stage.frameOf('title').width / width).toBeCloseTo(1.3, 1);
});

it('dims the title to 0.4 on its linear track', async () => {
  const pictures = await picturesOf(scene, [0, 0.15, 0.3]);
  const strengths = pictures.map(
    ({ data }) =>
      248 -
      data.reduce((least, level, at) => (at % 4 === 2 && at < 380 * 4 * 200 ? Math.min(least, level) : least), 255),
  );
  expect(strengths.map((strength) => strength / strengths[0])).toEqual([
    1,
    expect.closeTo(0.7, 1),
    expect.closeTo(0.4, 1),
  ]);
});
