import { figure, geometricMean, printTable } from './report.js';
import { SCATTERS } from './scatter/items.js';
import { CONTENDERS, type Measure, medianOf, type Name, type Trial } from './trial.js';

export interface Result {
  readonly title: string;
  /** Kinetree's times are divided by the least of theirs. */
  readonly rivals: readonly Name[];
  readonly trials: ReadonlyMap<Name, readonly Trial[]>;
}

const NAMES = Object.keys(CONTENDERS) as Name[];
const TIMES = { frame: 'mean frame', worstFrame: 'worst frame', firstFrame: 'first frame' };
const TIME_MEASURES = Object.keys(TIMES) as (keyof typeof TIMES)[];
const ABSENT = '–';

const scoreOf = ({ trials }: Result, name: Name, measure: Measure): number => medianOf(trials.get(name) ?? [], measure);

const ratioOf = (result: Result, measure: Measure, rivals = result.rivals): number =>
  scoreOf(result, 'Kinetree', measure) / Math.min(...rivals.map((name) => scoreOf(result, name, measure)));

const rowOf = (result: Result, measure: Measure, rivals?: readonly Name[]): string[] => [
  result.title,
  ...NAMES.map((name) => (result.trials.has(name) ? figure(scoreOf(result, name, measure)) : ABSENT)),
  ratioOf(result, measure, rivals).toFixed(2),
];

function printSummary(results: readonly Result[], scale: number): void {
  const rows = results.map((result) => [
    result.title,
    ...TIME_MEASURES.flatMap((measure) => [
      figure(scoreOf(result, 'Kinetree', measure)),
      ratioOf(result, measure).toFixed(2),
    ]),
    scoreOf(result, 'Kinetree', 'longestTask').toFixed(1),
  ]);
  const means = TIME_MEASURES.map((measure) => geometricMean(results.map((result) => ratioOf(result, measure))));
  printTable(
    `Kinetree at scale ${scale}: milliseconds, and their ratio to the fastest peer's (for frost, to the plain canvas's)`,
    ['workload', ...Object.values(TIMES).flatMap((title) => [title, 'ratio']), 'longest task between frames'],
    [...rows, ['geometric mean', ...means.flatMap((mean) => ['', mean.toFixed(2)]), '']],
  );
}

function printPictures(results: readonly Result[]): void {
  const checked = NAMES.filter((name) => name !== 'by hand');
  const rows = results.map(({ title, trials }) => [
    title,
    ...checked.map((name) => {
      const error = trials.get(name)?.[0].pictureError;
      return error ? `${error.mean.toFixed(1)}, ${error.largest.toFixed(0)}` : ABSENT;
    }),
  ]);
  printTable(
    'Difference from the picture drawn by hand, of 255, in squares of 8 points: the mean and the worst',
    ['workload', ...checked],
    rows,
  );
}

export function printRace(results: readonly Result[], scale: number): void {
  printSummary(results, scale);
  for (const measure of TIME_MEASURES) {
    const rows = results.map((result) => rowOf(result, measure));
    printTable(`The ${TIMES[measure]}, in milliseconds`, ['workload', ...NAMES, 'of the fastest peer'], rows);
  }
  const heaps = results.filter(({ title }) => title in SCATTERS).map((result) => rowOf(result, 'heap', ['Konva']));
  if (heaps.length > 0) printTable('The heap, in megabytes', ['workload', ...NAMES, 'of Konva'], heaps);
  printPictures(results);
}
