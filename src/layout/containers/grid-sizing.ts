import type { GuidePair } from '../alignment.js';
import { type Axis, along, type Proposal } from '../proposal.js';
import type { Cell, GridPlan, Track } from './grid-plan.js';
import { reachAfter } from './stack-box.js';

export const AXES: readonly Axis[] = ['horizontal', 'vertical'];

const LEAST: Proposal = { width: 0, height: 0 };
const MOST: Proposal = { width: Infinity, height: Infinity };

const sum = <Item>(items: readonly Item[], value: (item: Item, index: number) => number): number =>
  items.reduce((total, item, index) => total + value(item, index), 0);

const gapsIn = (tracks: readonly Track[]): number => sum(tracks, ({ gap }, index) => (index && gap) || 0);

/** The length of neighbouring tracks, with the gaps between them. */
export const lengthOf = (tracks: readonly Track[]): number => gapsIn(tracks) + sum(tracks, ({ length }) => length);

/** The track that a cell lies in alone, if it does. */
export function ownTrack({ tracks }: Cell, axis: Axis): Track | undefined {
  return tracks[axis].length === 1 ? tracks[axis][0] : undefined;
}

/** Notes how far a cell reaches on each side of its track's guide. An anchored cell lines up with no other. */
export function lineUp(cell: Cell, axis: Axis, guides: GuidePair): void {
  const track = ownTrack(cell, axis);
  if (!track || cell.anchor) return;
  const size = cell.box.measure(cell.offer);
  const value = cell.box.guide(track.guide ?? guides[axis], cell.offer, size);
  track.before = Math.max(track.before, value);
  track.after = Math.max(track.after, reachAfter(value, along(axis, size)));
}

/** Cells of equal rank are measured as one group: by priority, then with the fewest endless axes, then the least flexible. */
function inGroups(cells: readonly Cell[], proposal: Proposal): Cell[][] {
  const axes = AXES.filter((axis) => along(axis, proposal) !== null);
  if (axes.length === 0) return [[...cells]];
  const ranked = cells.map((cell) => {
    const [least, most] = [cell.box.measure(LEAST), cell.box.measure(MOST)];
    const bounded = axes.filter((axis) => along(axis, most) < Infinity);
    const range = sum(bounded, (axis) => along(axis, most) - along(axis, least));
    return { cell, priority: cell.box.traits.priority, bounded: bounded.length, range };
  });
  // Two infinite priorities differ by NaN, which falls through to the next rule as a tie does.
  const compare = (a: (typeof ranked)[0], b: (typeof ranked)[0]): number =>
    b.priority - a.priority || b.bounded - a.bounded || a.range - b.range;
  const groups: Cell[][] = [];
  ranked.sort(compare).forEach((one, index) => {
    if (index === 0 || compare(one, ranked[index - 1])) groups.push([]);
    groups[groups.length - 1].push(one.cell);
  });
  return groups;
}

/** Returns what to offer each cell of the next group along one axis. */
function offersAlong(axis: Axis, tracks: readonly Track[], proposal: Proposal): (cell: Cell) => number | null {
  const proposed = along(axis, proposal);
  if (proposed === null) return () => null;
  const room = proposed - gapsIn(tracks);
  const open = new Set(tracks.filter(({ waiting }) => waiting > 0));
  const share = (room - sum(tracks, ({ isSettled, length }) => (isSettled ? length : 0))) / (open.size || 1);
  const leftFor = (spanned: readonly Track[]): number =>
    room +
    gapsIn(spanned) -
    sum(tracks, (track) => (spanned.includes(track) ? 0 : open.has(track) ? share : track.length));
  return (cell) => {
    const spanned = cell.tracks[axis];
    const present = Math.max(0, lengthOf(spanned));
    if (cell.unsizedAxes.includes(axis)) return present;
    return room === Infinity ? room : Math.max(present, (spanned.length > 1 ? leftFor(spanned) : share) || 0);
  };
}

/** Widens the columns of a cell that needs more than they have: the open ones, else those with no cell of their own. */
function spread({ box, offer, tracks: { horizontal: spanned } }: Cell): void {
  const shortfall = box.measure(offer).width - lengthOf(spanned);
  if (!(shortfall > 0)) return;
  const choices = [spanned.filter(({ waiting }) => waiting > 0), spanned.filter(({ hasOwnCell }) => !hasOwnCell)];
  const widened = choices.find(({ length }) => length > 0) ?? spanned;
  for (const column of widened) column.length += shortfall / widened.length;
}

/** Gives the plan's tracks their lengths, and its cells their offers. Nothing is set aside for lower priorities. */
export function sizeGrid({ cells, tracks }: GridPlan, guides: GuidePair, proposal: Proposal): void {
  const isIdeal = proposal.width === null && proposal.height === null;
  let level: number | undefined;
  for (const group of inGroups(cells, proposal)) {
    const priority = group[0]?.box.traits.priority;
    if (priority !== level) {
      level = priority;
      const peers = isIdeal ? cells : cells.filter(({ box }) => box.traits.priority === priority);
      for (const cell of peers) for (const axis of AXES) if (ownTrack(cell, axis)) cell.tracks[axis][0].waiting++;
    }
    const [widthFor, heightFor] = AXES.map((axis) => offersAlong(axis, tracks[axis], proposal));
    for (const cell of group) {
      cell.offer = { width: widthFor(cell), height: heightFor(cell) };
      for (const axis of AXES) takeAnswer(cell, axis, guides);
    }
    for (const cell of group) spread(cell);
    for (const axis of AXES) for (const track of tracks[axis]) track.isSettled ||= track.waiting === 0;
  }
}

function takeAnswer(cell: Cell, axis: Axis, guides: GuidePair): void {
  const track = ownTrack(cell, axis);
  if (!track) return;
  lineUp(cell, axis, guides);
  track.length = Math.max(track.length, along(axis, cell.box.measure(cell.offer)), track.before + track.after);
  track.waiting--;
}
