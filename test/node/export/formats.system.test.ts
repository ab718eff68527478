import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Circle, Color, LinearGradient, type Pixels, scene, TimelineView, useState, ZStack } from 'kinetree';
import { renderToFile, renderToPNG } from 'kinetree/node';
import { afterEach, expect, test, vi } from 'vitest';
import { decode, folderWith } from '../../support/folders.js';
import { difference, pixelAt } from '../../support/stages.js';
import { leftEdge, slide } from './slide.js';

afterEach(() => vi.unstubAllEnvs());

/** Every frame and its time, as ffmpeg reads them. */
function readBack(path: string, ...input: string[]): { frames: Pixels[]; times: number[]; duration: number } {
  const show = '-v error -of json -show_entries stream=width,height:packet=pts_time,duration_time'.split(' ');
  const { streams, packets } = JSON.parse(execFileSync('ffprobe', [...show, ...input, path], { encoding: 'utf8' }));
  const [{ width, height }] = streams;
  // Only libvpx reads the alpha of VP9.
  const decoder = path.endsWith('.webm') ? ['-c:v', 'libvpx-vp9'] : [];
  const output = '-v error -xerror -vsync passthrough -f rawvideo -pix_fmt rgba -'.split(' ');
  const raw = execFileSync('ffmpeg', ['-err_detect', 'crccheck+explode', ...decoder, ...input, '-i', path, ...output], {
    maxBuffer: 1e8,
  });
  const size = width * height * 4;
  const frames = Array.from({ length: raw.length / size }, (_, n) => ({
    width,
    height,
    data: new Uint8ClampedArray(raw.subarray(n * size, (n + 1) * size)),
  }));
  const times = packets.map((packet) => Number(packet.pts_time)).sort((a, b) => a - b);
  return { frames, times, duration: times.at(-1) + Number(packets.at(-1).duration_time) };
}

test.each([
  ['%03d.png', 1e-5, 0],
  ['a.apng', 2e-4, 0],
  ['a.gif', 0.005, 0],
  ['a.mp4', 1e-5, 1],
  ['a.webm', 0.0011, 1],
])('%s holds 30 frames in a second, each with the picture of its time', async (name, slack, blur) => {
  const path = join(folderWith(), `-é $(x); 'y' ${name}`);
  await renderToFile(slide, path);
  const { frames, times, duration } = readBack(path, ...(name.endsWith('.png') ? ['-framerate', '30'] : []));
  expect([frames.length, times.length]).toEqual([30, 30]);
  for (const [n, frame] of frames.entries()) {
    expect(Math.abs(times[n] - n / 30)).toBeLessThanOrEqual(slack);
    expect(Math.abs(leftEdge(frame) - 2 * n)).toBeLessThanOrEqual(blur);
  }
  expect(Math.abs(duration - 1)).toBeLessThanOrEqual(slack);
  expect(pixelAt(frames[29], 5, 10)[3]).toBe(name === 'a.mp4' ? 255 : 0);
});

test.each(['a.apng', 'a.gif', 'a.mp4', 'a.webm'])(
  '%s keeps time over a range at 12.5 frames a second',
  async (name) => {
    const path = join(folderWith(), name);
    await renderToFile(slide, path, { fps: 12.5, frames: { first: 5, last: 8 } });
    const { frames, times } = readBack(path);
    expect(times).toEqual([0, 0.08, 0.16, 0.24].map((time) => expect.closeTo(time, 3)));
    expect(leftEdge(frames[0])).toBe(24);
  },
);

test('an APNG is exact, and a GIF is exact on flat colour and near on a gradient', async () => {
  const wash = LinearGradient({
    colors: [Color.orange, Color.blue],
    startPoint: 'topLeading',
    endPoint: 'bottomTrailing',
  });
  const picture = scene({ width: 200, height: 90, duration: 0.1, background: Color('#fdfcfb') }, () => wash.padding(8));
  const expected = decode(await renderToPNG(picture));
  const folder = folderWith();
  const lastFrame = async (name: string) => readBack((await renderToFile(picture, join(folder, name))).path).frames[2];
  expect(difference(await lastFrame('a.apng'), expected).largest).toBe(0);
  const gif = await lastFrame('a.gif');
  expect(pixelAt(gif, 2, 2)).toEqual([253, 252, 251, 255]);
  expect(difference(gif, expected).largest).toBeLessThan(8);
});

test.each(['a.gif', 'a.apng'])('in %s an opaque frame does not show through the clear one after it', async (name) => {
  const blink = scene({ width: 8, height: 8, duration: 1 }, () => {
    const opacity = useState(1);
    return Color.red.opacity(opacity.value).onTimer({ every: 0.25 }, () => {
      opacity.value = 0;
    });
  });
  const { path } = await renderToFile(blink, join(folderWith(), name), { fps: 2 });
  expect(readBack(path).frames.map((frame) => pixelAt(frame, 4, 4)[3])).toEqual([255, 0]);
});

const WASH = LinearGradient({
  colors: [Color.orange, Color.pink, Color.indigo],
  startPoint: 'topLeading',
  endPoint: 'bottomTrailing',
});
const dot = (color, x, y) => Circle().fill(color).frame({ width: 12, height: 12 }).offset({ x, y });
const moving = (ground, dots) =>
  scene({ width: 240, height: 140, duration: 2 }, () =>
    ZStack(
      ground,
      TimelineView('animation', ({ time }) => ZStack(...dots(time))),
    ),
  );
const MOTIONS = {
  'a dot over a gradient': moving(WASH, (time) => [dot(Color.white, 61 * time - 60, 7 * time)]),
  'three dots far apart on white': moving(Color.white, (time) => [
    dot(Color.blue, 13 * time - 100, -50),
    dot(Color.red, 100, 50 - 17 * time),
    dot(Color.green, 9 * time, 9 * time),
  ]),
  'a dot that leaves a card for nothing, and rests': moving(Color.yellow.padding(50), (time) => [
    dot(Color.blue, Math.min(83 * time, 110), 0),
  ]),
};

test.each(Object.keys(MOTIONS).flatMap((name) => ['apng', 'gif'].map((format) => [name, format])))(
  "%s, as %s, shows every frame in under twice ffmpeg's bytes",
  async (name, format) => {
    const folder = folderWith();
    const [sequence, ours, theirs] = ['%d.png', `ours.${format}`, `theirs.${format}`].map((file) => join(folder, file));
    for (const output of [sequence, ours]) await renderToFile(MOTIONS[name], output, { fps: 25 });
    const best = format === 'gif' ? ['-vf', 'split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none'] : [];
    execFileSync('ffmpeg', ['-v', 'error', '-framerate', '25', '-i', sequence, ...best, theirs]);
    expect(statSync(ours).size).toBeLessThan(2 * statSync(theirs).size);

    const { frames } = readBack(ours);
    expect(frames).toHaveLength(50);
    for (const [n, { data }] of frames.entries()) {
      const exact = decode(readFileSync(join(folder, `${n}.png`))).data;
      const error = (level, at) => {
        if (format === 'apng') return level - exact[at];
        const isClear = exact[at | 3] < 128;
        return at % 4 === 3 ? level - (isClear ? 0 : 255) : isClear ? 0 : level - exact[at];
      };
      const worst = data.reduce((most, level, at) => Math.max(most, Math.abs(error(level, at))), 0);
      expect(worst).toBeLessThanOrEqual(format === 'gif' ? 12 : 0);
    }
  },
);

test('what moves over a gradient in a GIF leaves no trail', async () => {
  const { path } = await renderToFile(MOTIONS['a dot over a gradient'], join(folderWith(), 'a.gif'), { fps: 10 });
  const { frames } = readBack(path);
  const track = (frame) => Array.from({ length: 80 }, (_, x) => pixelAt(frame, 80 + x, 75));
  expect(track(frames[19])).toEqual(track(frames[0]));
});

test.each(['a.mp4', 'a.webm'])('%s rounds an odd size up, and keeps its colour to the edge', async (name) => {
  const path = join(folderWith(), name);
  await renderToFile(Color('#30b050'), path, { width: 33, height: 21, duration: 0.1 });
  const [frame] = readBack(path).frames;
  expect([frame.width, frame.height]).toEqual([34, 22]);
  const corner = pixelAt(frame, 33, 21);
  for (const [part, level] of [0x30, 0xb0, 0x50, 255].entries()) expect(Math.abs(corner[part] - level)).toBeLessThan(4);
});

test.each([
  ['light', 255],
  ['dark', 0],
] as const)('an MP4 in the %s scheme puts %d behind what is transparent', async (colorScheme, level) => {
  const { path } = await renderToFile(slide, join(folderWith(), 'a.mp4'), { colorScheme, duration: 0.1 });
  expect(Math.abs(pixelAt(readBack(path).frames[0], 70, 10)[1] - level)).toBeLessThan(3);
});

test('an ffmpeg that fails is quoted, and the old video stays', async () => {
  const folder = folderWith({ 'bin/ffmpeg': '#!/bin/sh\necho "Unknown encoder" >&2\nexit 8\n', 'out/a.mp4': 'old' });
  chmodSync(join(folder, 'bin/ffmpeg'), 0o755);
  vi.stubEnv('PATH', join(folder, 'bin'));
  await expect(renderToFile(slide, join(folder, 'out/a.mp4'))).rejects.toThrow('code 8: Unknown encoder');
  expect(readdirSync(join(folder, 'out'))).toEqual(['a.mp4']);
  expect(readFileSync(join(folder, 'out/a.mp4'), 'utf8')).toBe('old');
});

test('an abort ends ffmpeg and leaves no file', async () => {
  const folder = folderWith();
  const stopper = new AbortController();
  const options = { signal: stopper.signal, onProgress: () => stopper.abort(new Error('enough')) };
  await expect(renderToFile(slide, join(folder, 'a.webm'), options)).rejects.toThrow('enough');
  expect(readdirSync(folder)).toEqual([]);
});
