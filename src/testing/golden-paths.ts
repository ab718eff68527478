import { join } from 'node:path';
import type { RunnerTask, RunnerTestCase } from 'vitest';
import { fileNameFromTest, fileNameOf } from './file-names.js';
import { goldenFolderOf } from './settings.js';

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

/** Where the next golden of a test lives. */
export function nextGoldenPath(test: RunnerTestCase, name: string | undefined): string {
  const folder = goldenFolderOf(test.file.filepath);
  if (name !== undefined) return join(folder, fileNameOf(name));
  const titles = titlesOf(test);
  // Skipped tests count too, so that a filter never hands one test another's golden.
  const twins = testsIn(test.file).filter((other) => JSON.stringify(titlesOf(other)) === JSON.stringify(titles));
  return join(folder, fileNameFromTest(titles, twins.indexOf(test) + 1, nextOrdinal(test)));
}
