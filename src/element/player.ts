import type { MountOptions, Scene, View } from '../index.js';
import type { MountedStage } from '../web/mount.js';
import { isScene, StageSlot } from '../wrappers/stage-slot.js';

/** Pauses and seeks a stage. Its time only runs forwards, so going back takes a new stage. */
export class Player {
  private readonly slot = new StageSlot();
  private source: View | Scene | undefined;
  private options: MountOptions = {};
  private isPaused = false;
  /** The time that has been asked for and not yet reached. */
  private goal: number | undefined;
  private seeking: Promise<void> | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly didEnd: () => void,
  ) {}

  get stage(): MountedStage | null {
    return this.slot.stage;
  }

  get time(): number {
    // A stage at rest has a clock that sleeps.
    return this.goal ?? Math.max(this.stage?.time ?? 0, this.stage?.clock?.now() ?? 0);
  }

  show(source: View | Scene | undefined, options: MountOptions): void {
    const before = this.stage;
    [this.source, this.options] = [source, options];
    this.slot.show(this.canvas, source, options);
    const { stage } = this;
    if (!stage || stage === before) return;
    if (isScene(source)) stage.pipeline.at(source.duration, () => queueMicrotask(() => this.passEnd(stage)));
    if (this.isPaused || this.goal !== undefined) stage.clock?.holdAt(0);
    // A seek may have come before there was anything to show.
    if (this.goal !== undefined) void this.seek(this.goal);
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    if (this.goal === undefined) this.stage?.clock?.holdAt(isPaused ? this.time : null);
  }

  /** Of several seeks in a row, only the last is sure to be shown. */
  seek(time: number): Promise<void> {
    this.stage?.clock?.holdAt(this.stage.time);
    this.goal = time;
    this.seeking ??= Promise.resolve().then(() => this.reachGoal());
    return this.seeking;
  }

  private async reachGoal(): Promise<void> {
    let uncover: (() => void) | undefined;
    try {
      while (this.stage && this.goal !== undefined) {
        const { goal } = this;
        if (goal < this.stage.time - 1e-9) {
          uncover ??= this.cover();
          this.slot.clear();
          this.show(this.source, this.options);
        }
        const { stage } = this;
        await stage.whenLoaded();
        if (stage !== this.stage) continue;
        stage.clock?.holdAt(goal);
        await (stage.clock ? stage.runTo(goal) : stage.advance(Math.max(0, goal - stage.time)));
        if (stage === this.stage) await stage.whenLoaded();
        if (stage === this.stage && goal === this.goal) this.goal = undefined;
      }
    } finally {
      uncover?.();
      this.seeking = undefined;
    }
    this.setPaused(this.isPaused);
  }

  /** Keeps the old picture in sight while a new stage loads its images again. Returns a function that ends that. */
  private cover(): () => void {
    const { canvas } = this;
    const copy = Object.assign(canvas.ownerDocument.createElement('canvas'), {
      width: canvas.width,
      height: canvas.height,
    });
    if (copy.width * copy.height > 0) copy.getContext('2d')?.drawImage(canvas, 0, 0);
    const { offsetWidth: width, offsetHeight: height } = canvas;
    copy.style.cssText = `position:absolute;pointer-events:none;width:${width}px;height:${height}px`;
    canvas.before(copy);
    canvas.style.opacity = '0';
    return () => {
      copy.remove();
      canvas.style.opacity = '';
    };
  }

  /** A seek that passes the end does not count. */
  private passEnd(stage: MountedStage): void {
    if (stage === this.stage && this.goal === undefined) this.didEnd();
  }
}
