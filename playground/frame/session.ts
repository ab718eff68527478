import { Color, type MountOptions } from 'kinetree';
import type { Engine } from '../../src/stage/engine.js';
import {
  FRAME_SECONDS,
  lengthOf,
  MOST_SPANS,
  type Problem,
  type Report,
  type ShowRequest,
  type Stats,
} from '../model/protocol.js';
import type { Tunings } from '../model/tuning.js';
import { type Input, InputLog, isDeliberate } from './input-log.js';
import { listenToKeys } from './live-keys.js';
import { listenToPointers } from './live-pointers.js';
import { Modules } from './modules.js';
import { describePicked, outlinesOf, pathAt } from './moved-views.js';
import { OnionSkin } from './onion-skin.js';
import { drawOverlay, layoutFrames, type Marks, repaintedRegions } from './overlay.js';
import { problemOf } from './problems.js';
import type { Recorder } from './recorder.js';
import { Survey } from './survey.js';
import { Take } from './take.js';
import { Tuner } from './tuner.js';
import { viewTree } from './view-tree.js';

const SNAPSHOT_SCALE = 2;
/** A step longer than this is a jump, and is taken in two so that the statistics are those of one frame. */
const LONGEST_FRAME = 0.11;
/** The survey waits for a pause in the input of this many milliseconds. */
const LULL = 250;

/** A program that has run, and the take of it that is on show. */
interface Showing {
  readonly modules: Modules;
  readonly take: Take;
}

/** Makes the frame show what the page asks for, going back by a fresh take whenever it must. */
export class Session {
  private readonly log = new InputLog();
  private readonly onionSkin = new OnionSkin();
  private readonly survey = new Survey();
  private readonly overlay = Object.assign(document.createElement('canvas'), { id: 'overlay', hidden: true });
  private readonly pressed: ReadonlySet<number>;
  private showing: Showing | undefined;
  private request: ShowRequest | undefined;
  /** What the take on show was made with, apart from its program. */
  private settings = '';
  /** Why the newest program is not the one on show. */
  private rejection: Problem | undefined;
  private lastFrame: { stats: Stats; repainted: Marks['repainted'] } | undefined;
  /** The runs that the page has. */
  private told: { recorder: Recorder; version: number } | undefined;
  private pick: { turn: number; path: string | undefined } | undefined;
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
    const take = await this.makeTake(this.showing.modules, new OffscreenCanvas(1, 1), { scale: SNAPSHOT_SCALE });
    try {
      await take.seek(this.showing.take.engine.time);
      return new Uint8Array(await take.engine.toPNG());
    } finally {
      take.dispose();
      this.showing.take.resume();
    }
  }

  private async bringUpToDate({ program, time, tunings, colorScheme, scale, overlays }: ShowRequest): Promise<void> {
    const settingsWith = (used: Tunings): string => JSON.stringify([used, colorScheme, scale]);
    let isFresh = false;
    if (program) {
      try {
        const tuner = new Tuner(tunings, program.sites, this.showing?.modules.tuner);
        await this.startOver(new Modules(program, tuner), time, true);
        [this.rejection, isFresh] = [undefined, true];
      } catch (error) {
        this.rejection = problemOf(error);
      }
    }
    if (!this.showing) return;
    const { modules, take } = this.showing;
    const isStale = settingsWith(tunings) !== this.settings;
    if (!isFresh) {
      modules.tuner.tunings = tunings;
      await (isStale || !take.canReach(time) ? this.startOver(modules, time) : this.run(take, time));
    }
    if (isFresh || isStale) this.survey.restart();
    if (isFresh || isStale || !overlays.onionSkin) this.onionSkin.clear();
    const unseen = (options: MountOptions) => () => this.makeTake(modules, new OffscreenCanvas(1, 1), options);
    if (overlays.onionSkin) await this.onionSkin.seek(time, unseen({ background: Color.clear }));
    if (this.pressed.size === 0)
      await this.survey.advance(unseen({}), lengthOf(this.showing.take.scene.duration, this.log.spans));
    this.showing.take.resume();
    // The tuner drops a tuning whose source has changed, and the page will do the same.
    this.settings = settingsWith(modules.tuner.tunings);
  }

  private makeTake(modules: Modules, canvas: Take['canvas'], options: MountOptions = {}): Promise<Take> {
    const { colorScheme, scale } = this.request as ShowRequest;
    return Take.start(modules, this.log, canvas, { scale, colorScheme, ...options });
  }

  /** Replaces the take on show. A new program that fails on its way to `time` replaces nothing. */
  private async startOver(modules: Modules, time: number, isOnTrial = false): Promise<void> {
    const canvas = Object.assign(document.createElement('canvas'), { className: 'waiting' });
    document.body.prepend(canvas);
    modules.tuner.startOver();
    let take: Take | undefined;
    try {
      take = await this.makeTake(modules, canvas);
      await this.run(take, time);
      if (isOnTrial && take.errors.length > 0) throw take.errors[0];
    } catch (error) {
      take?.dispose();
      canvas.remove();
      throw error;
    }
    const old = this.showing?.take;
    this.showing = { modules, take };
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
    this.survey.restart(LULL);
    while (!this.isBusy && take.playDueInput());
    this.wake(isDeliberate(input));
  }

  /** The runs, if the page does not have them yet. The take on show knows best while the survey is behind it. */
  private newRuns(take: Take): Report['runs'] {
    const { result } = this.survey;
    const isAhead = result && result.until >= take.engine.time && this.pressed.size === 0;
    const recorder = isAhead ? result.recorder : take.recorder;
    if (this.told?.recorder === recorder && this.told.version === recorder.version) return undefined;
    this.told = { recorder, version: recorder.version };
    return recorder.runs;
  }

  private report(
    { overlays, highlighted, wantsTree, pointedAt, pick }: ShowRequest,
    failure: Problem | undefined,
  ): Report {
    const common = {
      kind: 'shown',
      isHeld: this.pressed.size > 0,
      input: this.log.spans,
      isSurveying: this.survey.isBusy,
    } as const;
    if (!this.showing) return { ...common, script: [], problem: this.rejection ?? failure };
    const { take, modules } = this.showing;
    const { engine, errors } = take;
    const { box } = engine.root;
    const tree = box && (wantsTree || highlighted !== null) ? viewTree(box) : undefined;
    const moved = this.survey.result?.moved ?? new Map();
    if (pick?.turn !== this.pick?.turn) this.pick = pick ? { turn: pick.turn, path: pathAt(take, pick) } : undefined;
    const { picked, frame } = this.pick?.path === undefined ? {} : describePicked(this.pick.path, take, moved);
    const row = tree?.find(({ key }) => key === highlighted);
    drawOverlay(this.overlay, engine, {
      onionSkin: overlays.onionSkin ? this.onionSkin : undefined,
      frames: overlays.frames ? layoutFrames(engine) : [],
      repainted: (overlays.repaints && this.lastFrame?.repainted) || [],
      highlighted: pointedAt === null ? [row?.frame ?? frame ?? []].flat() : outlinesOf(pointedAt, take, moved),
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
      tunables: modules.tuner.takeNews(),
      runs: this.newRuns(take),
      picked,
      tree: wantsTree ? tree : undefined,
    };
  }
}
