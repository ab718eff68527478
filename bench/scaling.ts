import type { Browser } from 'playwright-core';
import { against, figure, printTable } from './report.js';
import { medianOf, runTrial, type Trial } from './trial.js';
import { WORKLOADS } from './workloads.js';

const SMALL = WORKLOADS.needle;
/** Ten times the views on ten times the area. */
const LARGE = {
  ...SMALL,
  count: 100_000,
  width: Math.round(SMALL.width * Math.sqrt(10)),
  height: Math.round(SMALL.height * Math.sqrt(10)),
};

export async function scaling(browser: Browser, rounds: number): Promise<void> {
  const [small, large]: Trial[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    small.push(await runTrial(browser, 'Kinetree', SMALL));
    large.push(await runTrial(browser, 'Kinetree', LARGE));
  }
  const parts = [
    ['first frame, ms', 'firstFrame', 12],
    ['heap, MB', 'heap', 12],
    ['needle frame, ms', 'frame', 2],
  ] as const;
  const rows = parts.map(([title, part, target]) => {
    const [from, to] = [medianOf(small, part), medianOf(large, part)];
    return [title, figure(from), figure(to), against(to / from, '≤', target)];
  });
  printTable('Growth at the same density', ['', '10,000 views', '100,000 views', 'growth'], rows);
}
