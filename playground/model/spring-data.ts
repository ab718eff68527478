import { Spring } from 'kinetree';
import { type SpringData, tidy } from './tuning.js';

/** Both forms of a spring at once. */
export type SpringFigures = Record<'duration' | 'bounce' | 'mass' | 'stiffness' | 'damping', number>;

/** An animation may have a response of 0, which a `Spring` may not. */
const SHORTEST = 0.001;

export function perceptual(duration: number, dampingRatio: number, mass = 1): SpringData {
  const { bounce } = Spring({ response: 1, dampingRatio });
  return { kind: 'perceptual', duration: tidy(duration), bounce: tidy(bounce), mass };
}

export function toSpring(data: SpringData): Spring {
  if (data.kind === 'perceptual') return Spring({ duration: Math.max(SHORTEST, data.duration), bounce: data.bounce });
  return Spring({ mass: data.mass, stiffness: data.stiffness, damping: data.damping, allowOverDamping: true });
}

export function figuresOf(data: SpringData): SpringFigures {
  const { duration, bounce, stiffness, damping, mass } = toSpring(data);
  const factor = data.mass / mass;
  return { duration, bounce, stiffness: stiffness * factor, damping: damping * factor, ...data };
}

/** Changes one figure. The others of its form stay, rounded as they are shown, and the other form follows. */
export function withFigure(data: SpringData, name: keyof SpringFigures, value: number): SpringData {
  const kind = name === 'duration' || name === 'bounce' ? 'perceptual' : 'physical';
  if (kind === data.kind) return { ...data, [name]: value };
  const figures = figuresOf(data);
  const read = (key: keyof SpringFigures): number => (key === name ? value : Number(figures[key].toPrecision(4)));
  return kind === 'perceptual'
    ? { kind, duration: read('duration'), bounce: Math.max(-0.999, Number(read('bounce').toFixed(4))), mass: data.mass }
    : { kind, mass: read('mass'), stiffness: read('stiffness'), damping: read('damping') };
}
