import { expect, test } from 'vitest';
import { pixelsFrom, useBrowser } from '../support/browser.js';
import { loadInter } from '../support/inter.js';
import { CASE_NAMES, checkCase } from './drawing-suite.js';

const SHAPES = { levels: 48, pixels: 10, mean: 1.5 };
const TEXT = { levels: 48, pixels: 50, mean: 2.5 };

const openPage = useBrowser();
const exports = "export * from 'kinetree'; export * from './test/render/drawing-cases.ts';";
const NO_FILTER =
  'delete CanvasRenderingContext2D.prototype.filter; delete OffscreenCanvasRenderingContext2D.prototype.filter;';

const drawing = (name: string, isOn: boolean) => `(() => {
  const options = { ...K.CASE_SIZE, scale: 1, clock: 'manual', background: K.Color.white };
  const stage = K.mount(document.querySelector('canvas'), K.DRAWING_CASES['${name}'](${isOn}), options);
  const pixels = stage.pixels();
  stage.dispose();
  return pixels;
})()`;

test.each([
  ['Chromium', undefined],
  ['Chromium without filter', NO_FILTER],
])('%s draws every case as Skia does, and not without its feature', async (_, initScript) => {
  const page = await openPage({ exports, initScript });
  expect(await page.evaluate("'filter' in new OffscreenCanvas(1, 1).getContext('2d')")).toBe(!initScript);
  await loadInter(page, { weights: [700], italics: [] });
  for (const name of CASE_NAMES) {
    await checkCase(name, (isOn) => pixelsFrom(page, drawing(name, isOn)), name.endsWith('-text') ? TEXT : SHAPES);
  }
});
