import type { MatcherState, RunnerTask, RunnerTestCase } from 'vitest';
import { fileNameFromTest } from '../file-names.js';
import type { RunningTest } from './running-test.js';

const titlesOf = (task: RunnerTask): string[] => [...(task.suite ? titlesOf(task.suite) : []), task.name];

const testsIn = (task: RunnerTask): RunnerTask[] => ('tasks' in task ? task.tasks.flatMap(testsIn) : [task]);

const counters = new WeakMap<RunnerTestCase, { attempt: string; ordinal: number }>();

/** Counts a test's unnamed goldens, afresh on each retry and repeat. */
function nextOrdinal(test: RunnerTestCase): number {
  const attempt = `${test.result?.repeatCount ?? 0} ${test.result?.retryCount ?? 0}`;
  const last = counters.get(test);
  const ordinal = last?.attempt === attempt ? last.ordinal + 1 : 1;
  counters.set(test, { attempt, ordinal });
  return ordinal;
}

function nextFileName(test: RunnerTestCase): string {
  const titles = titlesOf(test);
  // Skipped tests count too, so that a filter never hands one test another's golden.
  const twins = testsIn(test.file).filter((other) => JSON.stringify(titlesOf(other)) === JSON.stringify(titles));
  return fileNameFromTest(titles, twins.indexOf(test) + 1, nextOrdinal(test));
}

export function testOfVitest(state: object): RunningTest | undefined {
  const { task, snapshotState } = state as MatcherState;
  const test = task as RunnerTestCase | undefined;
  if (!test || !snapshotState.snapshotUpdateState) return undefined;
  return {
    runner: 'Vitest',
    path: test.file.filepath,
    run: test.file,
    update: snapshotState.snapshotUpdateState,
    nextFileName: () => nextFileName(test),
    tally: (count) => snapshotState[count].increment(test.id),
  };
}
