import type { Scroller } from './scroller.js';

/** Something in a scroll view's content that must hold still on screen. */
export interface Landmark {
  /** The axis that it is watched along. */
  readonly index: number;
  /** The highest is the one that counts. */
  readonly rank: number;
  /** Undefined once it has gone. */
  position(): number | undefined;
}

/** A container whose layout rests on estimates. */
export interface Estimating {
  landmarks(): Landmark[];
}

/** Moves a scroll view's position along with its content while estimates are corrected, in any of its containers. */
export class ScrollLandmarks {
  readonly containers = new Set<Estimating>();
  private watched: { readonly landmark: Landmark; position: number | undefined }[] | null = null;
  private watchedIn = -1;
  private suspendedIn = -1;

  constructor(private readonly scroll: Scroller) {}

  /** Whether the layout that is under way only corrects estimates. */
  get isCorrecting(): boolean {
    return this.watched !== null;
  }

  /** Whether this commit has changed the content itself, which then moves as it would in an eager container. */
  get isSuspended(): boolean {
    return this.suspendedIn === this.scroll.runtime.commitCount;
  }

  /** Call it for such a change. One that only follows from a correction does not count. */
  suspend(): void {
    const { commitCount } = this.scroll.runtime;
    if (this.watchedIn !== commitCount) this.suspendedIn = commitCount;
  }

  /** Call it before a layout that corrects estimates. */
  watch(): void {
    this.watchedIn = this.scroll.runtime.commitCount;
    this.watched ??= [...(this.isSuspended ? [] : this.containers)]
      .flatMap((container) => container.landmarks())
      .sort((a, b) => b.rank - a.rank)
      .map((landmark) => ({ landmark, position: landmark.position() }));
  }

  /** Makes up for what has moved so far. */
  follow(): void {
    const moves: number[] = [];
    for (const one of this.watched ?? []) {
      const before = one.position;
      one.position = one.landmark.position();
      if (before !== undefined && one.position !== undefined) moves[one.landmark.index] ??= one.position - before;
    }
    moves.forEach((distance, index) => {
      if (Math.abs(distance) > 1e-6) this.scroll.correct(index, distance);
    });
  }

  /** Call it once that layout is done. */
  finish(): void {
    this.follow();
    this.watched = null;
  }
}
