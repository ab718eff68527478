import * as K from 'kinetree';
import { expect, test } from 'vitest';
import { difference, stageOf } from '../support/stages.js';
import { testFonts, VARIABLE } from './fonts.js';
import { largestGap, specimens } from './specimens.js';

test("text frames are within a point of Skia's, and the letters are as heavy", async () => {
  const { view, ids, options } = specimens(K);
  const stages = [await stageOf(view, options), await stageOf(view, { ...options, backend: 'node-canvas' })];
  expect(largestGap(...stages.map((stage) => ids.map((id) => stage.frameOf(id))))).toBeLessThanOrEqual(0.5);
  expect(difference(stages[0].pixels(), stages[1].pixels()).mean).toBeLessThan(3);
  // Large letters, since the backends shade edges differently. The next weight has 17% more ink.
  const ink = async (backend) =>
    (await stageOf(K.Text('Ham'), { scale: 10, backend })).pixels().data.reduce((sum, level) => sum + level, 0);
  expect((await ink('node-canvas')) / (await ink('skia'))).toBeCloseTo(1, 1);
});

test('a WOFF2 font, which node-canvas cannot read, gives an error that names it', async () => {
  await K.registerFont('Packed', VARIABLE);
  await expect(
    stageOf(K.Text('A').font(K.Font.custom('Packed', { size: 9 })), { backend: 'node-canvas' }),
  ).rejects.toThrow(/the 'node-canvas' backend cannot read '.*woff2'/);
});

testFonts('node-canvas');
