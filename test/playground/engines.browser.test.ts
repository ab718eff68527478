// The playground's main path, by real input, in each engine. The other files go deeper, in Chromium.
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { servePlayground } from '../../src/cli/play-server.js';
import { ENGINES, type EnginePage, useEngine } from '../support/engines/index.js';
import { folderWith } from '../support/folders.js';
import { until, useBuiltSite } from './site.js';

const site = useBuiltSite();

/** A green bar that grows from nothing to the scene's whole width. */
const SCENE = `import { Animation, Color, scene, useState, view, withAnimation } from 'kinetree';
const Bar = view(() => {
  const width = useState(0);
  return Color('#00ff00').frame({ width: width.value }).frame({ width: 200, alignment: 'leading' }).background(Color('#ff00ff'))
    .onAppear(() => withAnimation(Animation.linear({ duration: 1 }), () => { width.value = 200; }));
});
export default scene({ width: 200, height: 100, duration: 2 }, () => Bar());`;

/** How much of the scene on the screen is green, in tenths. */
async function tenthsShown(page: EnginePage): Promise<number> {
  const { data } = await page.look();
  const count = (color: number) => new Uint32Array(data.buffer).filter((pixel) => pixel === color).length;
  const [green, magenta] = [count(0xff00ff00), count(0xffff00ff)];
  return Math.round((10 * green) / (green + magenta));
}

async function enter(page: EnginePage, label: string, text: string): Promise<void> {
  const field = `document.querySelector('input[aria-label="${label}"]')`;
  await until(() => page.evaluate(`Boolean(${field})`)).toBe(true);
  const middle = await page.evaluate<[number, number]>(`{
    ${field}.scrollIntoView({ block: 'center' });
    const { x, y, width, height } = ${field}.getBoundingClientRect();
    [x + width / 4, y + height / 2];
  }`);
  await page.click(...middle);
  await page.press('Control+a', ...text, 'Tab');
  await page.evaluate(`document.querySelector('.artboard').scrollIntoView({ block: 'center' })`);
}

describe.each(ENGINES)('%s', (engine) => {
  const open = useEngine(engine);

  test('plays a scene, seeks in it and tunes its curve', async () => {
    const file = join(folderWith({ 'scene.ts': SCENE }), 'scene.ts');
    const { url, close } = await servePlayground({ file, site, port: 0 });
    onTestFinished(close);
    const page = await open('', 'export {};');
    await page.goto(url);
    await until(() => tenthsShown(page)).toBe(10);
    await enter(page, 'Time in seconds', '0.6');
    await until(() => tenthsShown(page)).toBe(6);
    await enter(page, 'Duration value', '2');
    await until(() => tenthsShown(page)).toBe(3);
    expect(await page.evaluate(`document.querySelector('.notices').textContent`)).toBe('');
  });
});
