import type { Browser } from 'playwright-core';
import { inPage } from './pages.js';
import { figure, median, printTable } from './report.js';
import { SCENE_NAMES, scenesModule } from './scenes.js';

export async function gallery(browser: Browser, rounds: number): Promise<void> {
  const times = SCENE_NAMES.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    await inPage(browser, `export * from './bench/gallery-page.ts'; ${scenesModule(SCENE_NAMES)}`, async (page) => {
      for (const [index, name] of SCENE_NAMES.entries())
        times[index].push(await page.evaluate(`K.timeScene(K.scenes['${name}'])`));
    });
  }
  const slowestFirst = SCENE_NAMES.map((name, index) => ({ name, time: median(times[index]) })).sort(
    (a, b) => b.time - a.time,
  );
  const rows = slowestFirst.map(({ name, time }) => [name, figure(time)]);
  printTable(`The ${rows.length} gallery scenes at scale 2`, ['scene', 'milliseconds a frame'], rows);
}
