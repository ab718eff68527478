import type { Engine } from '../stage/engine.js';

/** Every stage that wants the next frame. They share one request. */
const waiting = new Set<RealClock>();
let request: number | null = null;

function runFrame(timestamp: number): void {
  const clocks = [...waiting];
  waiting.clear();
  request = null;
  for (const clock of clocks) clock.frame(timestamp);
}

/** setTimeout overflows past this many milliseconds. */
const LONGEST_SLEEP = 2 ** 31 - 1;

/** A frame later than this many milliseconds means that the page was frozen, or a worker's tab hidden. */
const LONGEST_WAIT = 1000;

/** Runs a stage in real time. It asks for frames only while something moves, and otherwise sleeps until the next timer. */
export class RealClock {
  private engine: Engine | undefined;
  private origin = performance.now();
  private pausedAt: number | null = null;
  /** The stage time at which a player holds it. */
  private heldAt: number | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isInFrame = false;
  /** When the stage next needs a frame. Its time goes no further than `LONGEST_WAIT` past this. */
  private dueAt = Infinity;

  /** Time 0 is when the first frame was shown. */
  start(engine: Engine): void {
    this.engine = engine;
    this.origin = performance.now();
    if (this.pausedAt !== null) this.pausedAt = this.origin;
    this.plan();
  }

  now(): number {
    this.dropLostTime();
    return this.heldAt ?? ((this.pausedAt ?? performance.now()) - this.origin) / 1000;
  }

  /** Keeps the stage at a time, where it still shows what changes. With null, it goes on from there. */
  holdAt(time: number | null): void {
    const now = this.now();
    this.origin = (this.pausedAt ?? performance.now()) - 1000 * now;
    this.heldAt = time;
    this.plan();
  }

  /** While it is paused the stage's time stands still, so no timers pile up. */
  setPaused(isPaused: boolean): void {
    this.dropLostTime();
    this.dueAt = Infinity;
    if (!isPaused && this.pausedAt !== null) this.origin += performance.now() - this.pausedAt;
    this.pausedAt = isPaused ? (this.pausedAt ?? performance.now()) : null;
    this.stop();
    this.plan();
  }

  /** A frame that is under way plans the next one itself. */
  wake(): void {
    if (this.engine && !this.isInFrame) this.requestFrame();
  }

  frame(timestamp: number): void {
    const { engine } = this;
    if (!engine || engine.isDisposed) return;
    this.isInFrame = true;
    this.dropLostTime();
    this.dueAt = Infinity;
    void engine.runTo(Math.max(engine.time, this.heldAt ?? (timestamp - this.origin) / 1000)).finally(() => {
      this.isInFrame = false;
      this.plan();
    });
  }

  stop(): void {
    clearTimeout(this.timer);
    waiting.delete(this);
    if (waiting.size > 0 || request === null) return;
    cancelAnimationFrame(request);
    request = null;
  }

  private dropLostTime(): void {
    const lost = Math.max(0, performance.now() - this.dueAt - LONGEST_WAIT);
    this.origin += lost;
    this.dueAt += lost;
  }

  private plan(): void {
    const { engine } = this;
    if (!engine || engine.isDisposed || this.pausedAt !== null) return;
    const sleep = engine.isIdle ? 1000 * (engine.pipeline.timetable.nextDue - this.now()) : 0;
    clearTimeout(this.timer);
    if (this.heldAt !== null) return;
    if (sleep <= 0) this.requestFrame();
    else if (sleep < Infinity) {
      this.dueAt = performance.now() + sleep;
      this.timer = setTimeout(() => this.plan(), Math.min(sleep, LONGEST_SLEEP));
    }
  }

  private requestFrame(): void {
    if (this.pausedAt !== null) return;
    this.dueAt = Math.min(this.dueAt, performance.now());
    waiting.add(this);
    request ??= requestAnimationFrame(runFrame);
  }
}
