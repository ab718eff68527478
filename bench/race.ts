import type { Browser, Page } from 'playwright-core';
import { inWindow } from './pages.js';
import { isWrong } from './picture-error.js';
import { printRace, type Result } from './race-tables.js';
import { SCATTERS, type Scatter } from './scatter/items.js';
import { type Name, runTrial, type Trial } from './trial.js';
import { SCENES, type SceneName } from './workloads/index.js';

const PEERS: readonly Name[] = ['Konva', 'Leafer', 'ZRender'];
const scatters: Partial<Record<string, Scatter>> = SCATTERS;

export const WORKLOAD_NAMES: readonly string[] = Object.keys({ ...SCATTERS, ...SCENES });

async function raceOn(page: Page, title: string, rounds: number): Promise<Result> {
  // No peer can blur what lies behind a shape.
  const rivals: readonly Name[] = title === 'frost' ? ['by hand'] : PEERS;
  const trials = new Map<Name, Trial[]>((['Kinetree', ...rivals, 'by hand'] as const).map((name) => [name, []]));
  const names = [...trials.keys()];
  for (let round = 0; round < rounds; round++) {
    // Each round starts with the next contender, so that none always runs on a cold or a hot machine.
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      const trial = await runTrial(
        page,
        name,
        scatters[title] ?? (title as SceneName),
        round === 0 && name !== 'by hand',
      );
      trials.get(name)?.push(trial);
      if (trial.pictureError && isWrong(trial.pictureError)) {
        console.error(`${name} drew a wrong picture of ${title}.`);
        process.exitCode = 1;
      }
    }
  }
  return { title, rivals, trials };
}

export async function race(browser: Browser, titles: readonly string[], rounds: number, scale: number): Promise<void> {
  const results: Result[] = [];
  await inWindow(browser, scale, async (page) => {
    for (const title of titles) results.push(await raceOn(page, title, rounds));
  });
  printRace(results, scale);
}
