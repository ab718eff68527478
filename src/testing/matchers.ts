import type { MatcherState, RunnerTestCase, RunnerTestFile } from 'vitest';
import { checkOptions } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { anything, nonNegative, type Rule, rule } from '../errors/rules.js';
import type { Scene, View } from '../index.js';
import { type NodeStageOptions, renderSheet, renderToPNG, type SheetOptions } from '../node/index.js';
import { type CompareOptions, type Comparison, compareToGolden, goldenPathRule } from './compare.js';
import { TOLERANCE_RULES, type Tolerances } from './difference.js';
import { nextGoldenPath } from './golden-paths.js';
import { isPicture, isStage, type Picture } from './picture.js';

/** Which golden a matcher uses, and how closely it must match. */
export interface MatchOptions extends Tolerances {
  /** The golden's name among those of this test file. By default it comes from the test's title. */
  name?: string;
  /** The path of a golden that another test owns. It is compared with and never written, even by `-u`. */
  against?: string | URL;
}

/** The options of `toMatchGolden`. Those of a stage apply to a view or a scene only. */
export interface GoldenOptions extends MatchOptions, NodeStageOptions {
  /** In seconds: 0 by default. A stage is advanced to it, and is otherwise taken as it is. */
  time?: number;
}

/** The options of `toMatchGoldenSheet`. */
export interface GoldenSheetOptions extends MatchOptions, SheetOptions {}

interface Verdict {
  pass: boolean;
  message(): string;
}

const RULES: Record<string, Rule> = {
  ...TOLERANCE_RULES,
  name: rule('a string that is not empty', (value) => typeof value === 'string' && value !== ''),
  against: goldenPathRule,
};

const anyOf = (...names: string[]): Record<string, Rule> => Object.fromEntries(names.map((name) => [name, anything]));

/** Their values are checked by the stage. */
const STAGE_RULES = anyOf(
  ...'width height scale background colorScheme reducedMotion layoutDirection playsScript onError'.split(' '),
  ...'backend signal playsEveryFrame'.split(' '),
);

const TALLIES = {
  matched: 'matched',
  written: 'added',
  updated: 'updated',
  missing: 'unmatched',
  different: 'unmatched',
};

/** The goldens that a run of a test file has used. */
const used = new WeakMap<RunnerTestFile, Set<string>>();

/** Only the first use of a golden may write it, or `-u` would let two different pictures pass under one name. */
function updateModeFor(state: MatcherState, test: RunnerTestCase, path: string): CompareOptions['update'] {
  const paths = used.get(test.file) ?? new Set();
  const isFirstUse = !paths.has(path);
  used.set(test.file, paths.add(path));
  const { snapshotUpdateState: mode } = state.snapshotState;
  return mode === 'all' && !isFirstUse ? 'new' : mode;
}

/** Adds the outcome to the count of snapshots in Vitest's summary. */
function tally({ snapshotState }: MatcherState, test: RunnerTestCase, { outcome }: Comparison): void {
  snapshotState[TALLIES[outcome] as 'matched'].increment(test.id);
}

async function match<Options extends MatchOptions>(
  call: string,
  state: MatcherState,
  options: Options,
  render: (rest: Omit<Options, keyof MatchOptions>) => Promise<Picture>,
): Promise<Verdict> {
  const { name, against, threshold, maxDifferentPixels, maxDifferentRatio, ignoresAntialiasing, ...rest } = options;
  const test = state.task as RunnerTestCase | undefined;
  if (!test || !state.snapshotState.snapshotUpdateState)
    fail(call, 'it was called outside a test of Vitest 4.1 or later', 'Call it inside one, or use compareToGolden');
  if (state.isNot) fail(call, 'it cannot be used with .not', 'Use compareToGolden, and look at its result');
  if (name !== undefined && against !== undefined) fail(call, 'name and against are both given', 'Pass one of them');
  // Names are handed out before anything is awaited, so that they follow the order of the calls.
  const path = against ?? nextGoldenPath(test, name);
  const update = against ? 'none' : updateModeFor(state, test, String(path));
  const tolerances = { threshold, maxDifferentPixels, maxDifferentRatio, ignoresAntialiasing };
  const comparison = await compareToGolden(await render(rest), path, { ...tolerances, update });
  tally(state, test, comparison);
  const hint = comparison.outcome === 'different' && !against ? '\nIf the change is meant, run Vitest with -u.' : '';
  return { pass: comparison.pass, message: () => comparison.message + hint };
}

export async function toMatchGolden(
  this: MatcherState,
  subject: View | Scene | Picture,
  options: GoldenOptions = {},
): Promise<Verdict> {
  const call = 'toMatchGolden';
  if (!isPicture(subject)) {
    checkOptions(call, options, { ...RULES, time: nonNegative, ...STAGE_RULES });
    return match(call, this, options, (rest) => renderToPNG(subject, rest));
  }
  checkOptions(call, options, isStage(subject) ? { ...RULES, time: nonNegative } : RULES);
  return match(call, this, options, async ({ time }) => {
    if (time === undefined || !isStage(subject)) return subject;
    if (time < subject.time - 1e-9)
      fail(call, `time is ${time}, and the stage is already at ${subject.time}`, 'Pass a later time, or a new stage');
    await subject.advance(Math.max(0, time - subject.time));
    return subject;
  });
}

export async function toMatchGoldenSheet(
  this: MatcherState,
  subject: View | Scene,
  options: GoldenSheetOptions = {},
): Promise<Verdict> {
  const call = 'toMatchGoldenSheet';
  if (isPicture(subject)) fail(call, 'a sheet cannot be made of a stage or a picture', 'Pass a view or a scene');
  checkOptions(call, options, { ...RULES, ...anyOf('duration', 'frames', 'times', 'columns'), ...STAGE_RULES });
  return match(call, this, options, (rest) => renderSheet(subject, rest));
}
