import { once } from 'node:events';
import { frameCount, type Plan } from './plan.js';
import type { Renderer } from './renderer.js';

const MOST_WORKERS = 8;
/** A process pays for its start with either this many frames or this many pixels. */
const FRAMES_PER_WORKER = 60;
const PIXELS_PER_WORKER = 10e6;
/** One frame being drawn and one waiting keep a renderer busy. This bounds the memory of a render. */
const FRAMES_AHEAD = 2;

export function workersFor(plan: Plan, cores: number): number {
  const shares = frameCount(plan) * Math.max(1 / FRAMES_PER_WORKER, (plan.width * plan.height) / PIXELS_PER_WORKER);
  return Math.max(1, Math.min(Math.floor(shares + 1e-9), cores, MOST_WORKERS));
}

/** The renderers of one render. When the signal aborts, all of them stop. */
export class Pool {
  private readonly renderers: Promise<Renderer>[] = [];
  /** Settles once the signal has aborted and every renderer has ended. */
  readonly closed: Promise<unknown>;

  constructor(
    private readonly open: () => Promise<Renderer>,
    private readonly signal: AbortSignal,
  ) {
    this.closed = once(signal, 'abort').then(() =>
      Promise.allSettled(this.renderers.map(async (renderer) => (await renderer).close())),
    );
  }

  /** Opens the first renderer, since only the scene knows its size and length. */
  async plan(): Promise<Plan> {
    this.renderers.push(this.open());
    return (await this.renderers[0]).plan;
  }

  /** The frames in order, dealt out in turn to this many renderers. */
  async *frames({ first, last }: Plan, workers: number): AsyncGenerator<Uint8Array> {
    const waiting: Promise<Uint8Array>[] = [];
    for (let frame = first; frame <= last; frame++) {
      this.signal.throwIfAborted();
      const turn = (frame - first) % workers;
      this.renderers[turn] ??= this.open();
      const bytes = this.renderers[turn].then((renderer) => renderer.render(frame));
      // Its failure is thrown when its turn comes, unless an earlier one has ended the render.
      bytes.catch(() => {});
      waiting.push(bytes);
      if (waiting.length === FRAMES_AHEAD * workers) yield* waiting.splice(0, 1);
    }
    yield* waiting;
  }
}
