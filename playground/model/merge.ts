// One expression may give many values, as in `.delay(index * 0.1)`. A tuning changes only what it differs in from the
// first of them, so the rest keep their differences.
import { isNeutral } from './animation-data.js';
import type { Tunable } from './protocol.js';
import type { AnimationTuning, BaseData, ModifierData, Tuning } from './tuning.js';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Equality of plain data, whatever the order of its keys. */
export const isSame = (a: unknown, b: unknown): boolean =>
  isObject(a) && isObject(b) ? Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key])) : a === b;

/** The index in `others` of the modifier that is the same one of its kind, or -1. */
export function counterpart(
  modifiers: readonly ModifierData[],
  index: number,
  others: readonly ModifierData[],
): number {
  const { kind } = modifiers[index];
  const rank = modifiers.slice(0, index).filter((one) => one.kind === kind).length;
  return others.flatMap((one, at) => (one.kind === kind ? [at] : []))[rank] ?? -1;
}

function mergeData<Data>(tuned: Data, written: unknown, current: unknown): Data {
  if (isSame(tuned, written)) return current as Data;
  if (!(isObject(tuned) && isObject(written) && isObject(current))) return tuned;
  if (tuned.kind !== written.kind || tuned.kind !== current.kind) return tuned;
  if (Array.isArray(tuned) && Array.isArray(current))
    return current.map((item, index) =>
      index in tuned ? mergeData(tuned[index], written[index], item) : item,
    ) as Data;
  const keys = Object.keys({ ...tuned, ...current });
  return Object.fromEntries(keys.map((key) => [key, mergeData(tuned[key], written[key], current[key])])) as Data;
}

const paceOf = (base: BaseData): number | undefined =>
  base.kind === 'curve'
    ? base.duration
    : 'spring' in base && 'duration' in base.spring
      ? base.spring.duration
      : undefined;

function mergeBase(tuned: BaseData, written: BaseData, current: BaseData): BaseData {
  const base = mergeData(tuned, written, current);
  const duration = paceOf(current);
  // A curve that has become a spring, or the reverse, keeps a duration that was left alone.
  if (base.kind === current.kind || duration === undefined || paceOf(tuned) !== paceOf(written)) return base;
  return ('spring' in base ? { ...base, spring: { ...base.spring, duration } } : { ...base, duration }) as BaseData;
}

function mergeAnimation(tuned: AnimationTuning, written: AnimationTuning, current: AnimationTuning): AnimationTuning {
  const modifiers = tuned.modifiers.flatMap((modifier, index) => {
    const [old, now] = [written, current].map(
      (one) => one.modifiers[counterpart(tuned.modifiers, index, one.modifiers)],
    );
    if (isNeutral(modifier) && !isSame(modifier, old)) return [];
    return old && now ? mergeData(modifier, old, now) : modifier;
  });
  return { kind: 'animation', base: mergeBase(tuned.base, written.base, current.base), modifiers };
}

/** `current`, with the changes that lead from `written` to `tuned`. All three are of one kind. */
export const merge = (tuned: Tuning, written: Tuning, current: Tuning): Tuning =>
  tuned.kind === 'animation'
    ? mergeAnimation(tuned, written as AnimationTuning, current as AnimationTuning)
    : mergeData(tuned, written, current);

/** What becomes of a tuning when its value is met again. Where the source now says otherwise, the source wins. */
export function carryOver(tuning: Tuning, before: Tunable | undefined, now: Tunable): Tuning | undefined {
  if (!before || isSame(before.written, now.written)) return tuning;
  // The same code gives another value when a number or a spring that it uses is being tuned.
  const isSameCode = now.code !== undefined && now.code === before.code;
  const kinds = new Set([tuning, before.written, now.written].map(({ kind }) => kind));
  return isSameCode && kinds.size === 1 ? merge(tuning, before.written, now.written) : undefined;
}
