import type { Animation, CustomAnimation, Keyframe } from 'kinetree';
import { Animator } from '../../src/motion/animator.js';
import { buildTimeline } from '../../src/motion/keyframe-timeline.js';
import { totalDuration } from '../../src/motion/timing.js';
import { toAnimation } from './animation-data.js';
import { SAMPLING } from './protocol.js';
import type { AnimationTuning } from './tuning.js';

export type Course = (time: number) => number;

/** One value over time, worked out by the engine's own code. */
export interface Motion {
  /** When it finishes, or Infinity. */
  readonly end: number;
  /** How much of it is worth showing. */
  readonly span: number;
  readonly value: Course;
  /** What happens if the animation is sent back, or the keyframes are triggered again, at this time. */
  interrupted(time: number): Motion;
}

/** The share of the travel within which a value counts as settled. A fluid spring finishes by the same measure. */
export const SETTLED = 0.01;
const LONGEST_PASS = 10;
const MOST_PASSES = 4;
const MEASURING_STEPS = 2000;

function animatorFor(animation: Animation): Animator {
  const animator = new Animator();
  animator.retarget([1], animation, 0);
  return animator;
}

function shown(animator: Animator, target: number, time: number): number {
  const values = [target];
  if (time < animator.endTime) animator.addResidual(time, values);
  return values[0];
}

/** Plays back what the frame sampled of a user-defined animation. */
const replay = (samples: readonly number[]): CustomAnimation => ({
  animate(value, time): number[] | null {
    const place = time * SAMPLING.perSecond;
    const index = Math.floor(place + 1e-9);
    if (index >= samples.length) return null;
    const share = samples[index] + ((samples[index + 1] ?? 1) - samples[index]) * (place - index);
    return value.map((part) => part * share);
  },
});

/** The motion of a change from 0 to 1. */
export function animationMotion(tuning: AnimationTuning, samples: readonly number[] = []): Motion {
  const animation = toAnimation(tuning, replay(samples));
  const pass = animatorFor(toAnimation({ ...tuning, modifiers: [] }, replay(samples))).endTime;
  const limited = animation.definition.modifiers.map((one) =>
    one.kind === 'repeat' ? { ...one, count: Math.min(one.count, MOST_PASSES) } : one,
  );
  const span = totalDuration(limited, tuning.base.kind === 'curve' ? pass : Math.min(pass, LONGEST_PASS));
  const first = animatorFor(animation);
  const motion: Motion = {
    end: first.endTime,
    span,
    value: (time) => shown(first, 1, time),
    interrupted(at): Motion {
      const second = animatorFor(animation);
      second.retarget([-1], animation, at);
      const value: Course = (time) => (time < at ? motion.value(time) : shown(second, 0, time));
      return { ...motion, end: second.endTime, span: at + span, value };
    },
  };
  return motion;
}

export function keyframeMotion(keyframes: readonly Keyframe<number>[], start: number): Motion {
  const first = buildTimeline<number>('KeyframeTimeline', start, keyframes);
  const motion: Motion = {
    end: first.duration,
    span: first.duration,
    value: (time) => first.value({ time }),
    interrupted(at): Motion {
      const second = buildTimeline<number>('KeyframeTimeline', motion.value(at), keyframes, null, first.velocityAt(at));
      const value: Course = (time) => (time < at ? motion.value(time) : second.value({ time: time - at }));
      return { ...motion, end: at + second.duration, span: at + second.duration, value };
    },
  };
  return motion;
}

/** The slope. Of the two sides the gentler counts, so that a jump does not dwarf the rest. */
export const velocityOf =
  (value: Course): Course =>
  (time) => {
    const step = 1e-5;
    const after = (value(time + step) - value(time)) / step;
    const before = time < step ? after : (value(time) - value(time - step)) / step;
    return Math.abs(before) < Math.abs(after) ? before : after;
  };

export interface Measures {
  /** How far it passes its final value, as a share of the travel; undefined if it ends where it began. */
  readonly overshoot: number | undefined;
  readonly peak: { readonly time: number; readonly value: number };
  /** From when it stays near its final value; Infinity if it never does. */
  readonly settlingTime: number;
  readonly peakVelocity: number;
}

export function measure({ value, span, end }: Motion): Measures {
  const timeAt = (step: number): number => (span * step) / MEASURING_STEPS;
  const values = Array.from({ length: MEASURING_STEPS + 1 }, (_, step) => value(timeAt(step)));
  const [from, to] = [values[0], end === Infinity ? 1 : value(end + 1)];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const peak = to < from || (to === from && from - least > most - from) ? least : most;
  const lastAway = values.findLastIndex((one) => Math.abs(one - to) > SETTLED * Math.abs(to - from || most - least));
  const velocity = velocityOf(value);
  return {
    overshoot: to === from ? undefined : Math.max(0, (peak - to) / (to - from)),
    peak: { time: timeAt(values.indexOf(peak)), value: peak },
    settlingTime: end > span + 1e-9 ? end : Math.min(timeAt(lastAway + 1), end),
    peakVelocity: Math.max(...values.map((_, step) => Math.abs(velocity(timeAt(step))))),
  };
}
