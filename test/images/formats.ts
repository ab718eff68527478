import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createCanvas } from '@napi-rs/canvas';
import { Image } from 'kinetree';
import type { BackendName } from 'kinetree/node';
import { expect, onTestFinished, test } from 'vitest';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';
import { BAD_FILES, bytesOf, jpegFacing, ORIENTATIONS, quarters, sample } from './samples.js';

/** What both of Node's backends must do with image files. */
export function testFormats(backend: BackendName, extensions: string[]): void {
  const shown = async (source, [width, height] = [32, 16]) => {
    const stage = await stageOf(Image(source).accessibilityIdentifier('a'), { width, height, backend });
    expect(boxOf(stage, 'a')).toEqual([0, 0, width, height]);
    return quarters(stage.pixels());
  };

  test.each(extensions)('a %s file shows at its own size', async (extension) => {
    expect(await shown(sample(extension))).toBe('RGBY');
  });

  test.each([
    ['a file URL', pathToFileURL(resolve(sample('png')))],
    ['a data URL', `data:image/png;base64,${bytesOf('png').toString('base64')}`],
    ['a data URL of text', `data:image/svg+xml,${encodeURIComponent(String(bytesOf('svg')))}`],
    ['part of a buffer', Buffer.concat([Buffer.alloc(3), bytesOf('png')]).subarray(3)],
    ['an ArrayBuffer', new Uint8Array(bytesOf('png')).buffer],
  ])('%s is a source', async (_, source) => expect(await shown(source)).toBe('RGBY'));

  test('a canvas is copied, so drawing on it later changes nothing', async () => {
    const canvas = createCanvas(100, 100);
    canvas.getContext('2d').fillRect(0, 0, 50, 100);
    const stage = await stageOf(Image(canvas), { backend });
    canvas.getContext('2d').fillRect(0, 0, 100, 100);
    expect([25, 75].map((x) => pixelAt(stage.pixels(), x, 50)[3])).toEqual([255, 0]);
  });

  test('an SVG file stays sharp when it is enlarged', async () => {
    const stage = await stageOf(Image(sample('svg')).resizable(), { width: 320, height: 160, backend });
    expect([158, 162].map((x) => pixelAt(stage.pixels(), x, 40))).toEqual([
      [255, 0, 0, 255],
      [0, 255, 0, 255],
    ]);
  });

  test.each(ORIENTATIONS)('EXIF orientation $orientation is honoured', async ({ orientation, colors, size }) => {
    expect(await shown(jpegFacing(orientation), size)).toBe(colors);
  });

  test.each(BAD_FILES)('%s gives an error that names it', async (_, bytes, problem) => {
    const folder = mkdtempSync(join(tmpdir(), 'kinetree-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'bad.img'), bytes);
    const loading = stageOf(Image(join(folder, 'bad.img')), { backend }).then(() => 'a stage');
    await expect(loading).rejects.toThrow(/^Image: '.*bad\.img' /);
    await expect(loading).rejects.toThrow(problem);
  });
}
