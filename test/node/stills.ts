import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { Color, LinearGradient, Text } from 'kinetree';
import { type BackendName, renderToFile, renderToJPEG, renderToPNG, renderToWebP } from 'kinetree/node';
import { expect, test } from 'vitest';
import { decode, folderWith } from '../support/folders.js';
import { difference, pixelAt } from '../support/stages.js';
import { leftEdge, slide } from './export/slide.js';

async function read(bytes) {
  const image = await loadImage(bytes);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

const card = Text('Quality')
  .padding(20)
  .background(LinearGradient({ colors: [Color.yellow, Color.teal], startPoint: 'top', endPoint: 'trailing' }));

export function testStills(backend: BackendName) {
  const options = { width: 80, height: 50, backend };

  test.each([
    ['a.jpg', renderToJPEG, /^\xff\xd8\xff/],
    ['a.JPEG', renderToJPEG, /^\xff\xd8\xff/],
    ['a.webp', renderToWebP, /^RIFF.{4}WEBP/s],
  ])('%s is in its format, shows its time, and grows with its quality', async (name, render, signature) => {
    const { path } = await renderToFile(slide, join(folderWith(), name), { time: 0.5, quality: 95, backend });
    const bytes = readFileSync(path);
    expect(bytes.toString('latin1')).toMatch(signature);
    expect(bytes).toEqual(await render(slide, { time: 0.5, quality: 95, backend }));
    expect(leftEdge(await read(bytes))).toBe(30);
    const sizes = [];
    for (const quality of [1, 50, undefined, 99]) sizes.push((await render(card, { ...options, quality })).length);
    expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => a - b));
  });

  test('a WebP keeps transparency, and at 100 every pixel', async () => {
    expect(pixelAt(await read(await renderToWebP(slide, { backend })), 70, 10)[3]).toBe(0);
    const lossless = await read(await renderToWebP(card, { ...options, quality: 100 }));
    expect(difference(lossless, decode(await renderToPNG(card, options))).largest).toBe(0);
  });

  test.each([
    ['light', [127, 127, 255]],
    ['dark', [0, 0, 128]],
  ] as const)('a JPEG in the %s scheme blends half-clear blue to %j', async (colorScheme, levels) => {
    const pixels = await read(await renderToJPEG(Color('blue').opacity(0.5), { ...options, colorScheme }));
    for (const [part, level] of levels.entries()) expect(Math.abs(pixelAt(pixels, 9, 9)[part] - level)).toBeLessThan(3);
  });

  test('a bad quality, and a WebP that is too wide, are refused', async () => {
    await expect(renderToJPEG(card, { ...options, quality: 0.9 })).rejects.toThrow(/renderToJPEG.*0\.9.*1 to 100/);
    await expect(renderToWebP(card, { width: 16_384, height: 1, backend })).rejects.toThrow('16,383');
  });
}
