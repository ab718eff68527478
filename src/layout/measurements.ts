import type { Size } from '../geometry/point.js';
import type { Guide } from './alignment.js';
import type { Proposal } from './proposal.js';

/** A box's answer to one proposal. A box keeps them as a list, newest first. */
export interface Measurement {
  readonly proposal: Proposal;
  readonly size: Size;
  /** The explicit guide values asked for so far. */
  guides: Map<Guide, number | undefined> | null;
  next: Measurement | null;
}

/** More answers than this are mostly left over from earlier sizes. */
export const MOST_MEASUREMENTS = 24;

export function findMeasurement(first: Measurement | null, { width, height }: Proposal): Measurement | null {
  let found = first;
  while (found && (found.proposal.width !== width || found.proposal.height !== height)) found = found.next;
  return found;
}

export function listMeasurements(first: Measurement | null): Measurement[] {
  const all: Measurement[] = [];
  for (let one = first; one; one = one.next) all.push(one);
  return all;
}
