import { type Sample, sameExtent } from './extents.js';
import type { PlannedList } from './plan.js';

/**
 * Tells a list what its built rows take up. Returns `'corrected'` if its estimates have changed, and `'resized'` if
 * that is because its rows, which are all alike, have all changed.
 */
export function learnFrom({ list, rows, count }: PlannedList): 'corrected' | 'resized' | undefined {
  const { extents } = list;
  const founded = rows.filter(({ isFounded }) => isFounded);
  // The gap after a row is known only once the next is built.
  const closed = founded.filter(({ index }) => !extents.areAlike || index === count - 1 || list.rowAt(index + 1));
  // A row that has just been built changes as its line and its own content fill up, which says nothing of the others.
  let [old, changed] = [0, 0];
  const samples = (closed.length > 0 ? closed : founded).map(({ row, index, start, end }): Sample => {
    const sample = { index, cells: end.cell - start.cell, length: end.position - start.position };
    if (!row.entered) old++;
    if (!row.entered && row.extent && !sameExtent(row.extent, sample)) changed++;
    row.extent = sample;
    return sample;
  });
  if (samples.length === 0) return undefined;
  const { commitCount } = list.runtime;
  if (!extents.hasLearnt) extents.firstLearntIn = commitCount;
  const haveAllChanged = extents.isEven && changed > 0 && changed === old;
  if (!extents.learn(samples, haveAllChanged || extents.firstLearntIn === commitCount)) return undefined;
  return haveAllChanged && changed > 1 && extents.isEven ? 'resized' : 'corrected';
}
