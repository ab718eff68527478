/** The first whole number below `count` that passes, or `count`. All after one that passes must pass too. */
export function firstPassing(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** After this many searches from the start, indexing all the ids is quicker. */
const MOST_SEARCHES = 8;

/** Finds ids in a list that has been edited, given where each was. Neighbours have mostly moved by the same amount. */
export function indexFinder(ids: readonly unknown[]): (id: unknown, was: number) => number {
  let shift = 0;
  let searches = 0;
  let indices: Map<unknown, number> | undefined;
  return (id, was) => {
    if (ids[was + shift] === id) return was + shift;
    if (++searches > MOST_SEARCHES) indices ??= new Map(ids.map((one, index) => [one, index]));
    const index = indices ? (indices.get(id) ?? -1) : ids.indexOf(id);
    if (index >= 0) shift = index - was;
    return index;
  };
}
