import { type Size, ZERO_SIZE } from '../geometry/point.js';
import type { Guide } from './alignment.js';
import type { Proposal } from './proposal.js';

/** A box's answer to one proposal. A box keeps them as a list, newest first. */
export interface Measurement {
  readonly proposal: Proposal;
  readonly size: Size;
  /** The explicit guide values asked for so far. */
  guides: Map<Guide, number | undefined> | null;
  /** The commit in which it was given. */
  readonly commit: number;
  readonly next: Measurement | null;
}

/** More answers than this are mostly left over from earlier sizes. */
const MOST_MEASUREMENTS = 24;

/** Ends a list from which answers have been dropped. It matches no proposal. */
const DROPPED: Measurement = {
  proposal: { width: Number.NaN, height: Number.NaN },
  size: ZERO_SIZE,
  guides: null,
  commit: 0,
  next: null,
};

export function addMeasurement(first: Measurement | null, proposal: Proposal, size: Size, commit: number): Measurement {
  let count = 0;
  // Dropping answers in the middle of a layout would bring the exponential cost back.
  if (first?.commit !== commit) for (let one = first; one; one = one.next) count++;
  return { proposal, size, guides: null, commit, next: count < MOST_MEASUREMENTS ? first : DROPPED };
}

export function findMeasurement(first: Measurement | null, { width, height }: Proposal): Measurement | null {
  let found = first;
  while (found && (found.proposal.width !== width || found.proposal.height !== height)) found = found.next;
  return found;
}

/** Whether there are at most so many, and none has been dropped on which a parent may still rely. */
export function isShortList(first: Measurement | null, most: number): boolean {
  let count = 0;
  for (let one = first; one; one = one.next) if (one === DROPPED || ++count > most) return false;
  return true;
}
