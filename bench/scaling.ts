import type { Browser } from 'playwright-core';
import { inWindow } from './pages.js';
import { figure, printTable } from './report.js';
import { SCATTERS } from './scatter/items.js';
import { medianOf, runTrial, type Trial } from './trial.js';

const SMALL = SCATTERS.needle;
/** Ten times the views on ten times the area. */
const LARGE = {
  ...SMALL,
  count: 100_000,
  width: Math.round(SMALL.width * Math.sqrt(10)),
  height: Math.round(SMALL.height * Math.sqrt(10)),
};

export async function scaling(browser: Browser, rounds: number): Promise<void> {
  const [small, large]: Trial[][] = [[], []];
  await inWindow(browser, 1, async (page) => {
    for (let round = 0; round < rounds; round++) {
      small.push(await runTrial(page, 'Kinetree', SMALL));
      large.push(await runTrial(page, 'Kinetree', LARGE));
    }
  });
  const parts = [
    ['first frame, ms', 'firstFrame'],
    ['heap, MB', 'heap'],
    ['needle frame, ms', 'frame'],
  ] as const;
  const rows = parts.map(([title, part]) => {
    const [from, to] = [medianOf(small, part), medianOf(large, part)];
    return [title, figure(from), figure(to), figure(to / from)];
  });
  printTable('Growth at the same density', ['', '10,000 views', '100,000 views', 'growth'], rows);
}
