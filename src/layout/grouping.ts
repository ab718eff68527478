import { ORIGIN } from '../geometry/point.js';
import type { Box } from './box.js';
import { cssTransform } from './css-transform.js';

/** A box that holds this many of the counted ones is a group. */
const LEAST_IN_GROUP = 32;

/** Finds the ancestors that many boxes share, so that what follows those boxes can move with the group instead. */
export class Grouping {
  private readonly counts = new Map<Box, number>();

  count(box: Box): void {
    const { counts } = this;
    for (let at = box.parent; at && !this.isGroup(at); at = at.parent) counts.set(at, (counts.get(at) ?? 0) + 1);
  }

  groupOf(box: Box): Box | null {
    let group = box.parent;
    while (group && !this.isGroup(group)) group = group.parent;
    return group;
  }

  transformOf(group: Box): string {
    return cssTransform(group, ORIGIN);
  }

  private isGroup(box: Box): boolean {
    return this.counts.get(box) === LEAST_IN_GROUP;
  }
}
