import type { Pixels } from 'kinetree';
import type { Browser } from 'playwright-core';
import { pixelsFrom } from '../test/support/page-pixels.js';
import { heapOf, inPage, untilQuiet } from './pages.js';
import { median } from './report.js';
import type { Workload } from './workloads.js';

export const CONTENDERS = {
  Kinetree: 'kinetree',
  Konva: 'konva',
  Leafer: 'leafer',
  ZRender: 'zrender',
  'by hand': 'by-hand',
};
export type Name = keyof typeof CONTENDERS;

export interface Trial {
  readonly firstFrame: number;
  readonly frame: number;
  readonly heap: number;
  readonly picture: Pixels | undefined;
}

export const medianOf = (trials: readonly Trial[], part: 'firstFrame' | 'frame' | 'heap'): number =>
  median(trials.map((trial) => trial[part]));

/** One contender on one workload, in a page of its own. */
export function runTrial(browser: Browser, name: Name, workload: Workload, keepsPicture = false): Promise<Trial> {
  const exports = `export * from './bench/in-page.ts'; export { contender } from './bench/contenders/${CONTENDERS[name]}.ts';`;
  const argument = JSON.stringify(workload);
  return inPage(browser, exports, async (page) => {
    await page.evaluate(`K.prepare(${argument})`);
    const before = await heapOf(page);
    await untilQuiet(browser);
    const firstFrame = await page.evaluate<number>(`K.timeFirstFrame(K.contender, ${argument})`);
    const frame = await page.evaluate<number>(`K.timeFrames(${argument})`);
    const heap = (await heapOf(page)) - before;
    return { firstFrame, frame, heap, picture: keepsPicture ? await pixelsFrom(page, 'K.picture()') : undefined };
  });
}
