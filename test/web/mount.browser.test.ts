import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { COUNTERS, livePixel, run, until } from './page.js';

const open = useBrowser();
const SIZES = `[stage.width, stage.height, canvas.width, canvas.height, canvas.clientWidth, canvas.clientHeight]`;
const RED = [255, 59, 48, 255];

describe('size', () => {
  test.each([
    ['no CSS size', '<canvas></canvas>', '{}', [300, 150]],
    ['size attributes', '<canvas width=120 height=80></canvas>', '{}', [120, 80]],
    ['a CSS size', '<canvas style="width:200px;height:50px"></canvas>', '{}', [200, 50]],
    ['only a CSS height', '<canvas width=200 height=100 style="height:50px"></canvas>', '{}', [100, 50]],
    [
      'width 100% and height auto',
      '<div style="width:400px"><canvas style="width:100%;height:auto"></canvas></div>',
      '{}',
      [400, 200],
    ],
    ['a CSS aspect ratio', '<canvas style="width:90px;aspect-ratio:1"></canvas>', '{}', [90, 90]],
    [
      'a flex row',
      '<div style="display:flex;width:500px;height:90px"><div style="width:100px"></div><canvas style="flex:1"></canvas></div>',
      '{}',
      [400, 90],
    ],
    [
      'a flex column',
      '<div style="display:flex;flex-direction:column;width:200px;height:400px"><canvas style="flex:1"></canvas></div>',
      '{}',
      [200, 400],
    ],
    ['explicit options', '<canvas></canvas>', '{ width: 64, height: 48 }', [64, 48]],
    ['only a width option', '<canvas></canvas>', '{ width: 64 }', [64, 150]],
  ])('a canvas with %s keeps its size in the page at twice the pixels', async (_, html, options, [width, height]) => {
    const page = await open({ html, deviceScaleFactor: 2 });
    await run(page, `window.stage = mount(canvas, Color.red, ${options})`);
    expect(await page.evaluate(SIZES)).toEqual([width, height, 2 * width, 2 * height, width, height]);
    expect(await livePixel(page, 2 * width - 1, 2 * height - 1)).toEqual(RED);
  });
});

test('an animation runs on the real clock, and then asks for no more frames', async () => {
  const page = await open({ initScript: COUNTERS });
  await run(
    page,
    `window.x = state(0);
    window.stage = mount(canvas, view(() => Color.red.frame({ width: 10, height: 10 }).offset({ x: x.value }))());
    withAnimation(Animation.linear({ duration: 0.1 }), () => { x.value = 100; });`,
  );
  await until(page, 'stage.isIdle');
  expect(await livePixel(page, 250, 75)).toEqual(RED);
});
