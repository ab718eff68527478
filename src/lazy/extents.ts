import { firstPassing } from './search.js';

/** What rows take up. In a grid, each cell counts for its share of its line's length. */
export interface Extent {
  readonly cells: number;
  /** With the gap after it. */
  readonly length: number;
}

/** A built row's extent. */
export interface Sample extends Extent {
  readonly index: number;
}

/** What a line is taken to be before any has been measured. */
const FIRST_GUESS = 44;
/** Past this many, the half that lies furthest from the window is forgotten. */
const MOST_REMEMBERED = 4096;

export const sameExtent = (a: Extent, b: Extent): boolean =>
  a.cells === b.cells && Math.abs(a.length - b.length) < 1e-5;

/** The extents of a list's rows: remembered where they have been measured, and guessed elsewhere. */
export class Extents {
  /** What a row is taken to be that has not been measured. */
  guess: Extent;
  hasLearnt = false;
  /** The commit in which it first did. Until that ends, the guess may change freely. */
  firstLearntIn = -1;
  /** True while all rows have been alike. Then nothing need be remembered, and every position is exact. */
  isEven: boolean;
  /** In order. */
  private known: Sample[] = [];
  /** The sums of the first so many of them, as far as they have been needed since the last change. */
  private readonly sums: Extent[] = [{ cells: 0, length: 0 }];

  /** Unless the rows `areAlike`, as those of one closure tend to be, one says nothing about another. */
  constructor(
    readonly trackCount: number,
    readonly areAlike: boolean,
  ) {
    this.guess = { cells: 1, length: FIRST_GUESS / trackCount };
    this.isEven = areAlike;
  }

  /** The rows from one index up to another, and whether anything has been measured to go by. */
  between(from: number, to: number): Extent & { readonly isFounded: boolean } {
    const [first, last] = [this.rankOf(from), this.rankOf(to)];
    const [before, after] = [this.sumOf(first), this.sumOf(last)];
    const guessed = to - from - (last - first);
    const estimate = guessed * this.guess.length;
    return {
      cells: after.cells - before.cells + guessed * this.guess.cells,
      // A mere guess is whole, so that the rows after it meet the pixel grid as they would if all were built.
      length: after.length - before.length + (this.isEven ? estimate : Math.round(estimate)),
      isFounded: guessed === 0 || this.hasLearnt,
    };
  }

  /**
   * Takes in the built rows, and returns whether the guess has changed. With `mayRevise`, it may change although rows
   * before these rest on it.
   */
  learn(samples: readonly Sample[], mayRevise: boolean): boolean {
    const [first] = samples;
    const { guess, hasLearnt } = this;
    this.hasLearnt = this.areAlike;
    this.isEven &&=
      first.length > 0 &&
      samples.every((sample) => sameExtent(sample, first)) &&
      (mayRevise || !hasLearnt || sameExtent(first, guess));
    let next: Extent = first;
    if (!this.isEven) {
      for (const sample of samples) this.remember(sample);
      if (this.known.length > MOST_REMEMBERED) this.forgetFarFrom(first.index);
      const { length: count } = this.known;
      const isFromStart = this.known[count - 1]?.index === count - 1;
      if (!this.areAlike || !(isFromStart || mayRevise || !hasLearnt)) return false;
      const { cells, length } = this.sumOf(count);
      next = length > 0 ? { cells: cells / count, length: length / count } : guess;
    }
    if (!sameExtent(next, guess)) this.guess = next;
    return this.guess !== guess;
  }

  /** Follows an edit. `indexOf` gives a row's new index, or −1. */
  move(indexOf: (was: number) => number): void {
    const moved = this.known.map((sample) => ({ ...sample, index: indexOf(sample.index) }));
    this.known = moved.filter(({ index }) => index >= 0).sort((a, b) => a.index - b.index);
    this.sums.length = 1;
  }

  private remember(sample: Sample): void {
    const rank = this.rankOf(sample.index);
    const isKnown = this.known[rank]?.index === sample.index;
    if (isKnown && sameExtent(this.known[rank], sample)) return;
    this.known.splice(rank, Number(isKnown), sample);
    this.sums.length = Math.min(this.sums.length, rank + 1);
  }

  private forgetFarFrom(index: number): void {
    const from = Math.max(0, this.rankOf(index) - MOST_REMEMBERED / 4);
    this.known = this.known.slice(from, from + MOST_REMEMBERED / 2);
    this.sums.length = 1;
  }

  /** How many of the known rows come before an index. */
  private rankOf(index: number): number {
    return firstPassing(this.known.length, (rank) => this.known[rank].index >= index);
  }

  private sumOf(count: number): Extent {
    const { sums, known } = this;
    for (let at = sums.length - 1; at < count; at++)
      sums.push({ cells: sums[at].cells + known[at].cells, length: sums[at].length + known[at].length });
    return sums[count];
  }
}
