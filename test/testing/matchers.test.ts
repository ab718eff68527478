import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Color } from 'kinetree';
import { configureGoldens } from 'kinetree/testing';
import { beforeEach, describe, expect, test } from 'vitest';
import { fileNameFromTest } from '../../src/testing/file-names.js';
import { toMatchGolden, toMatchGoldenSheet } from '../../src/testing/matchers.js';
import { leftEdge, slide } from '../node/export/slide.js';
import { folderWith, readPNG } from '../support/folders.js';
import { stageOf } from '../support/stages.js';

let folder: string;
beforeEach(() => {
  folder = folderWith();
  configureGoldens({ folder: () => folder });
});

/** What Vitest hands a matcher, in a run of the given mode whose tallies stay out of this run's summary. */
function stateOf(task, mode: 'none' | 'new' | 'all') {
  const tallies: string[] = [];
  const counters = ['added', 'matched', 'updated', 'unmatched'].map((name) => [
    name,
    { increment: () => tallies.push(name) },
  ]);
  return { task, tallies, snapshotState: { snapshotUpdateState: mode, ...Object.fromEntries(counters) } };
}

describe('names', () => {
  test('count the goldens of a test', async ({ task }) => {
    const state = stateOf(task, 'new');
    await Promise.all([0.5, 1].map((time) => toMatchGolden.call(state, slide, { time })));
    const edges = [1, 2].map((n) => leftEdge(readPNG(folder, fileNameFromTest(['names', task.name], 1, n))));
    expect(edges).toEqual([30, 60]);
  });

  test.for([1, 2])('tell apart tests with one title', async (twin, { task }) => {
    await toMatchGoldenSheet.call(stateOf(task, 'new'), slide, { frames: 2 });
    expect(readdirSync(folder)).toEqual([fileNameFromTest(['names', task.name], twin, 1)]);
  });

  test('start again on a repeat', { repeats: 1 }, async ({ task }) => {
    await toMatchGolden.call(stateOf(task, 'new'), slide);
    expect(readdirSync(folder)).toEqual([fileNameFromTest(['names', task.name], 1, 1)]);
  });
});

test('by default goldens lie in a folder beside the test file, named after it', async () => {
  configureGoldens({});
  const task = { file: { filepath: join(folder, 'ring.test.ts') } };
  await toMatchGolden.call(stateOf(task, 'new'), slide, { name: 'start' });
  expect(readdirSync(join(folder, '__goldens__/ring.test.ts'))).toEqual(['start.png']);
});

test('a stage, its pixels and its PNG all match the golden of the scene at that time', async ({ task }) => {
  const state = stateOf(task, 'new');
  const stage = await stageOf(slide);
  await stage.advance(0.2);
  for (const subject of [slide, stage]) await toMatchGolden.call(state, subject, { name: 'a', time: 0.5 });
  for (const subject of [stage, stage.pixels(), await stage.toPNG()])
    await toMatchGolden.call(state, subject, { name: 'a' });
  expect(state.tallies).toEqual(['added', 'matched', 'matched', 'matched', 'matched']);
});

test('an update lets neither a second use of a name nor a borrower overwrite a golden', async ({ task }) => {
  const state = stateOf(task, 'all');
  await toMatchGolden.call(state, slide, { name: 'a' });
  for (const options of [{ name: 'a' }, { against: join(folder, 'a.png') }, { against: join(folder, 'b.png') }])
    expect((await toMatchGolden.call(state, slide, { time: 1, ...options })).pass).toBe(false);
  expect(leftEdge(readPNG(folder, 'a.png'))).toBe(0);
  expect(readdirSync(folder)).not.toContain('b.png');
});

test('a sheet fails on a change in one frame, of size or of alpha alone', async ({ task }) => {
  const state = stateOf(task, 'new');
  const passes = async (subject, options) => (await toMatchGoldenSheet.call(state, subject, options)).pass;
  const white = { name: 'white', width: 20, height: 20, times: [0] };
  expect([await passes(slide, { name: 'a' }), await passes(Color('white'), white)]).toEqual([true, true]);
  expect(await passes(slide, { name: 'a', times: [0, 0.125, 0.25, 0.375, 0.504, 0.625, 0.75, 0.875, 1] })).toBe(false);
  expect(await passes(Color('white'), { ...white, width: 21 })).toBe(false);
  expect(await passes(Color('white').opacity(0.9), white)).toBe(false);
});

test('misuse is refused', async () => {
  const stage = await stageOf(slide);
  await stage.advance(1);
  await expect(expect(stage).toMatchGolden({ time: 0.5 })).rejects.toThrow('already at 1');
  await expect(expect(stage).toMatchGolden({ scale: 2 })).rejects.toThrow("no option 'scale'");
  await expect(expect(stage).toMatchGoldenSheet()).rejects.toThrow('Pass a view or a scene');
  await expect(expect(slide).toMatchGolden({ frames: 2 })).rejects.toThrow("no option 'frames'");
  await expect(expect(slide).toMatchGolden({ name: 'a', against: 'a.png' })).rejects.toThrow('both given');
  await expect(expect(slide).not.toMatchGolden()).rejects.toThrow('.not');
  expect(readdirSync(folder)).toEqual([]);
});
