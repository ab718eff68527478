import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Circle, Color, Rectangle, Text, type View } from 'kinetree';
import { renderToPNG } from 'kinetree/node';
import { compareToGolden } from 'kinetree/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { folderWith, readPNG } from '../support/folders.js';
import { pixelAt } from '../support/stages.js';

afterEach(() => vi.unstubAllEnvs());

const flat = (rgba: number[], width = 4, height = 4) => ({
  width,
  height,
  data: new Uint8ClampedArray(
    Array(width * height)
      .fill(rgba)
      .flat(),
  ),
});
const GREY = flat([128, 128, 128, 255]);
const BLACK = flat([0, 0, 0, 255]);
const draw = (view: View) => renderToPNG(view, { width: 60, height: 40 });

async function compare(golden, picture, options = {}) {
  const folder = folderWith();
  await compareToGolden(golden, join(folder, 'a.png'), { update: 'new' });
  return { folder, ...(await compareToGolden(picture, join(folder, 'a.png'), options)) };
}

describe('by default', () => {
  const box = Rectangle().frame({ width: 10, height: 8 });

  test('a box that shifts a point differs in the column it leaves and the one it enters', async () => {
    expect(await compare(await draw(box), await draw(box.offset({ x: 1 })))).toMatchObject({
      pass: false,
      differentPixels: 16,
    });
  });

  test.each([
    ['a faint hairline ring', Circle().stroke(Color.gray.opacity(0.1), { lineWidth: 0.5 })],
    ['small text', Text('i').font('caption2')],
  ])('%s that shifts a point fails', async (_, view) => {
    expect((await compare(await draw(view), await draw(view.offset({ y: 1 })))).pass).toBe(false);
  });

  test('a colour that is 4 levels off in all channels, or 8 in green, fails wherever it lies', async () => {
    for (const base of [
      [0, 0, 0],
      [128, 128, 128],
      [247, 247, 247],
      [0, 122, 247],
    ]) {
      for (const change of [
        [4, 4, 4],
        [0, 8, 0],
      ]) {
        const changed = base.map((level, part) => level + change[part]);
        expect((await compare(flat([...base, 255]), flat([...changed, 255]))).differentPixels, `${changed}`).toBe(16);
      }
    }
  });

  test('a level of rounding passes, and so does any colour under full transparency', async () => {
    expect((await compare(GREY, flat([129, 129, 129, 255]))).pass).toBe(true);
    expect((await compare(GREY, flat([128, 128, 128, 254]))).pass).toBe(true);
    expect((await compare(flat([0, 0, 0, 0]), flat([255, 9, 9, 0]))).pass).toBe(true);
  });

  test.each([0, 48, 128, 207, 255])('a change of alpha alone fails on grey %d', async (level) => {
    const withAlpha = (alpha: number) => flat([level, level, level, alpha]);
    for (const ignoresAntialiasing of [false, true])
      expect((await compare(withAlpha(255), withAlpha(253), { ignoresAntialiasing })).differentPixels).toBe(16);
  });
});

test('a change of size fails whatever the tolerances, even if the new pixels are clear', async () => {
  const result = await compare(flat([0, 0, 0, 0]), flat([0, 0, 0, 0], 5), { threshold: 1, maxDifferentRatio: 1 });
  expect(result).toMatchObject({ pass: false, differentPixels: 4 });
  expect(result.message).toContain('is 4 × 4 pixels, and the picture is 5 × 4');
});

test('each tolerance lets through what it says, and no more', async () => {
  const spotted = { ...GREY, data: GREY.data.slice().fill(255, 0, 16) };
  const passes = async (options) => (await compare(GREY, spotted, options)).pass;
  expect([await passes({ maxDifferentPixels: 4 }), await passes({ maxDifferentPixels: 3 })]).toEqual([true, false]);
  expect([await passes({ maxDifferentRatio: 0.25 }), await passes({ maxDifferentRatio: 0.24 })]).toEqual([true, false]);
  expect([await passes({ threshold: 0.6 }), await passes({ threshold: 0.3 })]).toEqual([true, false]);

  const edge = (cover: number) =>
    flat(
      [255, 255, 255, cover, 0, 0, 0].flatMap((alpha) => [0, 0, 0, alpha]),
      1,
      6,
    );
  const [before, after] = [80, 160].map((cover) => ({ ...edge(cover), width: 7 }));
  expect((await compare(before, after)).differentPixels).toBe(6);
  expect((await compare(before, after, { ignoresAntialiasing: true })).differentPixels).toBe(0);
});

test('a failure writes three images and names them, and the next pass removes them', async () => {
  const { folder, message } = await compare(GREY, BLACK);
  expect(message).toContain('differs in 16 of 16 pixels');
  for (const kind of ['actual', 'expected', 'diff']) expect(message).toContain(join(folder, `a.${kind}.png`));
  expect(['a.png', 'a.expected.png', 'a.actual.png'].map((name) => readPNG(folder, name))).toEqual([GREY, GREY, BLACK]);
  expect(pixelAt(readPNG(folder, 'a.diff.png'), 0, 0)).toEqual([255, 0, 0, 255]);
  await compareToGolden(GREY, join(folder, 'a.png'));
  expect(readdirSync(folder)).toEqual(['a.png']);
});

test.each([
  ['true', 'missing', ['a.actual.png']],
  ['false', 'written', ['a.png']],
  [undefined, 'written', ['a.png']],
])('with CI=%s a golden that is not there is %s', async (ci, outcome, files) => {
  vi.stubEnv('CI', ci);
  const folder = folderWith();
  expect(await compareToGolden(GREY, join(folder, 'a.png'))).toMatchObject({ outcome, pass: outcome === 'written' });
  expect(readdirSync(folder)).toEqual(files);
});

test('an update rewrites a golden only if it differs', async () => {
  const changed = await compare(GREY, BLACK, { update: 'all' });
  expect([changed.outcome, readPNG(changed.folder, 'a.png')]).toEqual(['updated', BLACK]);
  const close = await compare(GREY, flat([129, 129, 129, 255]), { update: 'all' });
  expect([close.outcome, readPNG(close.folder, 'a.png')]).toEqual(['matched', GREY]);
});

test('a golden that is no PNG fails, and is kept', async () => {
  const path = join(folderWith({ 'a.png': 'a pointer' }), 'a.png');
  expect(await compareToGolden(GREY, path, { update: 'new' })).toMatchObject({
    pass: false,
    message: expect.stringContaining('not a PNG'),
  });
  expect(readFileSync(path, 'utf8')).toBe('a pointer');
});

test.each([
  [GREY, 'a.jpg', {}, 'ends in .png'],
  [GREY, 'a.png', { threshold: 2 }, 'threshold is 2'],
  [{ ...GREY, width: 5 }, 'a.png', {}, '5 × 4 with 64 bytes'],
  [GREY.data, 'a.png', {}, 'not a PNG file'],
  [null, 'a.png', {}, 'the picture is null'],
])('bad arguments are refused (%#)', async (picture, name, options, message) => {
  await expect(compareToGolden(picture, join(folderWith(), name), options)).rejects.toThrow(message);
});
