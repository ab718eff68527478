import { join } from 'node:path';
import { checkOptions } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { anything, nonNegative, type Rule, rule } from '../errors/rules.js';
import type { Scene, View } from '../index.js';
import { type NodeStageOptions, renderSheet, renderToPNG, type SheetOptions } from '../node/index.js';
import { type CompareOptions, compareToGolden, goldenPathRule } from './compare.js';
import { TOLERANCE_RULES, type Tolerances } from './difference.js';
import { fileNameOf } from './file-names.js';
import { isPicture, isStage, type Picture } from './picture.js';
import { testOfJest } from './runners/jest.js';
import { type RunningTest, TALLIES } from './runners/running-test.js';
import { testOfVitest } from './runners/vitest.js';
import { goldenFolderOf } from './settings.js';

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
  ...'width height scale background colorScheme reducedMotion layoutDirection safeAreaInsets playsScript onError'.split(
    ' ',
  ),
  ...'backend signal playsEveryFrame'.split(' '),
);

/** The goldens that a run of a test file has used. */
const used = new WeakMap<object, Set<string>>();

/** Only the first use of a golden may write it, or `-u` would let two different pictures pass under one name. */
function updateModeFor({ run, update }: RunningTest, path: string): CompareOptions['update'] {
  const paths = used.get(run) ?? new Set();
  const isFirstUse = !paths.has(path);
  used.set(run, paths.add(path));
  return update === 'all' && !isFirstUse ? 'new' : update;
}

async function match<Options extends MatchOptions>(
  call: string,
  state: { isNot?: boolean },
  options: Options,
  render: (rest: Omit<Options, keyof MatchOptions>) => Promise<Picture>,
): Promise<Verdict> {
  const { name, against, threshold, maxDifferentPixels, maxDifferentRatio, ignoresAntialiasing, ...rest } = options;
  const test = testOfVitest(state) ?? testOfJest(state);
  if (!test)
    fail(
      call,
      'it was called outside a test of Vitest 4.1 or later, or of Jest',
      'Call it inside one, or use compareToGolden',
    );
  if (state.isNot) fail(call, 'it cannot be used with .not', 'Use compareToGolden, and look at its result');
  if (name !== undefined && against !== undefined) fail(call, 'name and against are both given', 'Pass one of them');
  // Names are handed out before anything is awaited, so that they follow the order of the calls.
  const path = against ?? join(goldenFolderOf(test.path), name === undefined ? test.nextFileName() : fileNameOf(name));
  const update = against ? 'none' : updateModeFor(test, String(path));
  const tolerances = { threshold, maxDifferentPixels, maxDifferentRatio, ignoresAntialiasing };
  const comparison = await compareToGolden(await render(rest), path, { ...tolerances, update });
  test.tally(TALLIES[comparison.outcome]);
  const hint =
    comparison.outcome === 'different' && !against ? `\nIf the change is meant, run ${test.runner} with -u.` : '';
  return { pass: comparison.pass, message: () => comparison.message + hint };
}

export async function toMatchGolden(
  this: object,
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
  this: object,
  subject: View | Scene,
  options: GoldenSheetOptions = {},
): Promise<Verdict> {
  const call = 'toMatchGoldenSheet';
  if (isPicture(subject)) fail(call, 'a sheet cannot be made of a stage or a picture', 'Pass a view or a scene');
  checkOptions(call, options, { ...RULES, ...anyOf('duration', 'frames', 'times', 'columns'), ...STAGE_RULES });
  return match(call, this, options, (rest) => renderSheet(subject, rest));
}
