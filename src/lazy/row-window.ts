import type { LazyRow } from './lazy-row.js';
import type { Pinned } from './pin-box.js';
import { NEAR, type Plan, type PlannedList } from './plan.js';

/** After this many changes in one commit, a window that grows no longer shrinks too, so that it cannot swing for ever. */
const MOST_FREE_CHANGES = 10;
/** After this many, it doubles, to get through a long run of empty rows. */
const MOST_SMALL_CHANGES = 16;
const MOST_ON_FIRST_GUESS = 48;

/** Chooses which rows of a lazy container's lists are built. */
export class RowWindow {
  private commit = -1;
  private changes = 0;

  /** Whether every row between two positions is built. */
  covers(plan: Plan, top: number, bottom: number): boolean {
    return [...plan.lists.values()].every((planned) => {
      const [from, to] = plan.rowsBetween(planned, top, bottom);
      const { range, buildsAll } = planned.list;
      return buildsAll || from >= to || (from >= range[0] && to <= range[1]);
    });
  }

  /** Builds the rows between two positions, those that are `held`, and what is pinned. Returns whether that is a change. */
  move(plan: Plan, top: number, bottom: number, held: readonly LazyRow[], pinned: Pinned, commit: number): boolean {
    if (commit !== this.commit) this.changes = 0;
    this.commit = commit;
    const chains: LazyRow[] = [];
    for (const row of held) for (let at: LazyRow | undefined = row; at; at = at.outer) chains.push(at);
    const isGrowing = this.changes > MOST_FREE_CHANGES && !this.covers(plan, top, bottom);
    if (this.changes > MOST_FREE_CHANGES && !isGrowing) return false;
    let hasChanged = false;
    for (const planned of plan.lists.values()) {
      const { list } = planned;
      if (list.buildsAll || list.isDestroyed) continue;
      const wanted = plan.rowsBetween(planned, top, bottom);
      // Building a row may widen the gap before it, which must not push it out again.
      if (wanted[1] < list.range[1] && plan.startOf(planned, wanted[1]) - plan.doubt < bottom - NEAR) wanted[1]++;
      const range = isGrowing ? this.grown(planned, wanted) : firstSteps(planned, wanted);
      const kept = chains.filter(({ owner }) => owner === list).map(({ index }) => index);
      // A row with lists inside may be shorter built than it was remembered, so dropping it could bring it back in.
      if (isGrowing) kept.push(...planned.rows.map(({ index }) => index));
      if (list.isSection && range[0] < range[1])
        kept.push(...(pinned.header ? [0] : []), ...(pinned.footer ? [2] : []));
      hasChanged = list.select(range, kept) || hasChanged;
    }
    if (hasChanged) this.changes++;
    return hasChanged;
  }

  private grown({ list, count }: PlannedList, wanted: readonly number[]): readonly number[] {
    const [from, to] = list.range;
    if (wanted[0] >= wanted[1]) return list.range;
    if (from === to || wanted[0] > to || wanted[1] < from) return wanted;
    const step = this.changes > MOST_SMALL_CHANGES ? to - from : 0;
    return [
      wanted[0] < from ? Math.max(0, wanted[0] - step) : from,
      Math.min(count, wanted[1] > to ? wanted[1] + step : to),
    ];
  }
}

/** Until a list has something to go by, it builds one more row at a time. A row may be as tall as the viewport. */
function firstSteps({ list }: PlannedList, [from, to]: readonly number[]): readonly number[] {
  const { extents, range, runtime } = list;
  // The first rows may be far shorter than the rest.
  const most = Math.max(MOST_ON_FIRST_GUESS, 4 * (range[1] - range[0]));
  if (extents.areAlike && extents.firstLearntIn === runtime.commitCount) return [from, Math.min(to, from + most)];
  if (extents.hasLearnt || !extents.areAlike) return [from, to];
  let next = from;
  while (next < to && list.rowAt(next)) next++;
  return [from, Math.min(to, next + 1)];
}
