import { expect, test } from 'vitest';
import { pixelsFrom, useBrowser } from '../support/browser.js';
import { BAD_FILES, jpegFacing, ORIENTATIONS, quarters, sample } from './samples.js';

const open = useBrowser();

const literal = (bytes) => `Uint8Array.fromBase64('${bytes.toString('base64')}')`;

/** An expression for the pixels of an image at its own size. It rejects if the load fails. */
const shown = (source) => `new Promise(async (resolve, onError) => {
  const image = K.Image(${source}).accessibilityIdentifier('a');
  const stage = K.mount(new OffscreenCanvas(1, 1), image, { width: 32, height: 32, scale: 1, onError });
  await stage.whenLoaded();
  const { x, y, width, height } = stage.frameOf('a');
  const context = new OffscreenCanvas(32, 32).getContext('2d');
  context.putImageData(new ImageData(stage.pixels().data, 32, 32), 0, 0);
  resolve(width > 0 && context.getImageData(x, y, width, height));
})`;

test('a page shows each format, and a canvas', async () => {
  const page = await open();
  for (const extension of ['png', 'jpg', 'webp', 'gif', 'svg']) {
    const pixels = await pixelsFrom(page, shown(`'${sample(extension)}'`));
    expect([extension, pixels.width, pixels.height, quarters(pixels)]).toEqual([extension, 32, 16, 'RGBY']);
  }
  await page.evaluate(`window.own = Object.assign(document.querySelector('canvas'), { width: 8, height: 4 });
    Object.assign(own.getContext('2d'), { fillStyle: 'blue' }).fillRect(0, 0, 4, 4)`);
  expect(quarters(await pixelsFrom(page, shown('own')))).toBe('B-B-');
});

test('a page honours each EXIF orientation', async () => {
  const page = await open();
  for (const { orientation, colors, size } of ORIENTATIONS) {
    const pixels = await pixelsFrom(page, shown(literal(jpegFacing(orientation))));
    expect([orientation, pixels.width, pixels.height, quarters(pixels)]).toEqual([orientation, ...size, colors]);
  }
});

test('a page reports missing and bad files', async () => {
  const page = await open();
  const errorFor = (source) => page.evaluate(`${shown(source)}.catch(String)`);
  expect(await errorFor("'/no.png'")).toContain("Image: '/no.png' could not be read (the server answered 404)");
  for (const [, bytes, problem] of BAD_FILES) expect(await errorFor(literal(bytes))).toMatch(problem);
});

test('a page frees a bitmap when its stage is disposed', async () => {
  const widths = await (await open()).evaluate(`(async () => {
    const decode = createImageBitmap;
    let bitmap;
    window.createImageBitmap = async (blob) => (bitmap = await decode(blob));
    const stage = K.mount(document.querySelector('canvas'), K.Image('${sample('png')}'));
    await stage.whenLoaded();
    const before = bitmap.width;
    stage.dispose();
    return [before, bitmap.width];
  })()`);
  expect(widths).toEqual([32, 0]);
});

test('a worker shows bitmaps, and says that it cannot draw SVG', async () => {
  const outcome = (extension) =>
    `await ${shown(`'http://localhost/${sample(extension)}'`)}.then(({ width }) => width, String)`;
  const source = `import * as K from 'http://localhost/bundle.js'; postMessage([${['jpg', 'webp', 'svg'].map(outcome)}]);`;
  const outcomes = await (await open()).evaluate((code) => {
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), { type: 'module' });
    return new Promise((resolve, reject) =>
      Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject }),
    );
  }, source);
  expect(outcomes).toEqual([32, 32, expect.stringContaining('a worker cannot draw SVG')]);
});
