import { Animation, type Spring } from 'kinetree';
import type { TunableRange } from '../../src/scenes/tunable.js';
import { toComponents } from '../model/keyframe-data.js';
import { carryOver, isSame, merge } from '../model/merge.js';
import { MOST_PLACES, MOST_TUNABLES, type Program, readTunable, type Tunable } from '../model/protocol.js';
import { figuresOf } from '../model/spring-data.js';
import { type Tunings, tuningFor, withTuning } from '../model/tuning.js';
import { copyOf } from './engine-watch.js';
import { isAnimation, isSpring, revive, samplesOf, tracksIn, tuningOf } from './tuned-values.js';

/** A call whose first argument is neither missing nor an object of options. */
const TAKES_A_VALUE = /^[^(]*\([^{)]/;

/** Answers one program's `tunable` calls and its sites, and lists what they have given. */
export class Tuner {
  private readonly seen = new Map<string, Tunable>();
  /** What was last known under each name, from earlier programs too. */
  private readonly known: Map<string, Tunable>;
  /** The names that have been met since the scene was last started over, each with its answers so far. */
  private readonly answers = new Map<string, WeakMap<object, unknown>>();
  /** Whose each animation's base is, and each keyframe. */
  private readonly origins = new WeakMap<object, { name: string; track?: number }>();
  /** The site that gave each value. */
  private readonly outputs = new WeakMap<object, string>();
  private argument: { key: string; value: unknown } | undefined;
  private lastSpring: { name: string; spring: Spring } | undefined;
  private hasNews = true;

  constructor(
    public tunings: Tunings,
    private readonly sites: Program['sites'],
    before?: Tuner,
  ) {
    this.known = new Map(before?.known);
  }

  /** A value may depend on another's tuning, so each is looked at afresh when the scene starts over. */
  startOver(): void {
    this.answers.clear();
  }

  /** Answers `tunable`. Every call of one name gets the whole of its tuning. */
  readonly tune = (name: string, value: unknown, range: TunableRange): unknown => {
    const output = this.outputs.get(Object(value));
    const key = output ?? (this.argument?.value === value ? this.argument?.key : undefined);
    this.argument = undefined;
    try {
      this.meet(name, value, { label: name, ...range, code: output && this.sites[output].code, hasRun: true });
      if (key) this.addPlace(name, key, value);
    } catch (error) {
      throw new Error(
        `tunable: '${name}' cannot be tuned, since ${(error as Error).message}. Pass the value directly.`,
      );
    }
    return this.answer(name, value, false);
  };

  /** Sees what an expression of the source has given, and returns the value to use. */
  readonly site = (key: string, ...given: unknown[]): unknown => {
    const { kind, label, code } = this.sites[key];
    const value = kind === 'default' ? Animation.default : given[0];
    const spring = this.lastSpring;
    this.lastSpring = undefined;
    if (kind === 'argument') this.argument = { key, value };
    // Another library may have an `Animation` or a `Spring` too.
    const isOurs = kind === 'keyframes' || (kind === 'spring' ? isSpring(value) : isAnimation(value));
    if (kind === 'argument' || !isOurs) return value;
    if (spring && isAnimation(value) && TAKES_A_VALUE.test(code) && isOnly(spring.spring, value))
      return this.marked(spring.name, value);
    try {
      this.meet(key, value, { label, code, hasRun: false });
      this.addPlace(key, key, value);
    } catch {
      // What is beyond a tuning's limits plays as it is written.
      return value;
    }
    const result = this.answer(key, value, true);
    this.outputs.set(result as object, key);
    return result;
  };

  /** Returns the name of the animation, unless the library made it. */
  noteRun(animation: Animation): string | undefined {
    const name = this.origins.get(animation.definition.base)?.name;
    if (name !== undefined) this.update(name, { hasRun: true });
    return name;
  }

  /** Returns their names. Keyframes do not say where they start, but what plays them does. */
  noteKeyframes(keyframes: unknown, start: unknown): string[] {
    const names = new Set<string>();
    for (const { track, from } of tracksIn(keyframes, start)) {
      for (const keyframe of track) {
        const origin = this.origins.get(keyframe);
        const tunable = origin && this.seen.get(origin.name);
        if (tunable?.written.kind !== 'keyframes') continue;
        names.add(tunable.name);
        const { tracks } = tunable.written;
        const startOf = (index: number): readonly number[] => {
          const known = tunable.starts?.[index] ?? [];
          const isNew = known.length === 0 && index === origin?.track && keyframe === track[0] && from !== undefined;
          return isNew ? toComponents(tracks[index], from).filter(Number.isFinite) : known;
        };
        this.update(tunable.name, { hasRun: true, starts: tracks.map((_, index) => startOf(index)) });
      }
    }
    return [...names];
  }

  /** The list, if it has changed since it was last taken. */
  takeNews(): Tunable[] | undefined {
    if (!this.hasNews) return undefined;
    this.hasNews = false;
    return [...this.seen.values()];
  }

  private meet(name: string, value: unknown, details: Partial<Tunable>): void {
    if (this.answers.has(name)) return;
    const old = this.seen.get(name);
    const isFull = !old && this.seen.size >= (details.hasRun ? MOST_TUNABLES : MOST_TUNABLES / 2);
    const written = isFull || (old && old.code === undefined) ? undefined : tuningOf(value);
    if (written && !isSame(written, old?.written)) {
      const fields = { name, written, places: [], isSpring: isSpring(value), samples: samplesOf(value) };
      const now = readTunable({ ...fields, ...details, hasRun: details.hasRun || (old?.hasRun ?? false) }, 'it');
      const tuning = tuningFor(this.tunings, name);
      if (tuning) this.tunings = withTuning(this.tunings, name, carryOver(tuning, this.known.get(name), now));
      this.seen.set(name, now);
      this.known.set(name, now);
      this.hasNews = true;
    }
    this.answers.set(name, new WeakMap());
  }

  private addPlace(name: string, key: string, value: unknown): void {
    const tunable = this.seen.get(name);
    if (!tunable || tunable.places.length >= MOST_PLACES || tunable.places.some((one) => one.key === key)) return;
    const { file, line } = this.sites[key];
    const places = [...tunable.places, { key, file, line, written: tuningOf(value) }];
    this.update(name, { places: readTunable({ ...tunable, places }, 'it').places });
  }

  private update(name: string, change: Partial<Tunable>): void {
    const tunable = this.seen.get(name);
    if (!tunable || Object.entries(change).every(([key, value]) => isSame(value, tunable[key as keyof Tunable])))
      return;
    this.seen.set(name, { ...tunable, ...change });
    this.hasNews = true;
  }

  /** The same value gets the same answer, so that a view that is handed it sees no change. */
  private answer(name: string, value: unknown, keepsDifferences: boolean): unknown {
    const answers = this.answers.get(name) as WeakMap<object, unknown>;
    const isReusable = isAnimation(value) || isSpring(value);
    if (isReusable && answers.has(value)) return answers.get(value);
    const written = this.seen.get(name)?.written;
    const tuning = tuningFor(this.tunings, name);
    let result = value;
    if (written && tuning?.kind === written.kind) {
      const merged = keepsDifferences ? merge(tuning, written, tuningOf(value)) : tuning;
      result = revive(merged, value, keepsDifferences && merged.kind === 'animation' ? merged.modifiers : undefined);
    }
    if (written) result = this.marked(name, result);
    if (isReusable) answers.set(value, result);
    return result;
  }

  /** The value, made such that its use can be traced to the name. */
  private marked(name: string, value: unknown): unknown {
    if (isAnimation(value)) {
      const copy = copyOf(value);
      this.origins.set(copy.definition.base, { name });
      return copy;
    }
    if (isSpring(value)) {
      const get = (spring: Spring, key: string | symbol): unknown => {
        this.lastSpring = { name, spring };
        this.update(name, { hasRun: true });
        return Reflect.get(spring, key);
      };
      return new Proxy(value, { get });
    }
    for (const [index, { track }] of tracksIn(value).entries())
      for (const keyframe of track) this.origins.set(Object(keyframe), { name, track: index });
    return value;
  }
}

/** Whether an animation is this spring and no more, and so is tuned where the spring is made. */
function isOnly(spring: Spring, animation: Animation): boolean {
  const tuning = tuningOf(animation);
  if (tuning.kind !== 'animation' || tuning.modifiers.length > 0 || !('spring' in tuning.base)) return false;
  return Math.abs(figuresOf(tuning.base.spring).duration - spring.response) < 1e-6;
}
