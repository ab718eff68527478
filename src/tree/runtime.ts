import { fail } from '../errors/fail.js';
import { type Committer, deferHandler, flush, requestCommit } from '../state/scheduler.js';
import { type Appointment, Timetable } from '../state/timetable.js';
import { PLAIN_UPDATE, type Update } from '../state/transaction.js';
import { Departures } from './departures.js';
import type { Scope } from './environment.js';
import { Motion } from './motion.js';
import type { Node } from './node.js';

export const MOST_PASSES = 100;

/** What a runtime needs from the stage that drives it. */
export interface Driver {
  /** Whether time goes on by itself, and so cannot be made to wait. */
  readonly hasRealClock?: boolean;
  /** Called before a commit, so that a clock that has been asleep can catch up. */
  willCommit(): void;
  /** There is something new to show or to wait for. */
  wake(): void;
  report(error: unknown): void;
}

/** A node that changes with time itself, and so runs before every frame and every timed event. */
export interface Ticker {
  /** Whether it may be moving what is inside it. */
  readonly isMoving?: boolean;
  tick(): void;
}

/** Adds the name of the nearest view to an error, which keeps its stack. */
function blame(error: unknown, node: Node | null): unknown {
  while (node && !node.viewName) node = node.owner;
  if (node && error instanceof Error && !error.message.includes('\n  in ')) {
    const { message, stack } = error;
    const blamed = `${message}\n  in ${node.viewName}`;
    // Reflect.set, since a DOMException's message is read-only.
    if (Reflect.set(error, 'message', blamed)) error.stack = stack?.replace(message, () => blamed);
  }
  return error;
}

/** Everything that the nodes of one stage share: its time, its dirty nodes and its faults. */
export abstract class Runtime implements Committer, Scope {
  /** In seconds. It never goes back, and stands still during a commit. */
  time = 0;
  commitCount = 0;
  /** What `motion.passCount` was when the latest commit began. */
  commitStartPass = 0;
  bodiesRun = 0;
  /** How many `.task` functions have begun and not ended. While there are any, the clock lets them run between steps. */
  runningTasks = 0;
  /** Set once any view is laid out right to left. Until then, nothing looks its direction up. */
  hasRightToLeft = false;
  /** Likewise for lazy containers. */
  hasLazyContainers = false;
  readonly timetable = new Timetable();
  readonly motion: Motion = new Motion(this);
  readonly departures = new Departures();
  readonly tickers = new Set<Ticker>();
  /** The images and fonts that are on their way. */
  readonly loads = new Set<Promise<unknown>>();
  /** Those of the loads that a manual clock waits for even in a page. */
  readonly codeLoads = new Set<Promise<unknown>>();
  /** Nodes whose last run threw. While there is one, the stage keeps its last good picture. */
  readonly faulty = new Set<Node>();
  /** Nodes that were refused children for nesting too deep. They try again in the next commit. */
  readonly unfinished = new Set<Node>();
  protected dirty: Node[] = [];
  /** The dirty nodes that only time has changed. They run even while they are leaving. */
  private readonly ticked = new Set<Node>();
  /** The transaction of the commit that is under way. */
  private update = PLAIN_UPDATE;
  private hasDestroyedNodes = false;

  constructor(readonly driver: Driver) {}

  /** Runs the dirty nodes and whatever follows from them, until nothing is left to do. */
  protected abstract runPasses(): void;

  /** The root's transaction. */
  resolve(): Update {
    return this.update;
  }

  commit(update: Update): void {
    this.driver.willCommit();
    this.update = update;
    this.commitCount++;
    this.commitStartPass = this.motion.passCount;
    for (const node of this.unfinished) node.markDirty();
    this.unfinished.clear();
    this.guard(null, () => this.runPasses());
    this.update = PLAIN_UPDATE;
    this.motion.finishCommit(this.hasDestroyedNodes);
    this.hasDestroyedNodes = false;
    this.driver.wake();
  }

  schedule(node: Node): void {
    this.dirty.push(node);
    requestCommit(this);
  }

  /** Marks a node dirty for the passing of time alone. */
  scheduleTick(node: Node): void {
    if (!node.isDirty) this.ticked.add(node);
    node.markDirty();
  }

  /** Updates the dirty nodes, owners first, since an owner may update or remove what it holds. */
  protected flushDirty(): void {
    const levels: Node[][] = [];
    for (const node of this.dirty.splice(0)) {
      let depth = 0;
      for (let at = node.owner; at; at = at.owner) depth++;
      levels[depth] ??= [];
      levels[depth].push(node);
    }
    levels.forEach((nodes) => {
      for (let at = 0; at < nodes.length; at++) {
        const node = nodes[at];
        // A leaving view must not see the state that removed it, but it goes on moving with time.
        const mayRun = (this.ticked.size > 0 && this.ticked.delete(node)) || !this.departures.around(node);
        if (mayRun && node.isDirty) node.receive(node.element);
      }
    });
  }

  forget(node: Node): void {
    this.faulty.delete(node);
    if (!this.hasDestroyedNodes) requestCommit(this);
    this.hasDestroyedNodes = true;
  }

  /** Moves to a later time, and brings whatever depends on time alone up to date. */
  moveTo(time: number): void {
    if (!(time > this.time)) return;
    this.time = time;
    for (const ticker of this.tickers) ticker.tick();
    flush();
  }

  /** Books an action on the stage's clock. */
  at(due: number, action: () => void): Appointment {
    const appointment = this.timetable.add(Math.max(due, this.time), action);
    this.driver.wake();
    return appointment;
  }

  report(error: unknown, node: Node | null): void {
    this.driver.report(blame(error, node));
  }

  /** Runs users' code. If it throws, the error is reported and the result is undefined. */
  guard<Result>(node: Node | null, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.report(error, node);
      return undefined;
    }
  }

  /** Runs users' code that the picture depends on. The node counts as faulty until a run succeeds. */
  attempt<Owner extends Node, Result>(node: Owner, work: (this: Owner) => Result): Result | undefined {
    try {
      const result = work.call(node);
      if (this.faulty.size > 0) this.faulty.delete(node);
      return result;
    } catch (error) {
      this.faulty.add(node);
      this.report(error, node);
      return undefined;
    }
  }

  /** Runs a handler, and reports its failure even if it is async. */
  handle(node: Node | null, handler: () => unknown): void {
    const result = this.guard(node, handler);
    if (result instanceof Promise) result.catch((error: unknown) => this.report(error, node));
  }

  /** Runs a handler once the commit is over. */
  defer(node: Node, call: string, handler: () => unknown): void {
    deferHandler((generation) => this.handle(node, generation > MOST_PASSES ? () => failToSettle(call) : handler));
  }

  /** Makes a headless stage wait for a load. The promise must not reject. */
  waitFor(load: Promise<unknown>): void {
    this.loads.add(load);
    void load.then(() => this.loads.delete(load));
  }

  /** Makes a manual clock wait too, so that what it shows does not depend on the network. */
  waitForCode(load: Promise<unknown>): void {
    this.waitFor(load);
    if (this.driver.hasRealClock) return;
    this.codeLoads.add(load);
    void load.then(() => this.codeLoads.delete(load));
  }
}

export function failToSettle(call: string): never {
  return fail(
    call,
    `the update has not settled after ${MOST_PASSES} passes`,
    'Break the loop in which each change causes the next',
  );
}
