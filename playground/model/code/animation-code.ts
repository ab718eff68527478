import { activeModifiers } from '../animation-data.js';
import { bezierName } from '../curve-data.js';
import { toSpring } from '../spring-data.js';
import type { AnimationTuning, BaseData, CurveData, ModifierData, SpringData } from '../tuning.js';
import type { Dialect } from './dialect.js';

const NAMED_BOUNCES: Readonly<Record<number, string>> = { 0: 'smooth', 0.15: 'snappy', 0.3: 'bouncy' };

const figures = (spring: SpringData): Record<string, number> =>
  spring.kind === 'perceptual'
    ? { duration: spring.duration, bounce: spring.bounce }
    : { mass: spring.mass, stiffness: spring.stiffness, damping: spring.damping };

export function springCode({ call }: Dialect, spring: SpringData): string {
  const isOverDamped = spring.kind === 'physical' && toSpring(spring).dampingRatio > 1;
  return call('Spring', [], { ...figures(spring), allowOverDamping: isOverDamped || undefined });
}

export function curveCode({ call, point }: Dialect, curve: CurveData): string {
  if (curve.kind === 'circular')
    return `UnitCurve.${curve.name === 'circularEaseOutIn' ? 'circularEaseInOut.inverse' : curve.name}`;
  const name = bezierName(curve);
  const points = { startControlPoint: point(curve.x1, curve.y1), endControlPoint: point(curve.x2, curve.y2) };
  return name ? `UnitCurve.${name}` : call('UnitCurve.bezier', [], points);
}

export function baseCode(dialect: Dialect, base: BaseData): string {
  const { call } = dialect;
  if (base.kind === 'custom') return 'Animation(yourAnimation)';
  if (base.kind === 'curve') {
    const { curve, duration } = base;
    const name = bezierName(curve);
    if (name) return call(`Animation.${name}`, [], { duration });
    const shape = curve.kind === 'bezier' ? [curve.x1, curve.y1, curve.x2, curve.y2] : [curveCode(dialect, curve)];
    return call('Animation.timingCurve', shape, { duration });
  }
  const { spring } = base;
  if (base.kind === 'interpolatingSpring') {
    const initialVelocity = base.initialVelocity || undefined;
    return call('Animation.interpolatingSpring', [], { ...figures(spring), initialVelocity });
  }
  const blendDuration = base.blendDuration || undefined;
  if (spring.kind === 'physical') return call('Animation.spring', [springCode(dialect, spring)], { blendDuration });
  const name = blendDuration ? undefined : NAMED_BOUNCES[spring.bounce];
  return name
    ? call(`Animation.${name}`, [], { duration: spring.duration })
    : call('Animation.spring', [], { ...figures(spring), blendDuration });
}

export function modifierCode({ call }: Dialect, modifier: ModifierData): string {
  if (modifier.kind === 'delay') return call('.delay', [modifier.seconds]);
  if (modifier.kind === 'speed') return call('.speed', [modifier.speed]);
  if (modifier.kind === 'logicallyComplete') return call('.logicallyComplete', [], { after: modifier.after });
  const { count, autoreverses } = modifier;
  return count ? call('.repeatCount', [count], { autoreverses }) : call('.repeatForever', [], { autoreverses });
}

export const animationCode = (dialect: Dialect, tuning: AnimationTuning, gap = '\n  '): string =>
  [baseCode(dialect, tuning.base), ...activeModifiers(tuning).map((one) => modifierCode(dialect, one))].join(gap);
