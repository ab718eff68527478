import { type MovedViews, noteMoved } from './moved-views.js';
import type { Recorder } from './recorder.js';
import type { Take } from './take.js';

/** In milliseconds: the work for one showing, and for a whole survey. The take on show records what lies beyond. */
const [TURN, PATIENCE] = [30, 3000];
const SLICES = 16;

/** A take that is never painted runs ahead to the end, so that the timeline and the list show what is yet to come. */
export class Survey {
  /** The last one that was finished, and how far it got. */
  result: { readonly recorder: Recorder; readonly moved: MovedViews; readonly until: number } | undefined;
  private work: { readonly take: Take; readonly moved: MovedViews; spent: number } | undefined;
  private dueAt: number | undefined;

  get isBusy(): boolean {
    return this.dueAt !== undefined;
  }

  /** Has it start again after some milliseconds. */
  restart(wait = 0): void {
    this.dueAt = performance.now() + wait;
  }

  async advance(makeTake: () => Promise<Take>, end: number): Promise<void> {
    const { dueAt } = this;
    const began = performance.now();
    if (dueAt === undefined || began < dueAt) return;
    try {
      if (dueAt > 0) {
        this.drop();
        this.dueAt = 0;
        this.work = { take: await makeTake(), moved: new Map(), spent: 0 };
      }
      await this.runOn(end, began);
    } catch {
      // The take on show meets the same fault, and reports it when its time comes.
      this.finish();
    }
  }

  private async runOn(end: number, began: number): Promise<void> {
    const work = this.work as NonNullable<Survey['work']>;
    const { take, moved } = work;
    let [noted, target] = [-1, 0];
    do {
      target = Math.min(end, take.engine.time + Math.min(1, end / SLICES));
      await take.runTo(target);
      if (noted !== take.recorder.version) noteMoved(take, moved);
      noted = take.recorder.version;
    } while (target < end && performance.now() - began < TURN);
    work.spent += performance.now() - began;
    if (target >= end || work.spent > PATIENCE) this.finish();
  }

  private finish(): void {
    const { work } = this;
    this.result = work && { recorder: work.take.recorder, moved: work.moved, until: work.take.engine.time };
    // Input that came meanwhile has asked for another.
    if (this.dueAt === 0) this.dueAt = undefined;
    this.drop();
  }

  private drop(): void {
    this.work?.take.dispose();
    this.work = undefined;
  }
}
