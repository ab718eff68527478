/** With more searches than this, putting all the ids in a set is quicker. */
const MOST_SEARCHES = 16;

/** Numbers that only rise, as indices do, cannot occur twice. */
const onlyRise = (ids: readonly unknown[]): boolean =>
  ids.every((id, index) => typeof id === 'number' && (index === 0 || id > (ids[index - 1] as number)));

/** Ids that keep their order from a list that was sound cannot clash, so only the few others are searched for. */
function isSmallEdit(ids: readonly unknown[], before: readonly unknown[]): boolean {
  let searches = 0;
  let next = 0;
  return ids.every((id, index) => {
    if (id === undefined) return false;
    if (id === before[next]) {
      next++;
      return true;
    }
    if (++searches > MOST_SEARCHES) return false;
    const was = ids[index + 1] === before[next] ? -1 : before.indexOf(id, next);
    if (was >= 0) next = was + 1;
    return ids.indexOf(id) === index && !ids.includes(id, index + 1);
  });
}

/** True only if every id is defined and occurs once. False says nothing: it may just be too costly to tell this way. */
export const areSurelyDistinct = (ids: readonly unknown[], before: readonly unknown[]): boolean =>
  onlyRise(ids) || isSmallEdit(ids, before);
