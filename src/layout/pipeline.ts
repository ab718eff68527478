import type { Backend } from '../render/canvas/backend.js';
import { DisplayList } from '../render/display-list.js';
import { building, requestCommit } from '../state/scheduler.js';
import type { Animated } from '../tree/animated.js';
import { type Driver, failToSettle, MOST_PASSES, Runtime } from '../tree/runtime.js';
import { Box } from './box.js';
import type { Measurement } from './measurements.js';

/** Something that depends on where boxes end up, and so looks again after each layout. */
export interface Observer {
  observe(): void;
}

function depthOf(box: Box): number {
  let depth = 0;
  for (let at = box.parent; at; at = at.parent) depth++;
  return depth;
}

function runAll(steps: (() => void)[]): void {
  for (const step of steps.splice(0)) step();
}

/** Takes one stage's changes through reconciling, layout and animation to its display list. */
export class Pipeline extends Runtime {
  /** Device pixels per point. */
  scale = 1;
  boxesMeasured = 0;
  /** The latest answer that another box could share. */
  sharedMeasurement: Measurement | null = null;
  readonly display = new DisplayList();
  readonly observers = new Set<Observer>();
  /** Run at the start of each frame in which some box presents. They are given those boxes, and may add more. */
  readonly beforePresent = new Set<(boxes: readonly Box[]) => void>();
  /** Run once, after the present pass has settled. What they change animates from that pass's values, in another. */
  readonly afterSettle: (() => void)[] = [];
  readonly beforeCommit: (() => void)[] = [];
  readonly afterCommit: (() => void)[] = [];
  private readonly services = new Map<unknown, unknown>();
  /** Set when an observer has scrolled something, so that all of them must look again. */
  private hasMovedContent = false;
  /** The containers whose lists of children may have changed. */
  private unsynced: { sync(): void }[] = [];
  private unmeasured: Box[] = [];
  private unplaced: Box[] = [];
  private unpresented: Box[] = [];
  /** The commit after which a box last failed to prepare. It is tried again only after another. */
  private failedIn = -1;

  constructor(
    driver: Driver,
    readonly backend: Backend,
  ) {
    super(driver);
  }

  /** This stage's one instance of a class, made when it is first asked for. */
  service<Service>(Kind: new (pipeline: Pipeline) => Service): Service {
    if (!this.services.has(Kind)) this.services.set(Kind, new Kind(this));
    return this.services.get(Kind) as Service;
  }

  /** The nearest pixel boundary. The nudge keeps a sum that should be exactly half a pixel from rounding down. */
  snap(length: number): number {
    return Math.floor(length * this.scale + 0.5 + 1e-7) / this.scale;
  }

  scheduleSync(container: { sync(): void }): void {
    this.unsynced.push(container);
  }

  scheduleLayout(box: Box): void {
    this.unmeasured.push(box);
    requestCommit(this);
  }

  /** For a box that keeps all its answers, and only puts its children elsewhere. */
  schedulePlacing(box: Box): void {
    this.unplaced.push(box);
  }

  /** For an observer that has moved content without layout, which the other observers must then see. */
  observeAgain(): void {
    this.hasMovedContent = true;
  }

  schedulePresent(box: Box): void {
    this.unpresented.push(box);
  }

  get needsPresent(): boolean {
    return this.unpresented.length > 0;
  }

  private get hasWork(): boolean {
    return this.dirty.length + this.unsynced.length + this.unmeasured.length + this.unplaced.length > 0;
  }

  /** The commit. Each step may make work for an earlier one, and the pass then starts again. */
  protected runPasses(): void {
    runAll(this.beforeCommit);
    for (let pass = 0; ; pass++) {
      if (pass > MOST_PASSES) {
        this.giveUp();
        break;
      }
      if (!this.reconcile()) continue;
      if (!this.layOut()) continue;
      if (!this.observe()) continue;
      if (this.settle()) break;
    }
    while (this.afterCommit.length > 0) runAll(this.afterCommit);
  }

  // Each of the four steps returns whether the next may follow.

  /** Runs the dirty bodies, collects the containers' children, and destroys what has left without a transition. */
  private reconcile(): boolean {
    while (this.dirty.length > 0) this.flushDirty();
    for (const container of this.unsynced.splice(0)) container.sync();
    if (this.dirty.length + this.unsynced.length > 0) return false;
    this.departures.sweep();
    return true;
  }

  /** Measures upwards from each changed box until the answers stop changing, then places downwards from there. */
  private layOut(): boolean {
    const levels: Box[][] = [];
    const add = (box: Box, depth: number): void => {
      levels[depth] ??= [];
      levels[depth].push(box);
    };
    for (const box of this.unmeasured.splice(0)) if (!box.isDestroyed) add(box, depthOf(box));
    for (let depth = levels.length - 1; depth >= 0; depth--) {
      for (const box of levels[depth] ?? []) {
        const { parent } = box;
        if (!box.remeasure() || !parent || parent.needsLayout) continue;
        parent.needsLayout = true;
        add(parent, depth - 1);
      }
    }
    for (const level of levels) if (level) for (const box of level) box.placeAgain();
    for (const box of this.unplaced.splice(0)) if (!box.isDestroyed) box.placeContent();
    return !this.hasWork;
  }

  /** Shows the layout to whatever depends on it, such as geometry readers and lazy stacks. */
  private observe(): boolean {
    this.hasMovedContent = false;
    for (const observer of this.observers) this.guard(null, () => observer.observe());
    return !this.hasWork && !this.hasMovedContent;
  }

  /** Starts the animations of all that has changed. Transitions then take their next phase, which needs another pass. */
  private settle(): boolean {
    this.handMovesDown();
    this.motion.settle();
    if (this.afterSettle.length === 0) return true;
    runAll(this.afterSettle);
    return false;
  }

  /** Outermost first, since a move that is handed down adds to those further in. */
  private handMovesDown(): void {
    const moves = (this.motion.unsettled as Animated[]).filter(
      ({ owner }) => owner instanceof Box && !owner.isDestroyed && owner.traits.isScoped,
    );
    moves.sort((a, b) => depthOf(a.owner as Box) - depthOf(b.owner as Box));
    for (const attribute of moves) (attribute.owner as Box).willSettle(attribute);
  }

  private giveUp(): void {
    for (const node of this.dirty.splice(0)) node.markClean();
    this.guard(null, () => failToSettle('layout'));
    this.motion.settle();
  }

  /** Writes the values shown at the present time into the display list, unless something has failed. */
  present(): void {
    this.motion.step(this.time);
    if (this.needsPresent) for (const step of this.beforePresent) step(this.unpresented);
    const boxes = this.unpresented.filter((box) => !box.isDestroyed);
    this.unpresented = boxes;
    if (this.isStalled || !building(() => boxes.every((box) => this.tryToPrepare(box)))) return;
    this.unpresented = [];
    for (const box of boxes) {
      box.needsPresent = false;
      box.present();
    }
  }

  /** Whether the picture waits for an update that mends a fault. */
  get isStalled(): boolean {
    return this.faulty.size + this.unfinished.size > 0 || this.failedIn === this.commitCount;
  }

  private tryToPrepare(box: Box): boolean {
    try {
      box.prepare();
      return true;
    } catch (error) {
      this.failedIn = this.commitCount;
      this.report(error, box);
      return false;
    }
  }
}
