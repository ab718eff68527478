import { timelines } from '../../animators/keyframe-node.js';
import { isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import type { Animatable, Widened } from '../../motion/animatable.js';
import { buildTimeline } from '../../motion/keyframe-timeline.js';
import {
  type CubicOptions,
  checkKeyframe,
  type Keyframe,
  type LinearOptions,
  type SpringOptions,
} from '../../motion/keyframes.js';

/** The options as they may be given: null is the same as leaving one out. */
type OrNull<Options, Keys extends keyof Options> = Omit<Options, Keys> & { [Key in Keys]?: Options[Key] | null };

const TIMELINES = { buildTimeline };

/** A keyframe brings the code that plays it. */
function made<T>(call: string, keyframe: Keyframe<T>): Keyframe<T> {
  timelines.bring(TIMELINES);
  return checkKeyframe(call, keyframe);
}

const withoutNulls = <Options>(options: object): Options =>
  (isPlainObject(options)
    ? Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null))
    : options) as Options;

/** What `LinearKeyframe` makes. */
export type LinearKeyframe<T> = Keyframe<T>;

/** Moves to the value in a straight line, paced by `timingCurve` (linear by default). */
export const LinearKeyframe = <T extends Animatable>(
  to: T,
  options: LinearOptions,
  ...extra: []
): Keyframe<Widened<T>> => {
  refuseExtra('LinearKeyframe', extra);
  return made('LinearKeyframe', { kind: 'linear', to: to as Widened<T>, options });
};

/** What `CubicKeyframe` makes. */
export type CubicKeyframe<T> = Keyframe<T>;

/** Moves to the value on a curve that joins its neighbours smoothly, unless velocities are given. */
export const CubicKeyframe = <T extends Animatable>(
  to: T,
  options: OrNull<CubicOptions<Widened<T>>, 'startVelocity' | 'endVelocity'>,
  ...extra: []
): Keyframe<Widened<T>> => {
  refuseExtra('CubicKeyframe', extra);
  return made('CubicKeyframe', { kind: 'cubic', to: to as Widened<T>, options: withoutNulls(options) });
};

/** What `SpringKeyframe` makes. */
export type SpringKeyframe<T> = Keyframe<T>;

/** Springs towards the value until it settles. A `duration` cuts it off wherever it has got to. */
export const SpringKeyframe = <T extends Animatable>(
  to: T,
  options: OrNull<SpringOptions<Widened<T>>, 'duration' | 'startVelocity'> = {},
  ...extra: []
): Keyframe<Widened<T>> => {
  refuseExtra('SpringKeyframe', extra);
  return made('SpringKeyframe', { kind: 'spring', to: to as Widened<T>, options: withoutNulls(options) });
};

/** What `MoveKeyframe` makes. */
export type MoveKeyframe<T> = Keyframe<T>;

/** Jumps to the value. At the very instant of the jump the earlier value still shows. */
export const MoveKeyframe = <T extends Animatable>(to: T, ...extra: []): Keyframe<Widened<T>> => {
  refuseExtra('MoveKeyframe', extra);
  return made('MoveKeyframe', { kind: 'move', to: to as Widened<T>, options: {} });
};
