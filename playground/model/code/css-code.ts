import { activeModifiers } from '../animation-data.js';
import { animationMotion, type Course, type Motion } from '../motion.js';
import type { AnimationTuning, BezierData, ModifierData } from '../tuning.js';

const STEPS = 2000;
/** How far the straight pieces of a `linear()` may stray from the curve, as a share of its travel. */
const TOLERANCE = 0.002;

const fixed = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;
const milliseconds = (seconds: number): string => `${fixed(seconds * 1000, 1)}ms`;

/** The fewest stops, by Douglas and Peucker's method, that follow a course: pairs of a percentage and a value. */
function stopsOf(course: Course, duration: number, tolerance: number): [number, number][] {
  const values = Array.from({ length: STEPS + 1 }, (_, step) => course((duration * step) / STEPS));
  const between = (first: number, last: number): number[] => {
    let [worst, at] = [tolerance, -1];
    for (let step = first + 1; step < last; step++) {
      const error = Math.abs(
        values[first] + ((values[last] - values[first]) * (step - first)) / (last - first) - values[step],
      );
      if (error > worst) [worst, at] = [error, step];
    }
    return at < 0 ? [] : [...between(first, at), at, ...between(at, last)];
  };
  return [0, ...between(0, STEPS), STEPS].map((step) => [fixed((100 * step) / STEPS, 2), fixed(values[step], 4)]);
}

function linear(course: Course, duration: number): string {
  const stops = stopsOf(course, duration, TOLERANCE).map(([at, value]) => (at % 100 ? `${value} ${at}%` : value));
  return `linear(${stops.join(', ')})`;
}

/** The delay and the speed that a run of modifiers comes to. */
function timingOf(modifiers: readonly ModifierData[]): { delay: number; speed: number } {
  let [delay, speed] = [0, 1];
  for (const one of modifiers) {
    if (one.kind === 'delay') delay += one.seconds;
    if (one.kind === 'speed') [delay, speed] = [delay / one.speed, speed * one.speed];
  }
  return { delay, speed };
}

const isSymmetric = ({ x1, y1, x2, y2 }: BezierData): boolean => Math.hypot(x1 + x2 - 1, y1 + y2 - 1) < 1e-9;

/** A `transition`, or for a repeat an `animation`, that moves as the animation does when nothing interrupts it. */
export function animationCSS(tuning: AnimationTuning, samples?: readonly number[]): string {
  const modifiers = activeModifiers(tuning);
  const at = modifiers.findLastIndex(({ kind }) => kind === 'repeat');
  const repeat = modifiers[at] as Extract<ModifierData, { kind: 'repeat' }> | undefined;
  const inner = modifiers.slice(0, Math.max(0, at));
  const { delay, speed } = timingOf(modifiers.slice(at + 1));
  const { value, end, span } = animationMotion({ ...tuning, modifiers: inner }, samples);
  const pass = end === Infinity ? span : end;
  const { base } = tuning;
  const isPlain = inner.every(({ kind }) => kind === 'speed' || kind === 'logicallyComplete');
  const curve = isPlain && base.kind === 'curve' && base.curve.kind === 'bezier' ? base.curve : undefined;
  const easing = curve ? `cubic-bezier(${curve.x1}, ${curve.y1}, ${curve.x2}, ${curve.y2})` : linear(value, pass);
  const timing = (seconds: number, shape: string): string =>
    `${milliseconds(seconds / speed)} ${shape}${delay ? ` ${milliseconds(delay)}` : ''}`;

  if (!repeat) return `transition: all ${timing(pass, easing)};`;
  const { count, autoreverses } = repeat;
  if (!autoreverses || (curve && isSymmetric(curve)))
    return `animation: move ${timing(pass, easing)} ${count ?? 'infinite'}${autoreverses ? ' alternate' : ''} both;`;
  // On the way back CSS plays the curve in reverse, and SwiftUI plays it forwards, so both passes become one curve.
  const thereAndBack = linear((time) => (time < pass ? value(time) : 1 - value(time - pass)), 2 * pass);
  return `animation: move ${timing(2 * pass, thereAndBack)} ${count ? count / 2 : 'infinite'} both;`;
}

/** One lane of keyframes as an animation of a custom property, which must be registered as a `<number>`. */
export function laneCSS(label: string, { value, span }: Motion): string {
  const name = label.replace(/\W+/g, '-');
  const values = Array.from({ length: 101 }, (_, step) => value((span * step) / 100));
  const [least, most] = [fixed(Math.min(...values), 3), fixed(Math.max(...values), 3)];
  const easing = linear((time) => (value(time) - least) / (most - least || 1), span);
  return [
    `@property --${name} { syntax: '<number>'; inherits: false; initial-value: ${fixed(values[0], 3)}; }`,
    `@keyframes ${name} { from { --${name}: ${least}; } to { --${name}: ${most}; } }`,
    `.${name} { animation: ${name} ${milliseconds(span)} ${easing} both; }`,
  ].join('\n');
}
