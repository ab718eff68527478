import { checkOptions, isPlainObject } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { describe, fail } from '../errors/fail.js';
import { finite, notNaN } from '../errors/rules.js';
import {
  type Animatable,
  animatableRule,
  copyComposite,
  fromVector,
  isComposite,
  partKeys,
  toVector,
  type Widened,
} from './animatable.js';
import { buildTrack } from './keyframe-track.js';
import type { Keyframes } from './keyframes.js';
import { type Vector, zeros } from './vector.js';

/** Keyframes that can be read at any time. */
export interface KeyframeTimeline<T> {
  /** The length of the longest track, in seconds. */
  readonly duration: number;
  /** The value at a time in seconds, or at a fraction of the duration. After its end, a track holds its last value. */
  value(options: { time: number } | { progress: number }): T;
}

/** A timeline that another can take over from in flight. */
export interface Timeline<T> extends KeyframeTimeline<T> {
  /** In the layout of `toVector(initialValue)`. */
  velocityAt(time: number): Vector;
}

/** The motion of one part of the value. */
interface Part {
  readonly duration: number;
  value(time: number): unknown;
  velocity(time: number): Vector;
}

export function buildTimeline<T>(
  call: string,
  initialValue: T,
  keyframes: Keyframes<T>,
  context?: unknown,
  initialVelocity?: Vector,
): Timeline<T> {
  // Checked whole first, so that an error gives the path to the culprit.
  toVector(call, initialValue, context);
  let offset = 0;

  const buildLeaf = (value: unknown, track: readonly never[]): Part => {
    const { length } = toVector(call, value, context);
    offset += length;
    if (track.length === 0) return { duration: 0, value: () => value, velocity: () => zeros(length) };
    const built = buildTrack(call, value, track, context, initialVelocity?.slice(offset - length, offset));
    return { ...built, value: (time) => fromVector(value, built.value(time), context) };
  };

  const buildPart = (value: unknown, tracks: unknown, path: string[]): Part => {
    if (Array.isArray(tracks)) return buildLeaf(value, tracks as never[]);
    const name = ['initialValue', ...path].join('.');
    if (!isPlainObject(tracks) || !isComposite(value)) {
      const remedy = `Pass an array of keyframes${isComposite(value) ? ', or an object of such arrays' : ''}`;
      fail(call, `the keyframes for ${name} are ${describe(tracks)}`, remedy);
    }
    const keys = partKeys(value);
    for (const key in tracks) {
      if (!keys.includes(key)) fail(call, `${name} has no '${key}' to animate`, `Use one of: ${keys.join(', ')}`);
    }
    const parts = keys.map((key) => buildPart(value[key], tracks[key] ?? [], [...path, key]));
    return {
      duration: parts.reduce((longest, part) => Math.max(longest, part.duration), 0),
      value(time: number): unknown {
        const copy = copyComposite(value);
        for (let i = 0; i < keys.length; i++) copy[keys[i]] = parts[i].value(time);
        return copy;
      },
      velocity: (time) => parts.flatMap((part) => part.velocity(time)),
    };
  };

  const { duration, value, velocity } = buildPart(initialValue, keyframes, []);
  return {
    duration,
    velocityAt: velocity,
    value(options: { time: number } | { progress: number }): T {
      const valueCall = 'KeyframeTimeline.value';
      const { time, progress } = checkOptions(valueCall, options as { time?: number; progress?: number }, {
        time: notNaN,
        progress: finite,
      });
      if ((time === undefined) === (progress === undefined)) {
        fail(valueCall, `the options are ${describe(options)}`, 'Pass either { time } or { progress }');
      }
      return value(time ?? (progress as number) * duration) as T;
    },
  };
}

/** Joins keyframes into a timeline that starts from `initialValue`. Fields without a track keep their value. */
export function KeyframeTimeline<T extends Animatable>(
  options: { initialValue: T },
  keyframes: NoInfer<Keyframes<Widened<T>>>,
  ...extra: []
): KeyframeTimeline<Widened<T>> {
  refuseExtra('KeyframeTimeline', extra);
  checkOptions('KeyframeTimeline', options, { initialValue: animatableRule }, ['initialValue']);
  const { duration, value } = buildTimeline('KeyframeTimeline', options.initialValue as Widened<T>, keyframes);
  return { duration, value };
}
