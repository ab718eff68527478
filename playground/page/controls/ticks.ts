import { tidy } from '../../model/tuning.js';

/** The smallest of 1, 2 or 5 times a power of ten that cuts a length into at most `count` parts. */
export function roundStep(length: number, count: number): number {
  const rough = (length || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  return tidy(power * ([1, 2, 5].find((factor) => power * factor >= rough * 0.999) ?? 10));
}

/** Round numbers between two ends, for an axis. */
export function ticks(from: number, to: number, count: number): number[] {
  const step = roundStep(to - from, count);
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, index) => tidy((first + index) * step));
}
