import * as K from 'kinetree';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { loadInter } from '../support/inter.js';
import { stageOf } from '../support/stages.js';
import { MONO } from './fonts.js';
import { largestGap, specimens } from './specimens.js';

const open = useBrowser();

test("with Node's Inter, a page's text frames are within a point of Skia's", async () => {
  const page = await open();
  await loadInter(page);
  const frames = await page.evaluate(`(async () => {
    const { view, ids, options } = (${specimens})(K);
    const stage = K.mount(document.querySelector('canvas'), view, options);
    await stage.whenLoaded();
    return ids.map((id) => stage.frameOf(id));
  })()`);
  const { view, ids, options } = specimens(K);
  const stage = await stageOf(view, options);
  expect(
    largestGap(
      frames,
      ids.map((id) => stage.frameOf(id)),
    ),
  ).toBeLessThanOrEqual(0.5);
});

/** The widths of a text before and after its font is registered. */
const LATE_FONT = `async (K, canvas) => {
  const text = K.Text('Hamburgers').font(K.Font.custom('Late One', { size: 40 })).accessibilityIdentifier('a');
  const stage = K.mount(canvas, text, { width: 400, height: 60, clock: 'manual' });
  const before = stage.frameOf('a').width;
  K.registerFont('Late One', 'http://localhost/${MONO}');
  await stage.whenLoaded();
  return [before === 240, stage.frameOf('a').width];
}`;

test('a page downloads no font by default, and lays out again when one arrives', async () => {
  const page = await open();
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  expect(await page.evaluate(`(${LATE_FONT})(K, document.querySelector('canvas'))`)).toEqual([false, 240]);
  expect(requested).toEqual([`http://localhost/${MONO}`]);
});

test('a worker registers fonts too', async () => {
  const source = `import * as K from 'http://localhost/bundle.js'; postMessage(await (${LATE_FONT})(K, new OffscreenCanvas(1, 1)));`;
  const widths = await (await open()).evaluate((code) => {
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), { type: 'module' });
    return new Promise((resolve, reject) =>
      Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject }),
    );
  }, source);
  expect(widths).toEqual([false, 240]);
});

test('a missing or corrupt font gives an error that names it', async () => {
  const messages = await (await open()).evaluate(
    `Promise.all(['/no.ttf', '/package.json'].map((url) => K.registerFont('A', url).catch(String)))`,
  );
  expect(messages).toEqual([
    expect.stringContaining("'/no.ttf' could not be read (the server answered 404)"),
    expect.stringContaining("'/package.json' is corrupt"),
  ]);
});

test('text that is not plain is laid out again when the line-breaking tables arrive', async () => {
  const page = await open();
  await loadInter(page, { weights: [400], italics: [] });
  const build = ({ Text }) => Text('жж-жжжжжжж').accessibilityIdentifier('a');
  const [before, after] = await page.evaluate(`(async () => {
    const stage = K.mount(document.querySelector('canvas'), (${build})(K), { width: 110, height: 100 });
    const before = stage.frameOf('a');
    await stage.whenLoaded();
    return [before, stage.frameOf('a')];
  })()`);
  expect(after).not.toEqual(before);
  expect(after).toEqual((await stageOf(build(K), { width: 110 })).frameOf('a'));
});
