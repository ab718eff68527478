import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Color } from 'kinetree';
import { type RenderOptions, renderSheet, renderToFile } from 'kinetree/node';
import { expect, test, vi } from 'vitest';
import { GifEncoder } from '../../../src/node/export/formats/gif-encoder.js';
import { folderWith, readPNG } from '../../support/folders.js';
import { leftEdge, slide } from './slide.js';

test('a still shows its time, in a folder that is made for it', async () => {
  const path = join(folderWith(), 'new/still.PNG');
  expect(await renderToFile(slide, pathToFileURL(path), { time: 0.5 })).toEqual({ path, frames: 1 });
  expect(leftEdge(readPNG(path))).toBe(30);
});

test('frame n of a sequence shows the time n / fps, and a range keeps its numbers', async () => {
  const folder = join(folderWith(), '100%d');
  const progress: string[] = [];
  const onProgress: RenderOptions['onProgress'] = ({ done, total }) => progress.push(`${done}/${total}`);
  await renderToFile(slide, join(folder, 'f%02d.png'), { fps: 10, frames: { first: 7 }, onProgress });
  expect(readdirSync(folder).map((name) => [name, leftEdge(readPNG(folder, name))])).toEqual([
    ['f07.png', 42],
    ['f08.png', 48],
    ['f09.png', 54],
  ]);
  expect(progress).toEqual(['1/3', '2/3', '3/3']);
});

test.each([
  [0, 30, 1],
  [0.1, 30, 3],
  [0.28, 25, 7],
  [0.11, 30, 4],
])('%d s at %d frames a second is %d frames', async (duration, fps, frames) => {
  expect(await renderToFile(slide, join(folderWith(), 'a.apng'), { duration, fps })).toMatchObject({ frames });
});

test('a sheet with fps holds the frames that an animation would', async () => {
  const path = join(folderWith(), 'sheet.png');
  await renderToFile(slide, path, { sheet: true, fps: 4, frames: { first: 1 }, columns: 2 });
  expect(readFileSync(path)).toEqual(await renderSheet(slide, { times: [0.25, 0.5, 0.75], columns: 2 }));
});

test.each(['0.png', 'a.gif', 'a.apng'])('an abort half-way keeps the old %s, and leaves nothing else', async (name) => {
  const folder = folderWith({ [name]: 'old' });
  const stopper = new AbortController();
  const onProgress: RenderOptions['onProgress'] = ({ done }) => done === 5 && stopper.abort(new Error('enough'));
  const output = join(folder, name.replace('0', '%d'));
  await expect(renderToFile(slide, output, { signal: stopper.signal, onProgress })).rejects.toThrow('enough');
  expect(readdirSync(folder)).toEqual([name]);
  expect(readFileSync(join(folder, name), 'utf8')).toBe('old');
});

test.each<[string, object, string]>([
  ['a.png', { quality: 80 }, "quality is given, but 'a.png' has no such setting"],
  ['a.jpg', { quality: 0.8 }, 'quality is 0.8'],
  ['a.bmp', {}, 'names no known format'],
  ['%d.gif', {}, 'write %% for a percent sign'],
  ['a.gif', { sheet: true }, 'a sheet is one PNG file'],
  ['a.png', { duration: 1 }, "duration is given, but 'a.png' is a single picture"],
  ['a.gif', { time: 1 }, "time is given, but 'a.gif' holds many frames"],
  ['a.gif', { columns: 2 }, 'only a sheet has them'],
  ['a.png', { sheet: true, times: [0], fps: 2 }, 'fps is given, but so is times'],
  ['a.png', { sheet: true, duration: 1e9, fps: 2 }, 'over the limit of 10,000'],
  ['a.gif', { fps: 60 }, 'a GIF plays at most 50'],
  ['a.gif', { fps: 0 }, 'fps is 0'],
  ['a.gif', { frames: { first: 30 } }, 'the frames run from 0 to 29'],
  ['a.gif', { frames: { first: 3, last: 2 } }, 'frames is 3-2'],
  ['a.gif', { workers: 2 }, 'need a scene file'],
  ['a.png', { width: 0 }, 'width is 0'],
  ['a.png', { widht: 1 }, "no option 'widht'"],
  ['file/a.png', {}, 'cannot be written'],
  ['folder.png', {}, 'it is a folder'],
])('%s with %j is refused', async (name, options, message) => {
  const folder = folderWith({ file: '', 'folder.png/inside': '' });
  await expect(renderToFile(slide, join(folder, name), options)).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual(['file', 'folder.png']);
});

test.each([
  ['100%.png', {}, ['100%.png']],
  ['50%%done.png', {}, ['50%done.png']],
  ['%%%%d.jpg', {}, ['%%d.jpg']],
  ['50%%done.png', { sheet: true }, ['50%done.png']],
  ['%%04d.gif', { fps: 2 }, ['%04d.gif']],
  ['%%d-%02d%%.webp', { fps: 2 }, ['%d-00%.webp', '%d-01%.webp']],
])('%s with %j is written with its percent signs', async (name, options, files) => {
  const folder = folderWith();
  const { path } = await renderToFile(slide, join(folder, name), options);
  expect(readdirSync(folder)).toEqual(files);
  expect(path).toBe(join(folder, files.length > 1 ? name : files[0]));
});

test('GIFs that are written together let the event loop turn between the frames that they pack', async () => {
  // Each frame seems to take longer to pack than a turn may.
  let [now, turns, isOver] = [performance.now(), 0, false];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const turnsOfWork: number[] = [];
  vi.spyOn(GifEncoder.prototype, 'encode').mockImplementation(() => {
    now += 100;
    turnsOfWork.push(turns);
    return new Uint8Array(1);
  });
  const count = () => isOver || setImmediate(count, turns++);
  count();
  const folder = folderWith();
  await Promise.all(Array.from({ length: 10 }, (_, n) => renderToFile(slide, join(folder, `${n}.gif`), { fps: 4 })));
  isOver = true;
  expect(turnsOfWork).toHaveLength(40);
  expect(new Set(turnsOfWork).size).toBeGreaterThanOrEqual(36);
});

test('a plain view needs a size, and a duration to be animated', async () => {
  const path = join(folderWith(), 'a.gif');
  await expect(renderToFile(Color.red, path)).rejects.toThrow('a plain view has no size');
  await expect(renderToFile(Color.red, path, { width: 1, height: 1 })).rejects.toThrow('a plain view has no duration');
});
