import type { CompareOptions, Comparison } from '../compare.js';

/** The test that a matcher was called in, whichever runner has it. */
export interface RunningTest {
  readonly runner: 'Vitest' | 'Jest';
  readonly path: string;
  /** The same object for every test in one run of a file. */
  readonly run: object;
  readonly update: NonNullable<CompareOptions['update']>;
  /** The file name of the test's next unnamed golden. */
  nextFileName(): string;
  /** Adds one to a count of snapshots in the runner's summary. */
  tally(count: Tally): void;
}

export const TALLIES = {
  matched: 'matched',
  written: 'added',
  updated: 'updated',
  missing: 'unmatched',
  different: 'unmatched',
} as const satisfies Record<Comparison['outcome'], string>;

export type Tally = (typeof TALLIES)[Comparison['outcome']];
