import { fileNameFromTest } from '../file-names.js';
import type { RunningTest, Tally } from './running-test.js';

/** What Jest hands a matcher. It has no public way to tell the mode of `-u` and `--ci`. */
interface JestState {
  testPath?: string;
  currentTestName?: string;
  currentConcurrentTestName?(): string | undefined;
  snapshotState?: Record<Tally, number> & { _updateSnapshot?: RunningTest['update']; _counters: Map<string, number> };
}

export function testOfJest(given: object): RunningTest | undefined {
  const state: JestState = given;
  const { testPath, snapshotState } = state;
  const name = state.currentConcurrentTestName?.() ?? state.currentTestName;
  if (!testPath || name === undefined || !snapshotState?._updateSnapshot) return undefined;
  return {
    runner: 'Jest',
    path: testPath,
    run: snapshotState,
    update: snapshotState._updateSnapshot,
    nextFileName(): string {
      // Jest empties its own counters when it retries a test. The suffix keeps ours apart from those of text snapshots.
      const key = `${name} (golden)`;
      const ordinal = (snapshotState._counters.get(key) ?? 0) + 1;
      snapshotState._counters.set(key, ordinal);
      return fileNameFromTest([name], 1, ordinal);
    },
    tally: (count) => void snapshotState[count]++,
  };
}
