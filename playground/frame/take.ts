import { type MountOptions, mount, type Scene, scene } from 'kinetree';
import type { Engine } from '../../src/stage/engine.js';
import { runClock } from '../../src/stage/run-clock.js';
import { roundTime } from '../../src/state/timetable.js';
import { dispatch, type InputLog } from './input-log.js';
import { resetLoopGuard } from './loop-guard.js';
import type { Modules } from './modules.js';

/** A repeatable `Math.random` (a Lehmer generator), so that a scene that scatters things replays the same. */
function seededRandom(): () => number {
  let state = 0x2f6e2b1;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** One run of a scene from time 0. It only goes forwards: to go back is to make another. */
export class Take {
  readonly scene: Scene;
  readonly engine: Engine;
  readonly errors: unknown[] = [];
  /** How many steps of the scene's script it plays: those that come before the user took over. */
  readonly stepCount: number;
  private readonly random = seededRandom();
  private played = 0;

  constructor(
    modules: Modules,
    private readonly log: InputLog,
    readonly canvas: HTMLCanvasElement | OffscreenCanvas,
    options: MountOptions,
  ) {
    this.resume();
    this.scene = modules.instantiate();
    const { view, width, height, duration, background } = this.scene;
    const script = this.script;
    this.stepCount = script.length;
    this.engine = mount(
      canvas,
      { ...scene({ width, height, duration, background, script }, () => null), view },
      { ...options, clock: 'manual', reducedMotion: false, onError: (error) => this.errors.push(error) },
    ) as Engine;
  }

  get script(): Scene['script'] {
    const { takeover } = this.log;
    return this.scene.script.filter(({ at }) => at <= takeover);
  }

  /** Whether it can still become the picture at this time. */
  canReach(time: number): boolean {
    return roundTime(time) >= this.engine.time && this.script.length === this.stepCount;
  }

  /** Runs to a time, with the recorded input on the way, and shows only the frame at its end. */
  async seek(time: number): Promise<void> {
    this.resume();
    const runTo = (target: number): Promise<void> => runClock(this.engine.pipeline, roundTime(target), true, () => {});
    while (this.log.entries[this.played]?.time <= roundTime(time)) {
      await runTo(this.log.entries[this.played].time);
      this.playDueInput();
    }
    await runTo(time);
    this.engine.refresh();
  }

  /** Dispatches the next input, if its time has come. Returns whether it had. */
  playDueInput(): boolean {
    const entry = this.log.entries[this.played];
    if (!entry || entry.time > this.engine.time) return false;
    this.resume();
    this.played++;
    dispatch(this.engine, entry.input);
    return true;
  }

  dispose(): void {
    this.engine.dispose();
    if ('remove' in this.canvas) this.canvas.remove();
  }

  /** Takes are run in turn, and share the frame's globals. */
  private resume(): void {
    Math.random = this.random;
    resetLoopGuard();
  }
}
