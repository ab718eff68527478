import { Animation, type CustomAnimation } from 'kinetree';
import type { AnimationDefinition } from '../../src/motion/animation-definition.js';
import { curveData, toUnitCurve } from './curve-data.js';
import { perceptual, toSpring } from './spring-data.js';
import { type AnimationTuning, type BaseData, type ModifierData, tidy } from './tuning.js';

function baseData(base: AnimationDefinition['base']): BaseData {
  if (base.kind === 'custom') return { kind: 'custom' };
  if (base.kind === 'curve') return { kind: 'curve', curve: curveData(base.curve), duration: base.duration };
  if (base.kind === 'spring')
    return {
      kind: 'spring',
      spring: perceptual(base.response, base.dampingFraction),
      blendDuration: base.blendDuration,
    };
  const { mass, stiffness, damping, initialVelocity } = base;
  const spring = { kind: 'physical', mass, stiffness: tidy(stiffness), damping: tidy(damping) } as const;
  return { kind: 'interpolatingSpring', spring, initialVelocity };
}

export const animationData = ({ definition }: Animation): AnimationTuning => ({
  kind: 'animation',
  base: baseData(definition.base),
  modifiers: definition.modifiers.map((one) =>
    one.kind === 'repeat' && one.count === Infinity ? { kind: 'repeat', autoreverses: one.autoreverses } : one,
  ),
});

export const isNeutral = (one: ModifierData): boolean =>
  (one.kind === 'delay' && one.seconds === 0) ||
  (one.kind === 'speed' && one.speed === 1) ||
  (one.kind === 'repeat' && one.count === 1);

/** The modifiers that do something. A neutral one stays in the data, so that a slider keeps its place in the order. */
export const activeModifiers = ({ modifiers }: AnimationTuning): ModifierData[] =>
  modifiers.filter((one) => !isNeutral(one));

/** Replaces the last modifier of its kind, or adds one: a speed first, and a delay or a repeat last. */
export function withModifier(tuning: AnimationTuning, modifier: ModifierData): AnimationTuning {
  const { modifiers } = tuning;
  const at = modifiers.findLastIndex(({ kind }) => kind === modifier.kind);
  if (at >= 0) return { ...tuning, modifiers: modifiers.with(at, modifier) };
  const firstDelay = modifiers.findIndex(({ kind }) => kind === 'delay');
  // A new repeat goes before a delay, so that the wait does not repeat with it.
  const place = modifier.kind === 'speed' ? 0 : firstDelay >= 0 ? firstDelay : modifiers.length;
  return { ...tuning, modifiers: modifiers.toSpliced(place, 0, modifier) };
}

function toBase(base: BaseData, custom: CustomAnimation | undefined): Animation {
  if (base.kind === 'custom') return custom ? Animation(custom) : Animation.default;
  if (base.kind === 'curve') return Animation.timingCurve(toUnitCurve(base.curve), { duration: base.duration });
  return base.kind === 'spring'
    ? Animation.spring(toSpring(base.spring), { blendDuration: base.blendDuration })
    : Animation.interpolatingSpring(toSpring(base.spring), { initialVelocity: base.initialVelocity });
}

function modify(animation: Animation, modifier: ModifierData): Animation {
  if (modifier.kind === 'delay') return animation.delay(modifier.seconds);
  if (modifier.kind === 'speed') return animation.speed(modifier.speed);
  if (modifier.kind === 'logicallyComplete') return animation.logicallyComplete({ after: modifier.after });
  const { count, autoreverses } = modifier;
  return count ? animation.repeatCount(count, { autoreverses }) : animation.repeatForever({ autoreverses });
}

/** `custom` stands in for a user-defined base. */
export const toAnimation = (
  tuning: AnimationTuning,
  custom?: CustomAnimation,
  modifiers: readonly ModifierData[] = activeModifiers(tuning),
): Animation => modifiers.reduce(modify, toBase(tuning.base, custom));
