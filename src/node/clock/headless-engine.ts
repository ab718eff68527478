import { fail } from '../../errors/fail.js';
import type { Pixels } from '../../render/software/pixels.js';
import { ScrollBox } from '../../scrolling/scroll-box.js';
import { Engine } from '../../stage/engine.js';
import type { Host, Viewport } from '../../stage/host.js';
import { runClock } from '../../stage/run-clock.js';
import type { Bytes } from '../../stage/stage.js';
import { roundTime } from '../../state/timetable.js';
import type { Element } from '../../tree/element.js';
import { rehearseCanvases, surveyTimelines } from './simulations.js';
import { isTurnOver, nextTurn, SLICE } from './turns.js';

const FRAME_RATE = 60;
/** A caller who advances by no more than this is playing the frames itself. */
const LONGEST_FRAME = 1 / 24 + 1e-6;
/** Up to this time, a still or a sheet plays the frames of a timeline that shows no sign of needing them. */
const LONGEST_GUESS = 20;
/** A day. A still or a sheet goes further only if the clock stops no more than `FEW_STOPS` times on the way. */
export const LATEST_TIME = 86_400;
const FEW_STOPS = 1000;
/** A task's real I/O ends when the event loop turns, at a stage time left to chance. So such stages yield less. */
const SLICE_WITH_TASKS = 250;

/** How a headless stage runs its clock. */
export interface Pacing {
  readonly call: string;
  readonly signal?: AbortSignal;
  readonly playsEveryFrame?: boolean;
}

/** A stage in Node. Its clock shares the event loop, can be aborted, and plays the frames that a simulation needs. */
export class HeadlessEngine extends Engine {
  /** For a still or a sheet, the time of its last picture. */
  private lastPicture: number | undefined;
  private stops = 0;
  private paintedAt = -1;

  constructor(
    host: Host,
    viewport: Viewport,
    view: Element,
    private readonly pacing: Pacing,
  ) {
    super(host, viewport, view);
  }

  /** Says that this stage is for a still or a sheet, which ends at this time. */
  expectPicturesUntil(time: number): void {
    this.lastPicture = time;
  }

  /** Like the base, it has ended by the time it returns, unless it had to wait. */
  override async runTo(time: number): Promise<void> {
    const { pipeline } = this;
    const target = roundTime(time);
    const span = target - this.time;
    let began = performance.now();
    for (let stop = this.time; ; ) {
      if (performance.now() - began > this.slice) {
        await nextTurn();
        began = performance.now();
      }
      this.pacing.signal?.throwIfAborted();
      let hasArrived = false;
      const run = runClock(pipeline, stop, true, () => {
        hasArrived = true;
      });
      if (!hasArrived) await this.unlessAborted(run);
      if (this.isDisposed || this.time >= target) break;
      stop = Math.min(target, pipeline.timetable.nextDue, this.leaveFrame(span));
      if (stop < target) this.countStop();
    }
    return super.runTo(time);
  }

  override whenLoaded(): Promise<void> {
    return this.unlessAborted(super.whenLoaded());
  }

  /** Runs a piece of work that cannot be split, such as a capture, once other renders and the event loop have had a turn. */
  async inTurn<Result>(work: () => Result): Promise<Awaited<Result>> {
    if (isTurnOver(this.slice)) await nextTurn();
    this.pacing.signal?.throwIfAborted();
    return await work();
  }

  override async toPNG(): Promise<Bytes> {
    await this.whenLoaded();
    return this.inTurn(() => this.encode());
  }

  override pixels(): Pixels {
    return this.painting(() => super.pixels());
  }

  /** Runs a painter. The canvases that it draws have then taken this frame's step, and need no rehearsal. */
  painting<Result>(paint: () => Result): Result {
    this.paintedAt = this.time;
    return paint();
  }

  private get slice(): number {
    return this.pipeline.runningTasks > 0 ? SLICE_WITH_TASKS : SLICE;
  }

  /** Finishes the frame at the present time, and gives the time of the next that must be played, if any. */
  private leaveFrame(span: number): number {
    const { pipeline, time, lastPicture } = this;
    const { playsEveryFrame } = this.pacing;
    const fillsIn = playsEveryFrame ?? (lastPicture !== undefined || (span > LONGEST_FRAME && span <= LATEST_TIME));
    if (!fillsIn) return Infinity;
    const { isRunning, hasHandler, hasCanvas } = surveyTimelines(pipeline);
    const mayStep = isRunning && (playsEveryFrame || hasHandler || (lastPicture ?? Infinity) <= LONGEST_GUESS);
    // What a glide brings into view may load more rows or start an animation, and so change what follows.
    const isGliding = [...pipeline.tickers].some((ticker) => ticker instanceof ScrollBox && ticker.isMoving);
    if (!mayStep && !isGliding) return Infinity;
    const frame = Math.floor(time * FRAME_RATE + 1e-6);
    if (mayStep && hasCanvas && this.paintedAt !== time && roundTime(frame / FRAME_RATE) === time) {
      this.refresh();
      pipeline.guard(null, () => rehearseCanvases(pipeline));
    }
    return roundTime((frame + 1) / FRAME_RATE);
  }

  private countStop(): void {
    const { lastPicture = 0 } = this;
    if (lastPicture <= LATEST_TIME || ++this.stops <= FEW_STOPS) return;
    const problem = `the time is ${lastPicture}, and a scene that never rests is played for at most 86,400 seconds`;
    fail(this.pacing.call, problem, 'Pass seconds since the scene began, and give it any date as data');
  }

  private unlessAborted(work: Promise<void>): Promise<void> {
    const { signal } = this.pacing;
    if (!signal) return work;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
      work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }
}
