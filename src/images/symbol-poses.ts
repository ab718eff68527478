import { TURN } from '../geometry/angle.js';
import type { SymbolEffectSpec } from './symbol-settings.js';

/** How an icon is shown away from rest. `x` and `y` are fractions of its size. */
export interface Pose {
  readonly scale?: number;
  readonly opacity?: number;
  readonly radians?: number;
  readonly x?: number;
  readonly y?: number;
}

/** The seconds that one play takes, or for a held effect, the way there or back. Apple publishes no timings. */
const DURATIONS: Readonly<Record<string, number>> = { bounce: 0.5, pulse: 1, breathe: 2, rotate: 1, wiggle: 0.8 };
const HOLDING = 0.3;

export const durationOf = ({ name, speed = 1 }: SymbolEffectSpec): number =>
  (DURATIONS[name.split('.')[0]] ?? HOLDING) / speed;

export const smoothstep = (t: number): number => t * t * (3 - 2 * t);

/** Rises from 0 to 1 and falls again, starting and ending at rest. */
const swell = (t: number): number => Math.sin(Math.PI * t) ** 2;

/** A played effect at a fraction of one play, or a held one at a fraction of the way to being active. */
export function poseAt({ name, isContinuous }: SymbolEffectSpec, t: number, isRightToLeft: boolean): Pose {
  const [kind, way] = name.split('.');
  const isBack = way === 'down' || way === 'counterClockwise';
  const sign = isBack ? -1 : 1;
  if (kind === 'bounce') return { scale: 1 + sign * (t < 0.6 ? 0.25 * swell(t / 0.6) : -0.06 * swell(2.5 * t - 1.5)) };
  if (kind === 'pulse') return { opacity: 1 - 0.7 * swell(t) };
  if (kind === 'breathe') return { scale: 1 + 0.15 * swell(t) };
  if (kind === 'rotate') return { radians: sign * TURN * (isContinuous ? t : smoothstep(t)) };
  if (kind === 'scale') return { scale: 1 + sign * 0.2 * t };
  // Up, an icon grows as it appears and as it disappears. Down, it shrinks.
  if (kind === 'appear') return { opacity: t, scale: 1 - sign * 0.5 * (1 - t) };
  if (kind === 'disappear') return { opacity: 1 - t, scale: 1 + (way === 'up' ? 0.5 : -0.5) * t };
  const shake = Math.sin(2 * TURN * t) * Math.sin(Math.PI * t);
  if (way?.endsWith('wise')) return { radians: sign * 0.3 * shake };
  if (way === 'up' || way === 'down') return { y: -sign * 0.15 * shake };
  const isLeftward = way === 'left' || way === (isRightToLeft ? 'forward' : 'backward');
  return { x: (isLeftward ? -0.15 : 0.15) * shake };
}
