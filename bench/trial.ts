import type { Page } from 'playwright-core';
import { heapOf, load } from './pages.js';
import type { PictureError } from './picture-error.js';
import { median } from './report.js';
import type { Scatter } from './scatter/items.js';
import type { SceneName } from './workloads/index.js';

/** The name of each one's file, in `scatter` and in `contenders`. */
export const CONTENDERS = {
  Kinetree: 'kinetree',
  Konva: 'konva',
  Leafer: 'leafer',
  ZRender: 'zrender',
  'by hand': 'by-hand',
};
export type Name = keyof typeof CONTENDERS;

/** Times are milliseconds. The heap is in megabytes, and is read for scatters alone. */
export type Measure = 'firstFrame' | 'frame' | 'worstFrame' | 'longestTask' | 'heap';
export type Trial = Readonly<Record<Measure, number>> & { readonly pictureError: PictureError | undefined };

export const medianOf = (trials: readonly Trial[], measure: Measure): number =>
  median(trials.map((trial) => trial[measure]));

/** One contender on one workload, in a fresh document. */
export async function runTrial(
  page: Page,
  name: Name,
  workload: Scatter | SceneName,
  checksPicture = false,
): Promise<Trial> {
  await load(
    page,
    `export * from './bench/in-page.ts';
    export { contender as forScatter } from './bench/scatter/${CONTENDERS[name]}.ts';
    export { contender as forScene } from './bench/contenders/${CONTENDERS[name]}.ts';`,
  );
  const kind = typeof workload === 'string' ? 'Scene' : 'Scatter';
  await page.evaluate(`K.prepare${kind}(K.for${kind}, ${JSON.stringify(workload)})`);
  // This also collects the last trial's garbage, which would otherwise be charged to this one.
  const heapBefore = await heapOf(page);
  const firstFrame = await page.evaluate<number>('K.timeFirstFrame()');
  const frames = await page.evaluate<Pick<Trial, 'frame' | 'worstFrame'>>('K.timeFrames()');
  const longestTask = await page.evaluate<number>('K.timeLongestTask()');
  const heap = kind === 'Scatter' ? (await heapOf(page)) - heapBefore : Number.NaN;
  const pictureError = checksPicture ? await page.evaluate<PictureError>('K.checkPicture()') : undefined;
  return { firstFrame, ...frames, longestTask, heap, pictureError };
}
