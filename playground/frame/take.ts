import { type MountOptions, mount, type Scene, scene } from 'kinetree';
import type { Engine } from '../../src/stage/engine.js';
import { runClock } from '../../src/stage/run-clock.js';
import { roundTime } from '../../src/state/timetable.js';
import { dispatch, type InputLog } from './input-log.js';
import { resetLoopGuard } from './loop-guard.js';
import type { Modules } from './modules.js';
import { Recorder } from './recorder.js';

/** A repeatable `Math.random` (a Lehmer generator), so that a scene that scatters things replays the same. */
function seededRandom(): () => number {
  let state = 0x2f6e2b1;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** One run of a scene from time 0. It only goes forwards: to go back is to make another. */
export class Take {
  scene!: Scene;
  engine!: Engine;
  readonly errors: unknown[] = [];
  readonly recorder: Recorder;
  /** How many steps of the scene's script it plays: those that come before the user took over. */
  private stepCount = 0;
  private readonly random = seededRandom();
  private played = 0;

  private constructor(
    private readonly modules: Modules,
    private readonly log: InputLog,
    readonly canvas: Canvas,
  ) {
    this.recorder = new Recorder(modules.tuner, () => this.engine?.time ?? 0);
  }

  static async start(modules: Modules, log: InputLog, canvas: Canvas, options: MountOptions): Promise<Take> {
    const take = new Take(modules, log, canvas);
    take.resume();
    take.scene = await modules.instantiate();
    const { view, width, height, duration, background } = take.scene;
    const { script } = take;
    take.stepCount = script.length;
    take.engine = mount(
      canvas,
      { ...scene({ width, height, duration, background, script }, () => null), view },
      { ...options, clock: 'manual', reducedMotion: false, onError: (error) => take.errors.push(error) },
    ) as Engine;
    return take;
  }

  get script(): Scene['script'] {
    const { takeover } = this.log;
    return this.scene.script.filter(({ at }) => at <= takeover);
  }

  /** Whether it can still become the picture at this time. */
  canReach(time: number): boolean {
    return roundTime(time) >= this.engine.time && this.script.length === this.stepCount;
  }

  /** Runs to a time, and shows only the frame at its end. */
  async seek(time: number): Promise<void> {
    await this.runTo(time);
    this.engine.refresh();
  }

  /** Runs to a time, with the recorded input on the way. */
  async runTo(time: number): Promise<void> {
    this.resume();
    const runTo = (target: number): Promise<void> => runClock(this.engine.pipeline, roundTime(target), true, () => {});
    while (this.log.entries[this.played]?.time <= roundTime(time)) {
      await runTo(this.log.entries[this.played].time);
      this.playDueInput();
    }
    await runTo(time);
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
  resume(): void {
    Math.random = this.random;
    resetLoopGuard();
    this.modules.resume();
    this.recorder.resume();
  }
}
