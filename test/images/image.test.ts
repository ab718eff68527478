import 'kinetree/testing';
import { createServer } from 'node:http';
import { Animation, AsyncImage, Circle, Color, HStack, Image, LinearGradient, state, Text, view } from 'kinetree';
import { renderToPNG } from 'kinetree/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadBackend } from '../../src/node/backends.js';
import { laidOut } from '../layout/probes.js';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';
import { testFormats } from './formats.js';
import { bytesOf, quarters, sample } from './samples.js';

testFormats('skia', ['png', 'jpg', 'webp', 'gif', 'svg']);

const photo = Image(sample('png'));

test.each([
  ['as it is, ignores the proposal', photo, [100, 100], [32, 16]],
  ['at scale 2, is half the size', Image(sample('png'), { scale: 2 }), [100, 100], [16, 8]],
  ['resizable, takes the proposal', photo.resizable(), [100, 70], [100, 70]],
  ['resizable, has its own size for nil', photo.resizable(), [100, null], [100, 16]],
  ['scaled to fit, keeps its proportions', photo.resizable().scaledToFit(), [100, 100], [100, 50]],
  ['scaled to fill, overflows', photo.resizable().scaledToFill(), [100, 100], [200, 100]],
  ['redacted, keeps its size', photo.redacted({ reason: 'placeholder' }), [100, 100], [32, 16]],
])('an image %s', async (_, image, proposal, size) => expect((await laidOut(image, ...proposal)).size).toEqual(size));

test('interpolation decides whether enlarged pixels blend', async () => {
  const beside = async (quality) =>
    pixelAt((await stageOf(photo.resizable().interpolation(quality), { width: 320 })).pixels(), 158, 20);
  expect(await beside('none')).toEqual([255, 0, 0, 255]);
  expect((await beside('low'))[1]).toBeGreaterThan(60);
});

test('a template takes the foreground style, and a redacted image shows none of its colours', async () => {
  const disc = Image(await renderToPNG(Circle().fill(Color.red), { width: 40, height: 40 }));
  const ramp = LinearGradient({ colors: [Color.blue, Color.green], startPoint: 'top', endPoint: 'bottom' });
  const tinted = disc.renderingMode('template');
  const row = HStack(
    { spacing: 0 },
    disc,
    tinted.foregroundStyle(Color('#00f')),
    tinted.foregroundStyle(ramp),
    disc.redacted({ reason: 'placeholder' }),
  );
  const stage = await stageOf(row, { width: 160, height: 40 });
  expect(
    [
      [60, 20],
      [41, 1],
      [140, 20],
    ].map(([x, y]) => pixelAt(stage.pixels(), x, y)),
  ).toEqual([
    [0, 0, 255, 255],
    [0, 0, 0, 0],
    [0, 0, 0, 46],
  ]);
  await expect(stage).toMatchGolden({ name: 'rendering-modes' });
});

test('an image is announced only if it has a label', async () => {
  const stage = await stageOf(HStack(photo, photo.accessibilityLabel('Four colours')));
  expect(stage.semantics.list().map(({ role, label }) => [role, label])).toEqual([['img', 'Four colours']]);
});

test('a source is decoded once for all its views, and freed with the last', async () => {
  const decode = vi.spyOn(await loadBackend('test'), 'decodeImage');
  onTestFinished(() => decode.mockRestore());
  const [count, generation] = [state(3), state(0)];
  const stage = await stageOf(
    view(() => HStack(Array.from({ length: count.value }, () => Image(sample('png')))).id(generation.value))(),
  );
  const decodesAfter = async (change) => {
    change();
    await stage.advance(0);
    return decode.mock.calls.length;
  };
  expect(await decodesAfter(() => count.value--)).toBe(1);
  expect(await decodesAfter(() => generation.value++)).toBe(1);
  await decodesAfter(() => (count.value = 0));
  expect(await decodesAfter(() => count.value++)).toBe(2);
});

test('a changed source keeps the old picture until the new one has loaded', async () => {
  const source = state(sample('png'));
  const stage = await stageOf(view(() => Image(source.value).resizable())());
  source.value = await renderToPNG(Color('#00f'), { width: 2, height: 2 });
  expect(quarters(stage.pixels())).toBe('RGBY');
  await stage.whenLoaded();
  expect(quarters(stage.pixels())).toBe('BBBB');
});

test('a missing file is reported once, and the rest of the stage still shows', async () => {
  const errors = [];
  const stage = await stageOf(Color.black.overlay(Image('nowhere.png'), Image('nowhere.png')), {
    onError: (error) => errors.push(error.message),
  });
  expect(errors).toEqual([expect.stringContaining("Image: 'nowhere.png' could not be read")]);
  expect(pixelAt(stage.pixels(), 5, 5)).toEqual([0, 0, 0, 255]);
});

test('a headless stage waits for a server, and names the status of a refusal', async () => {
  const server = createServer((request, response) =>
    response.writeHead(request.url === '/a.png' ? 200 : 404).end(bytesOf('png')),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  expect(quarters((await stageOf(Image(`${origin}/a.png`).resizable())).pixels())).toBe('RGBY');
  await expect(stageOf(Image(`${origin}/b.png`))).rejects.toThrow("b.png' could not be read (the server answered 404)");
});

test.each([
  [() => Image(''), 'Image: the source is'],
  [() => Image('a.png', { scale: 0 }), 'Image: scale is 0'],
  [() => photo.resizable({ resizingMode: 'repeat' }), "resizable: resizingMode is 'repeat'"],
  [() => photo.interpolation('best'), "interpolation: the quality is 'best'"],
  [() => AsyncImage({}), 'AsyncImage: url is undefined'],
  [() => AsyncImage({ url: 'a', transaction: { speed: 1 } }), "no option 'speed'"],
])('bad arguments are refused (%#)', (call, message) => expect(call).toThrow(message));

describe('AsyncImage', () => {
  const phasesOf = async (url) => {
    const phases = [];
    await stageOf(AsyncImage({ url }, (phase) => void phases.push(phase.error?.message ?? phase.kind)));
    return phases;
  };

  test('goes from empty to success or failure, and stays empty without a URL', async () => {
    expect(await phasesOf(sample('png'))).toEqual(['empty', 'success']);
    expect(await phasesOf('nowhere.png')).toEqual([
      'empty',
      expect.stringContaining("'nowhere.png' could not be read"),
    ]);
    expect(await phasesOf(null)).toEqual(['empty']);
  });

  test('by itself is grey and flexible until it has an image', async () => {
    expect((await laidOut(AsyncImage({ url: null }), 70, 50)).size).toEqual([70, 50]);
    expect((await laidOut(AsyncImage({ url: sample('png'), scale: 2 }), 70, 50)).size).toEqual([16, 8]);
  });

  test('shows its placeholder again for a new URL, and keeps it on failure', async () => {
    const url = state(sample('png'));
    const waiting = () => Text('Wait').accessibilityIdentifier('waiting');
    const stage = await stageOf(view(() => AsyncImage({ url: url.value }, (image) => image.resizable(), waiting))());
    expect(quarters(stage.pixels())).toBe('RGBY');
    url.value = 'nowhere.png';
    const box = boxOf(stage, 'waiting');
    await stage.whenLoaded();
    expect([boxOf(stage, 'waiting'), quarters(stage.pixels())]).toEqual([box, '----']);
  });

  test('arrives under its transaction', async () => {
    const transaction = { animation: Animation.linear({ duration: 1 }) };
    const stage = await stageOf(AsyncImage({ url: sample('png'), transaction }, ({ image }) => image?.resizable()));
    await stage.advance(0.25);
    expect(pixelAt(stage.pixels(), 20, 20)[3]).toBeCloseTo(64, -0.5);
  });
});

test('a moved picture is sampled as in 0.1.0, by a canvas that is moved as far', async () => {
  const skia = await loadBackend('test', 'skia');
  const stripes = skia.createSurface(150, 90);
  for (let x = 0; x < 150; x += 2) stripes.context.fillRect(x, 0, 1, 90);
  for (let y = 0; y < 90; y += 3) stripes.context.fillRect(0, y, 150, 1);
  const picture = Image(stripes.canvas).resizable().interpolation('low');
  for (const pixels of [1, 4, 31, 32]) {
    const { context } = skia.createSurface(360, 360);
    context.setTransform(3, 0, 0, 3, pixels, 0);
    context.imageSmoothingQuality = 'low';
    context.drawImage(stripes.canvas, 0, 0, 120, 120);
    const stage = await stageOf(picture.offset({ x: pixels / 3 }), { width: 120, height: 120, scale: 3 });
    const expected = Buffer.from(context.getImageData(0, 0, 360, 360).data);
    expect(expected.equals(Buffer.from(stage.pixels().data)), `${pixels} pixels`).toBe(true);
  }
});
