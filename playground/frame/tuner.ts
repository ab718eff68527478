import { Animation, type CustomAnimation } from 'kinetree';
import { animationRule } from '../../src/motion/animation.js';
import type { TunableRange } from '../../src/scenes/tunable.js';
import type { Node } from '../../src/tree/node.js';
import { animationData, toAnimation } from '../model/animation-data.js';
import { keyframesData, toComponents, toKeyframes } from '../model/keyframe-data.js';
import { MOST_TUNABLES, readTunable, SAMPLING, type Tunable } from '../model/protocol.js';
import { type Tuning, type Tunings, tuningFor } from '../model/tuning.js';

function customOf(value: unknown): CustomAnimation | undefined {
  const base = (value as Partial<Animation>).definition?.base;
  return base?.kind === 'custom' ? base.animation : undefined;
}

function samplesOf(custom: CustomAnimation): number[] {
  const [animation, samples] = [Animation(custom), [] as number[]];
  while (samples.length < SAMPLING.most) {
    const shown = animation.animate([1], samples.length / SAMPLING.perSecond);
    if (!shown) break;
    samples.push(shown[0]);
  }
  return samples;
}

function tuningOf(value: unknown): Tuning {
  if (typeof value === 'number') return { kind: 'number', value };
  return animationRule.accepts(value) ? animationData(value as Animation) : keyframesData(value);
}

function describe(name: string, value: unknown, range: TunableRange): Tunable {
  const custom = customOf(value);
  try {
    return readTunable({ name, written: tuningOf(value), ...range, samples: custom && samplesOf(custom) }, 'it');
  } catch (error) {
    throw new Error(`tunable: '${name}' cannot be tuned, since ${(error as Error).message}. Pass the value directly.`);
  }
}

/** Answers one program's `tunable` calls, and lists what it has asked for. */
export class Tuner {
  private readonly seen = new Map<string, Tunable>();
  /** The name of each set of keyframes that has been handed out. */
  private readonly names = new WeakMap<object, string>();
  private hasNews = true;

  /** `before` is what the previous program wrote. Where the source now says otherwise, the source wins. */
  constructor(
    public tunings: Tunings,
    private before?: Tuner,
  ) {}

  readonly tune = (name: string, value: unknown, range: TunableRange): unknown => {
    if (!this.seen.has(name) && this.seen.size < MOST_TUNABLES) {
      this.seen.set(name, describe(name, value, range));
      this.hasNews = true;
    }
    const written = this.seen.get(name)?.written;
    const old = this.before?.seen.get(name)?.written;
    const isRewritten = old !== undefined && JSON.stringify(old) !== JSON.stringify(written);
    const tuning = isRewritten ? undefined : tuningFor(this.tunings, name);
    const result = tuning && tuning.kind === written?.kind ? this.revive(tuning, value) : value;
    if (written?.kind === 'keyframes') this.names.set(result as object, name);
    return result;
  };

  /** The list, if it has changed since it was last taken. */
  takeNews(root: Node | undefined): Tunable[] | undefined {
    this.before = undefined;
    if (!this.hasNews) return undefined;
    this.hasNews = false;
    root?.walk((node) => this.noteStarts(node));
    return [...this.seen.values()];
  }

  private revive(tuning: Tuning, value: unknown): unknown {
    if (tuning.kind === 'number') return tuning.value;
    return tuning.kind === 'animation' ? toAnimation(tuning, customOf(value)) : toKeyframes(tuning, value);
  }

  /** Keyframes do not say where they start, but the animator that was given them does. */
  private noteStarts(node: Node): void {
    const { keyframes, initialValue } = Object(node.props);
    const tunable = this.seen.get(this.names.get(keyframes) ?? '');
    if (tunable?.written.kind !== 'keyframes' || initialValue === undefined) return;
    const starts = tunable.written.tracks.map((track) => {
      const start = track.path.reduce((value, key) => value?.[key], initialValue);
      return start === undefined ? [] : toComponents(track, start).filter(Number.isFinite);
    });
    this.seen.set(tunable.name, { ...tunable, starts });
  }
}
