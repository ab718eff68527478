import type { Engine } from '../stage/engine.js';
import type { Realm } from './surroundings.js';

/** The stages of each window that want its next frame. They share one request. */
const queues = new WeakMap<Realm, { readonly clocks: Set<RealClock>; readonly request: number }>();

function runFrame(realm: Realm, timestamp: number): void {
  const clocks = [...(queues.get(realm)?.clocks ?? [])];
  // Each window counts from its own start.
  const lead = realm === globalThis ? 0 : performance.now() - realm.performance.now();
  queues.delete(realm);
  for (const clock of clocks) clock.frame(timestamp + lead);
}

/** Returns a function that gives the milliseconds since this call. */
export function startTiming(): () => number {
  const start = performance.now();
  return () => performance.now() - start;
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
  private realm = globalThis as Realm;
  private timer: number | undefined;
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
    const { realm } = this;
    const queue = queues.get(realm);
    realm.clearTimeout(this.timer);
    if (!queue?.clocks.delete(this) || queue.clocks.size > 0) return;
    realm.cancelAnimationFrame(queue.request);
    queues.delete(realm);
  }

  /** Takes its frames and timers from another window, since those of a hidden one stop. */
  moveTo(realm: Realm): void {
    this.stop();
    this.realm = realm;
    this.timer = undefined;
    this.plan();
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
    this.realm.clearTimeout(this.timer);
    if (this.heldAt !== null) return;
    if (sleep <= 0) this.requestFrame();
    else if (sleep < Infinity) {
      this.dueAt = performance.now() + sleep;
      this.timer = this.realm.setTimeout(() => this.plan(), Math.min(sleep, LONGEST_SLEEP));
    }
  }

  private requestFrame(): void {
    if (this.pausedAt !== null) return;
    this.dueAt = Math.min(this.dueAt, performance.now());
    const { realm } = this;
    const queue = queues.get(realm) ?? {
      clocks: new Set(),
      request: realm.requestAnimationFrame((timestamp) => runFrame(realm, timestamp)),
    };
    queues.set(realm, queue);
    queue.clocks.add(this);
  }
}
