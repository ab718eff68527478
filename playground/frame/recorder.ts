import type { Animation } from 'kinetree';
import { totalDuration } from '../../src/motion/timing.js';
import type { Node } from '../../src/tree/node.js';
import { MOST_RUNS, type Run } from '../model/protocol.js';
import { watchEngine } from './engine-watch.js';
import type { Tuner } from './tuner.js';

/** A stagger over thousands of views must leave room for the other lanes. */
const MOST_RUNS_IN_A_LANE = 250;
const LATEST = 1e6;
/** What ends within this many seconds of the next start has not been cut short. */
const MOMENT = 1e-6;

type OpenRun = { -readonly [Key in keyof Run]: Run[Key] };

const bounded = (seconds: number): number => Math.max(0, Math.min(seconds, LATEST)) || 0;

function repeatsOf({ definition: { modifiers } }: Animation, pass: number): Run['repeats'] {
  const once = modifiers.filter(({ kind }) => kind !== 'repeat');
  const inner = modifiers.findIndex(({ kind }) => kind === 'repeat');
  const speeds = modifiers.slice(inner).filter(({ kind }) => kind === 'speed');
  const period = totalDuration(speeds, totalDuration(modifiers, pass, inner));
  return period > 0 ? { first: bounded(totalDuration(once, pass)), period: bounded(period) } : undefined;
}

/** The recorder of the take that is running, and that of each stage that has been heard from. */
let current: Recorder | undefined;
const recorders = new WeakMap<object, Recorder>();

/** A stage animates before its take has got hold of it, so it is taken to be the running take's. */
function recorderOf(owner?: Node): Recorder | undefined {
  if (owner && current && !recorders.has(owner.runtime)) recorders.set(owner.runtime, current);
  return owner ? recorders.get(owner.runtime) : current;
}

watchEngine({
  animated: (animation, length, passLength, channel, owner) =>
    recorderOf(owner)?.animated(animation, length, passLength, channel, owner),
  played: (keyframes, from, length, loops, owner) => recorderOf(owner)?.played(keyframes, from, length, loops, owner),
  stopped: (channel, owner) => recorderOf(owner)?.interrupt(channel, owner.runtime.time),
  sampled: (animation) => current?.tuner.noteRun(animation),
});

/** Notes the animations that one take runs, and the views that they move. */
export class Recorder {
  /** By the name of the animation. */
  readonly owners = new Map<string, Set<Node>>();
  /** Goes up with each change to the runs. */
  version = 0;
  private readonly groups = new Map<string, OpenRun>();
  private readonly counts = new Map<string, number>();
  private readonly running = new WeakMap<object, { runs: OpenRun[]; end: number }>();

  constructor(
    readonly tuner: Tuner,
    private readonly now: () => number,
  ) {}

  get runs(): Run[] {
    return [...this.groups.values()];
  }

  /** Takes are run in turn. */
  resume(): void {
    current = this;
  }

  animated(animation: Animation, length: number, passLength: () => number, channel: object, owner?: Node): void {
    const { modifiers } = animation.definition;
    const once = modifiers.filter(({ kind }) => kind !== 'repeat');
    const repeats = (): Run['repeats'] =>
      once.length < modifiers.length ? repeatsOf(animation, passLength()) : undefined;
    this.start([this.tuner.noteRun(animation) ?? ''], bounded(totalDuration(once, 0)), length, repeats, channel, owner);
  }

  played(keyframes: unknown, from: unknown, length: number, loops: boolean, owner: Node): void {
    const names = this.tuner.noteKeyframes(keyframes, from);
    const repeats = loops && length > 0 ? { first: bounded(length), period: bounded(length) } : undefined;
    this.start(names.length > 0 ? names : [''], 0, repeats ? Infinity : length, () => repeats, owner, owner);
  }

  interrupt(channel: object, time: number): void {
    const { runs = [], end = 0 } = this.running.get(channel) ?? {};
    this.running.delete(channel);
    if (end <= time + MOMENT) return;
    for (const run of runs) if (time > run.start) run.interrupted ??= bounded(time);
    this.version++;
  }

  private start(
    names: string[],
    delay: number,
    length: number,
    repeats: () => Run['repeats'],
    channel: object,
    owner?: Node,
  ): void {
    const start = bounded(owner?.runtime.time ?? this.now());
    this.interrupt(channel, start);
    const end = length === Infinity ? undefined : bounded(start + length);
    const runs = names.flatMap((name) => {
      if (owner) this.owners.set(name, (this.owners.get(name) ?? new Set()).add(owner));
      const [key, count] = [`${start} ${delay} ${name}`, this.counts.get(name) ?? 0];
      const run = this.groups.get(key);
      // Springs that start together end apart, by how far each has to go.
      if (run)
        return Object.assign(run, {
          end: end === undefined || run.end === undefined ? undefined : Math.max(end, run.end),
        });
      if (count >= MOST_RUNS_IN_A_LANE || this.groups.size >= MOST_RUNS) return [];
      this.counts.set(name, count + 1);
      return this.groups.set(key, { name, start, delay, end, repeats: repeats() }).get(key) as OpenRun;
    });
    this.running.set(channel, { runs, end: start + length });
    this.version++;
  }
}
