import { check, checkOptions } from '../errors/check.js';
import { describe, fail } from '../errors/fail.js';
import { boolean, finite, instanceOf, nonNegative, oneOf, string } from '../errors/rules.js';
import { type Point, pointRule, XY_RULES } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { Router } from '../input/router.js';
import { SemanticsTree } from '../input/semantics.js';
import { shownRect } from '../layout/coordinates.js';
import { Identifiers } from '../layout/identifiers.js';
import { Pipeline } from '../layout/pipeline.js';
import { checkPixelSize } from '../render/limits.js';
import type { Pixels } from '../render/software/pixels.js';
import { flush, isBuilding } from '../state/scheduler.js';
import { roundTime } from '../state/timetable.js';
import { listenForFonts } from '../text/font-events.js';
import { Element } from '../tree/element.js';
import type { Driver } from '../tree/runtime.js';
import { sameValue } from '../tree/same-value.js';
import type { Host, Viewport } from './host.js';
import { Root } from './root.js';
import { quiesce, runClock } from './run-clock.js';
import { pixelBounds, Screen } from './screen.js';
import type { Bytes, PointerOptions, Stage, StageStats } from './stage.js';

const POINTER_RULES = { id: finite, kind: oneOf('mouse', 'touch', 'pen'), altKey: boolean };

export function checkViewport(call: string, viewport: Viewport): Viewport {
  const { width, height } = pixelBounds(viewport);
  checkPixelSize(call, 'the stage', width, height, 'Use a smaller size or scale');
  return viewport;
}

/** The one implementation of a stage. Hosts differ only in what they plug into it. */
export class Engine implements Stage, Driver {
  readonly pipeline: Pipeline;
  readonly screen: Screen;
  readonly router: Router;
  readonly semantics: SemanticsTree;
  readonly root: Root;
  isDisposed = false;
  /** The sum of all advances, unrounded, so that many small steps add up to one large one. */
  private requested = 0;
  /** How many runs of the clock are under way. */
  private runs = 0;
  private hasCaptured = false;
  private presentedAt = -1;
  private errors: unknown[] = [];
  private readonly stopListening: () => void;

  constructor(
    private readonly host: Host,
    viewport: Viewport,
    view: Element,
  ) {
    this.pipeline = new Pipeline(this, host.backend);
    this.screen = new Screen(host, this.pipeline, viewport);
    this.router = this.pipeline.service(Router);
    this.semantics = this.pipeline.service(SemanticsTree);
    this.root = new Root(this.pipeline, viewport, view);
    this.stopListening = listenForFonts((loaded) => this.pipeline.waitFor(loaded.then(() => this.root.fontsChanged())));
  }

  get time(): number {
    return this.pipeline.time;
  }

  get width(): number {
    return this.screen.viewport.width;
  }

  get height(): number {
    return this.screen.viewport.height;
  }

  get stats(): StageStats {
    return this.screen.stats;
  }

  get isIdle(): boolean {
    flush();
    const { pipeline } = this;
    if (this.isDisposed || pipeline.isStalled) return true;
    return !(pipeline.motion.isMoving || pipeline.tickers.size > 0 || this.needsFrame);
  }

  get hasRealClock(): boolean {
    return this.host.now !== undefined;
  }

  private get needsFrame(): boolean {
    return this.pipeline.needsPresent || this.pipeline.display.needsFlush || this.screen.needsFullRepaint;
  }

  /** A real clock that has slept catches up, but never past an appointment: those belong to the frame loop. */
  catchUp(): void {
    const now = this.host.now?.();
    if (now !== undefined && this.runs === 0)
      this.pipeline.moveTo(Math.min(roundTime(now), this.pipeline.timetable.nextDue));
  }

  willCommit(): void {
    if (!this.pipeline.motion.isMoving && this.pipeline.tickers.size === 0) this.catchUp();
  }

  wake(): void {
    if (!this.isDisposed) this.host.wake?.();
  }

  report(error: unknown): void {
    if (this.host.report) this.host.report(error);
    else if (this.isDisposed) console.error(error);
    else this.errors.push(error);
  }

  /** Builds the tree and shows it at time 0, however long a real clock says that took. */
  showStart(): void {
    this.runs++;
    this.refresh();
    this.runs--;
  }

  /** Runs the clock to a time and shows the frame there. */
  runTo(time: number): Promise<void> {
    this.runs++;
    return runClock(this.pipeline, roundTime(time), !this.host.surface, () => {
      this.runs--;
      this.showFrame();
    });
  }

  async advance(seconds: number): Promise<void> {
    this.checkUsable('stage.advance');
    if (this.hasRealClock)
      fail('stage.advance', 'this stage runs on the real clock', "Mount it with { clock: 'manual' }");
    this.requested += check('stage.advance', 'the step', seconds, nonNegative);
    await this.runTo(this.requested);
    if (this.hasCaptured) await this.pause();
    this.throwReported();
  }

  async whenLoaded(): Promise<void> {
    this.checkUsable('stage.whenLoaded');
    this.host.findLoads?.();
    flush();
    await quiesce(this.pipeline, true);
    this.refresh();
    this.throwReported();
  }

  setView(view: Element): void {
    this.checkUsable('stage.setView');
    this.root.change(this.screen.viewport, check('stage.setView', 'the view', view, instanceOf(Element, 'a view')));
  }

  setViewport(viewport: Viewport): void {
    if (sameValue(viewport, this.screen.viewport)) return;
    this.screen.viewport = checkViewport('mount', viewport);
    this.screen.needsFullRepaint = true;
    this.root.change(viewport);
  }

  /** Shows what has changed since the last frame, without moving time. */
  refresh(): void {
    flush();
    if (this.presentedAt !== this.time || this.needsFrame) this.showFrame();
  }

  pixels(): Pixels {
    this.checkUsable('stage.pixels');
    this.refresh();
    const earlier = this.errors.length;
    const pixels = this.screen.capture();
    this.hasCaptured = true;
    this.throwReported(earlier);
    return pixels;
  }

  async toPNG(): Promise<Bytes> {
    if (!this.host.surface) await this.whenLoaded();
    return this.encode();
  }

  protected async encode(): Promise<Bytes> {
    const pixels = this.pixels();
    if (pixels.data.length === 0)
      fail('stage.toPNG', `the stage is ${this.width} × ${this.height}, and a PNG cannot be empty`, 'Give it a size');
    await this.pause();
    return this.host.encodePNG(pixels);
  }

  frameOf(id: string): Rect {
    this.checkUsable('stage.frameOf');
    flush();
    const box = this.pipeline.service(Identifiers).find(id);
    return box
      ? shownRect(box)
      : fail(
          'stage.frameOf',
          `no view has the identifier ${describe(id)}`,
          'Give it one with .accessibilityIdentifier()',
        );
  }

  /** Runs an input event against the picture as it is now. */
  input<Result>(call: string, dispatch: () => Result): Result {
    this.checkUsable(call);
    flush();
    this.catchUp();
    // Hit tests read the drawings, but a frame's statistics and damage wait for the frame.
    this.pipeline.present();
    const result = dispatch();
    flush();
    return result;
  }

  tap(point: Point): void {
    check('stage.tap', 'the point', point, pointRule);
    for (const event of ['down', 'up'] as const) this.pointer(event, point, { kind: 'touch' });
  }

  pointer(event: 'down' | 'move' | 'up' | 'cancel', point: Point, options: PointerOptions = {}): void {
    const call = 'stage.pointer';
    check(call, 'the event', event, oneOf('down', 'move', 'up', 'cancel'));
    const { x, y } = check(call, 'the point', point, pointRule);
    const { id = 0, kind = 'mouse', altKey = false } = checkOptions(call, options, POINTER_RULES);
    this.input(call, () => {
      const { router } = this;
      const start = { x, y };
      if (kind !== 'touch') router.hover(event === 'cancel' ? null : point);
      if (event === 'down') {
        if (kind !== 'touch') this.semantics.focusWithin(router.pathAt(start));
        router.down({ id, start, point: start, isTouch: kind === 'touch', isMirrored: altKey });
      } else if (event !== 'cancel') router.move(id, start);
      if (event === 'up' || event === 'cancel') router.end(id, event);
    });
  }

  scroll(point: Point, delta: { x?: number; y?: number }): void {
    check('stage.scroll', 'the point', point, pointRule);
    const { x = 0, y = 0 } = checkOptions('stage.scroll', delta, XY_RULES);
    this.input('stage.scroll', () => this.router.scroll(point, { x, y }));
  }

  key(key: string): void {
    this.input('stage.key', () => this.semantics.press(check('stage.key', 'the key', key, string)));
  }

  type(text: string): void {
    if (this.input('stage.type', () => this.semantics.type(check('stage.type', 'the text', text, string)))) return;
    fail('stage.type', `no text field has the focus to take ${describe(text)}`, "Tap one first, or press 'Tab'");
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.checkUsable('stage.dispose');
    this.isDisposed = true;
    this.stopListening();
    this.root.destroy();
    this.pipeline.timetable.clear();
    this.screen.clear();
    this.host.dispose?.();
    for (const error of this.errors.splice(0)) console.error(error);
  }

  private pause(): Promise<void> | undefined {
    this.hasCaptured = false;
    return this.host.pause?.();
  }

  private showFrame(): void {
    if (this.isDisposed) return;
    this.presentedAt = this.time;
    this.pipeline.guard(null, () => this.screen.showFrame());
  }

  private throwReported(from = 0): void {
    const errors = this.errors.splice(from);
    const messages = new Set(errors.map((error) => (error instanceof Error ? error.message : String(error))));
    if (messages.size > 1) throw new AggregateError(errors, [...messages].slice(0, 5).join('\n'));
    if (errors.length > 0) throw errors[0];
  }

  private checkUsable(call: string): void {
    if (this.isDisposed) fail(call, 'the stage has been disposed', 'Make a new one');
    if (isBuilding()) fail(call, 'it was called inside a body', 'Call it from a handler, or from outside the views');
  }
}
