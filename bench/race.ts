import type { Pixels } from 'kinetree';
import type { Browser } from 'playwright-core';
import { difference } from '../test/support/difference.js';
import { against, figure, printTable } from './report.js';
import { CONTENDERS, medianOf, type Name, runTrial, type Trial } from './trial.js';
import { WORKLOADS } from './workloads.js';

const NAMES = Object.keys(CONTENDERS) as Name[];
const PEERS: Name[] = ['Konva', 'Leafer', 'ZRender'];
const TARGETS = { swarm: 0.75, needle: 0.25, sparse: 0.1, cards: 0.5 };
/** The mean difference from the hand-drawn picture, of 255, that antialiasing and text placement explain. */
const SAME_PICTURE = { dots: 2, cards: 5 };

export async function race(browser: Browser, rounds: number): Promise<void> {
  const tables = { frame: [], firstFrame: [], heap: [], picture: [] } as Record<string, string[][]>;
  for (const [title, workload] of Object.entries(WORKLOADS)) {
    const trials = new Map<Name, Trial[]>(NAMES.map((name) => [name, []]));
    for (let round = 0; round < rounds; round++) {
      // Each round starts with the next contender, so that none always runs on a cold or a hot machine.
      for (const index of NAMES.keys()) {
        const name = NAMES[(index + round) % NAMES.length];
        trials.get(name)?.push(await runTrial(browser, name, workload, round === 0));
      }
    }
    const of = (name: Name): Trial[] => trials.get(name) as Trial[];
    const targets = { frame: TARGETS[title as keyof typeof TARGETS], firstFrame: 1, heap: 1 };
    for (const part of ['frame', 'firstFrame', 'heap'] as const) {
      const best = Math.min(...(part === 'heap' ? PEERS.slice(0, 1) : PEERS).map((name) => medianOf(of(name), part)));
      const ratio = medianOf(of('Kinetree'), part) / best;
      tables[part].push([
        title,
        ...NAMES.map((name) => figure(medianOf(of(name), part))),
        against(ratio, '≤', targets[part]),
      ]);
    }
    const pictureOf = (name: Name): Pixels => of(name)[0].picture as Pixels;
    const errors = NAMES.slice(0, -1).map((name) => difference(pictureOf(name), pictureOf('by hand')).mean);
    tables.picture.push([title, ...errors.map((error) => against(error, '≤', SAME_PICTURE[workload.kind]))]);
  }
  printTable('Milliseconds a frame', ['workload', ...NAMES, 'of the fastest peer'], tables.frame);
  printTable('Milliseconds to the first frame', ['workload', ...NAMES, 'of the fastest peer'], tables.firstFrame);
  printTable('Heap, in megabytes', ['workload', ...NAMES, 'of Konva'], tables.heap);
  printTable(
    'Mean difference from the picture drawn by hand, of 255',
    ['workload', ...NAMES.slice(0, -1)],
    tables.picture,
  );
}
