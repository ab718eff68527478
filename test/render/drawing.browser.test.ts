import { describe, expect, test } from 'vitest';
import { ENGINES, useEngine } from '../support/engines/index.js';
import { loadInter } from '../support/inter.js';
import { pixelsFrom } from '../support/page-pixels.js';
import { CASE_NAMES, checkCase } from './drawing-suite.js';

const SHAPES = { levels: 48, pixels: 10, mean: 1.5 };
const TEXT = { levels: 48, pixels: 50, mean: 2.5 };
/** WebKit's text is heavier. */
const TEXT_IN = { Chromium: TEXT, Firefox: TEXT, WebKit: { levels: 48, pixels: 180, mean: 4 } };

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

describe.each(ENGINES)('%s', (engine) => {
  const open = useEngine(engine);

  async function checkEveryCase(script: string): Promise<void> {
    const page = await open(`<script>${script}</script><canvas></canvas>`, exports);
    if (script) expect(await page.evaluate("'filter' in new OffscreenCanvas(1, 1).getContext('2d')")).toBe(false);
    await loadInter(page, { weights: [700], italics: [] });
    for (const name of CASE_NAMES) {
      const tolerance = name.endsWith('-text') ? TEXT_IN[engine] : SHAPES;
      await checkCase(name, (isOn) => pixelsFrom(page, drawing(name, isOn)), tolerance);
    }
  }

  test('draws every case as Skia does, and not without its feature', () => checkEveryCase(''));
  if (engine === 'Chromium') test('and so it does without filter', () => checkEveryCase(NO_FILTER));
});
