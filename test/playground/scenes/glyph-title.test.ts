import 'kinetree/testing';
import { Color } from 'kinetree';
import { expect, it } from 'vitest';
import scene from '../../../playground/scenes/glyph-title.js';
import { seek } from '../../support/gallery.js';
import { stageOf } from '../../support/stages.js';
import { inkOf } from '../../text/ink.js';

it('matches its sheet', async () => {
  await expect(scene).toMatchGoldenSheet({
    name: 'glyph-title',
    times: [0.1, 0.3, 0.45, 0.6, 0.75, 1.5],
    columns: 3,
    scale: 0.75,
  });
});

it('starts a glyph every 0.04 s from 0.15 s, and runs no body or layout for it', async () => {
  const stage = await stageOf(scene, { background: Color.clear });
  const secondLine = () => inkOf(stage.pixels(), { y: 118 });
  await seek(stage, 0.15);
  expect(secondLine().sum).toBe(0);
  await seek(stage, 0.39);
  const early = secondLine();
  expect([stage.stats.bodies, stage.stats.measured]).toEqual([0, 0]);
  await seek(stage, 1.5);
  const whole = secondLine();
  // The six glyphs of 'letter' have started by then, and they are a little under half of the line.
  expect((early.right - whole.left) / (whole.right - whole.left)).toBeCloseTo(0.47, 1);
});
