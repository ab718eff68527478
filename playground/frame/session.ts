import { Color, type MountOptions } from 'kinetree';
import { setTuner } from '../../src/scenes/tunable.js';
import type { Engine } from '../../src/stage/engine.js';
import {
  FRAME_SECONDS,
  MOST_SPANS,
  type Problem,
  type Report,
  type ShowRequest,
  type Stats,
} from '../model/protocol.js';
import { type Input, InputLog, isDeliberate } from './input-log.js';
import { listenToKeys } from './live-keys.js';
import { listenToPointers } from './live-pointers.js';
import { Modules } from './modules.js';
import { OnionSkin } from './onion-skin.js';
import { drawOverlay, layoutFrames, type Marks, repaintedRegions } from './overlay.js';
import { problemOf } from './problems.js';
import { Take } from './take.js';
import { Tuner } from './tuner.js';
import { viewTree } from './view-tree.js';

const SNAPSHOT_SCALE = 2;
/** A step longer than this is a jump, and is taken in two so that the statistics are those of one frame. */
const LONGEST_FRAME = 0.11;

/** A program that has run, and the take of it that is on show. */
interface Showing {
  readonly modules: Modules;
  readonly tuner: Tuner;
  readonly take: Take;
}

/** Makes the frame show what the page asks for, going back by a fresh take whenever it must. */
export class Session {
  private readonly log = new InputLog();
  private readonly onionSkin = new OnionSkin();
  private readonly overlay = Object.assign(document.createElement('canvas'), { id: 'overlay', hidden: true });
  private readonly pressed: ReadonlySet<number>;
  private showing: Showing | undefined;
  private request: ShowRequest | undefined;
  /** What the take on show was made with, apart from its program. */
  private settings = '';
  /** Why the newest program is not the one on show. */
  private rejection: Problem | undefined;
  private lastFrame: { stats: Stats; repainted: Marks['repainted'] } | undefined;
  private isBusy = false;

  constructor(private readonly wake: (isTouched: boolean) => void) {
    document.body.append(this.overlay);
    const engine = (): Engine | undefined => this.showing?.take.engine;
    this.pressed = listenToPointers(engine, (input) => this.receive(input));
    listenToKeys(engine, (input) => this.receive(input));
  }

  async show(request: ShowRequest): Promise<Report> {
    this.request = request;
    this.isBusy = true;
    let failure: Problem | undefined;
    try {
      await this.bringUpToDate(request);
    } catch (error) {
      failure = problemOf(error);
    }
    this.isBusy = false;
    return this.report(request, failure);
  }

  /** A fault outside any stage, such as one in a timeout that the scene set. */
  reportStray(error: unknown): void {
    this.showing?.take.errors.push(error);
    this.wake(false);
  }

  clearInput(): void {
    this.log.entries = [];
    this.settings = '';
  }

  async snapshot(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    if (!this.showing) return undefined;
    const take = this.makeTake(this.showing.modules, new OffscreenCanvas(1, 1), { scale: SNAPSHOT_SCALE });
    try {
      await take.seek(this.showing.take.engine.time);
      return new Uint8Array(await take.engine.toPNG());
    } finally {
      take.dispose();
    }
  }

  private async bringUpToDate({ program, time, tunings, colorScheme, scale, overlays }: ShowRequest): Promise<void> {
    const settings = JSON.stringify([tunings, colorScheme, scale]);
    let isFresh = false;
    if (program) {
      try {
        await this.startOver(new Modules(program), new Tuner(tunings, this.showing?.tuner), time, true);
        [this.rejection, isFresh] = [undefined, true];
      } catch (error) {
        this.rejection = problemOf(error);
      }
    }
    if (!this.showing) return;
    const { modules, tuner, take } = this.showing;
    tuner.tunings = tunings;
    setTuner(tuner.tune);
    const isStale = settings !== this.settings;
    if (!isFresh) await (isStale || !take.canReach(time) ? this.startOver(modules, tuner, time) : this.run(take, time));
    this.settings = settings;
    if (isFresh || isStale || !overlays.onionSkin) this.onionSkin.clear();
    const ghost = (): Take => this.makeTake(modules, new OffscreenCanvas(1, 1), { background: Color.clear });
    if (overlays.onionSkin) await this.onionSkin.seek(time, ghost);
  }

  private makeTake(modules: Modules, canvas: Take['canvas'], options: MountOptions = {}): Take {
    const { colorScheme, scale } = this.request as ShowRequest;
    return new Take(modules, this.log, canvas, { scale, colorScheme, ...options });
  }

  /** Replaces the take on show. A new program that fails on its way to `time` replaces nothing. */
  private async startOver(modules: Modules, tuner: Tuner, time: number, isOnTrial = false): Promise<void> {
    const canvas = Object.assign(document.createElement('canvas'), { className: 'waiting' });
    document.body.prepend(canvas);
    setTuner(tuner.tune);
    let take: Take | undefined;
    try {
      take = this.makeTake(modules, canvas);
      await this.run(take, time);
      if (isOnTrial && take.errors.length > 0) throw take.errors[0];
    } catch (error) {
      take?.dispose();
      canvas.remove();
      throw error;
    }
    const old = this.showing?.take;
    this.showing = { modules, tuner, take };
    old?.dispose();
    canvas.className = 'stage';
  }

  private async run(take: Take, time: number): Promise<void> {
    const { engine } = take;
    const isStill = take === this.showing?.take && Math.abs(time - engine.time) < 1e-9;
    if (time - engine.time > LONGEST_FRAME) await take.seek(time - FRAME_SECONDS);
    const start = performance.now();
    await take.seek(time);
    if (!isStill) {
      const { paintedPixels, ...counts } = engine.stats;
      const paintedShare = paintedPixels / (take.canvas.width * take.canvas.height || 1);
      const stats = { ...counts, paintedShare, cost: performance.now() - start };
      this.lastFrame = { stats, repainted: repaintedRegions(engine) };
    }
    if (this.request?.isPlaying) return;
    // Repainting only the damage can leave other antialiasing, and a still must not depend on the way there.
    engine.screen.clear();
    engine.refresh();
  }

  private receive(input: Input): void {
    if (!this.showing || (!isDeliberate(input) && (this.isBusy || !this.request?.isPlaying))) return;
    const { take } = this.showing;
    this.log.record(take.engine.time, input);
    while (!this.isBusy && take.playDueInput());
    this.wake(isDeliberate(input));
  }

  private report({ overlays, highlighted, wantsTree }: ShowRequest, failure: Problem | undefined): Report {
    const common = { kind: 'shown', isHeld: this.pressed.size > 0, input: this.log.spans } as const;
    if (!this.showing) return { ...common, script: [], problem: this.rejection ?? failure };
    const { take, tuner } = this.showing;
    const { engine, errors } = take;
    const { box } = engine.root;
    const tree = box && (wantsTree || highlighted !== null) ? viewTree(box) : undefined;
    drawOverlay(this.overlay, engine, {
      onionSkin: overlays.onionSkin ? this.onionSkin : undefined,
      frames: overlays.frames ? layoutFrames(engine) : [],
      repainted: (overlays.repaints && this.lastFrame?.repainted) || [],
      highlighted: tree?.find(({ key }) => key === highlighted)?.frame,
    });
    const { width, height, duration } = take.scene;
    return {
      ...common,
      scene: { width, height, duration },
      problem: this.rejection ?? failure ?? (errors.length > 0 ? problemOf(errors[0]) : undefined),
      script: take.script
        .slice(0, MOST_SPANS)
        .map((step) => ({ start: step.at, end: step.at + (('duration' in step && step.duration) || 0) })),
      stats: this.lastFrame?.stats,
      tunables: tuner.takeNews(box),
      tree: wantsTree ? tree : undefined,
    };
  }
}
