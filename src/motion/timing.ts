import type { AnimationModifier } from './animation-definition.js';

type Modifiers = readonly AnimationModifier[];

/** Where the base animation stands at some moment of the modified one. */
export interface Playhead {
  /** On the base animation's own clock. */
  readonly time: number;
  /** Seconds of that clock for each second outside; 0 during a delay. */
  readonly rate: number;
  readonly isReturning: boolean;
}

/** When a moment of the base animation's first pass comes, after one modifier. */
function shift(modifier: AnimationModifier, time: number): number {
  if (modifier.kind === 'delay') return Math.max(0, time + modifier.seconds);
  return modifier.kind === 'speed' && time > 0 ? time / modifier.speed : time;
}

/** How long the animation lasts under its first `count` modifiers. */
export function totalDuration(modifiers: Modifiers, baseDuration: number, count = modifiers.length): number {
  let duration = baseDuration;
  for (let i = 0; i < count; i++) {
    const modifier = modifiers[i];
    // The test for 0 ends an endless repeat of nothing at once.
    duration = modifier.kind === 'repeat' && duration > 0 ? duration * modifier.count : shift(modifier, duration);
  }
  return duration;
}

/** How long until the animation is logically complete, which is never later than its finish. */
export function logicalDuration(modifiers: Modifiers, baseDuration: number, baseLogicalDuration: number): number {
  let natural = baseLogicalDuration;
  let stated = Infinity;
  for (const modifier of modifiers) {
    natural = modifier.kind === 'repeat' ? Infinity : shift(modifier, natural);
    stated = modifier.kind === 'logicallyComplete' ? Math.min(stated, modifier.after) : shift(modifier, stated);
  }
  return Math.min(natural, stated, totalDuration(modifiers, baseDuration));
}

const shared = { time: 0.5, rate: 0.5, isReturning: false };

/** The playhead `elapsed` seconds in. To spare an allocation, the result is shared and holds until the next call. */
export function playhead(modifiers: Modifiers, baseDuration: number, elapsed: number): Playhead {
  let time = Math.max(0, elapsed);
  let rate = 1;
  let isReturning = false;
  for (let i = modifiers.length - 1; i >= 0; i--) {
    const modifier = modifiers[i];
    if (modifier.kind === 'delay') {
      if (time < modifier.seconds) rate = 0;
      time = Math.max(0, time - modifier.seconds);
    } else if (modifier.kind === 'speed') {
      time *= modifier.speed;
      rate *= modifier.speed;
    } else if (modifier.kind === 'repeat') {
      const pass = totalDuration(modifiers, baseDuration, i);
      // The nudge keeps a boundary from falling either way by the rounding of a summed clock.
      const passes = pass > 0 ? Math.min(Math.floor(time / pass + 1e-9), modifier.count - 1) : 0;
      if (passes > 0) time = Math.max(0, time - passes * pass);
      if (modifier.autoreverses && passes % 2 === 1) isReturning = !isReturning;
    }
  }
  shared.time = time;
  shared.rate = rate;
  shared.isReturning = isReturning;
  return shared;
}

/** The overall speed, or null if a delay, a repeat or a standstill keeps the animation from taking over another's motion. */
export function steadySpeed(modifiers: Modifiers): number | null {
  let speed = 1;
  for (const modifier of modifiers) {
    if (modifier.kind === 'speed') speed *= modifier.speed;
    // Even a delay of 0 counts: a stagger gives its first item one, and that item must move like the others.
    else if (modifier.kind !== 'logicallyComplete') return null;
  }
  return speed || null;
}
