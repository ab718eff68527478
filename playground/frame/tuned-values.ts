// Between the library's values and tunings.
import { Animation, type CustomAnimation, type Spring } from 'kinetree';
import { animationRule } from '../../src/motion/animation.js';
import { springRule } from '../../src/motion/spring.js';
import { animationData, toAnimation } from '../model/animation-data.js';
import { keyframesData, toKeyframes } from '../model/keyframe-data.js';
import { SAMPLING } from '../model/protocol.js';
import { perceptual, toSpring } from '../model/spring-data.js';
import type { ModifierData, Tuning } from '../model/tuning.js';

export const isAnimation = (value: unknown): value is Animation => animationRule.accepts(value);
export const isSpring = (value: unknown): value is Spring => springRule.accepts(value);

function customOf(value: unknown): CustomAnimation | undefined {
  const base = isAnimation(value) ? value.definition.base : undefined;
  return base?.kind === 'custom' ? base.animation : undefined;
}

/** For a user-defined animation, which the page cannot run. */
export function samplesOf(value: unknown): number[] | undefined {
  const custom = customOf(value);
  if (!custom) return undefined;
  const [animation, samples] = [Animation(custom), [] as number[]];
  while (samples.length < SAMPLING.most) {
    const shown = animation.animate([1], samples.length / SAMPLING.perSecond);
    if (!shown) break;
    samples.push(shown[0]);
  }
  return samples;
}

/** A spring on its own is tuned as the animation that it would make. */
export function tuningOf(value: unknown): Tuning {
  if (typeof value === 'number') return { kind: 'number', value };
  if (!isSpring(value)) return isAnimation(value) ? animationData(value) : keyframesData(value);
  const spring = perceptual(value.response, value.dampingRatio, value.mass);
  return { kind: 'animation', base: { kind: 'spring', spring, blendDuration: 0 }, modifiers: [] };
}

/** What stands in for `value` under a tuning. */
export function revive(tuning: Tuning, value: unknown, modifiers?: readonly ModifierData[]): unknown {
  if (tuning.kind === 'number') return tuning.value;
  if (tuning.kind === 'keyframes') return toKeyframes(tuning, value);
  if (!isSpring(value)) return toAnimation(tuning, customOf(value), modifiers);
  return 'spring' in tuning.base ? toSpring(tuning.base.spring) : value;
}

/** Each track of some keyframes, with the part of `from` that it starts at. */
export function tracksIn(keyframes: unknown, from?: unknown): { track: object[]; from: unknown }[] {
  if (Array.isArray(keyframes)) return keyframes.length > 0 ? [{ track: keyframes, from }] : [];
  return Object.entries(keyframes ?? {}).flatMap(([key, inner]) => tracksIn(inner, Object(from)[key]));
}
