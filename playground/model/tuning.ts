// Tuned values as plain data. Links and saved edits hold these shapes, so they may be widened but never narrowed.
import { flag, integer, list, literal, number, object, optional, text, variants } from './read.js';

const seconds = number(0, 1e5);
const positive = number(1e-6, 1e9);

const readCurve = variants({
  bezier: { x1: number(0, 1), y1: number(-1e3, 1e3), x2: number(0, 1), y2: number(-1e3, 1e3) },
  circular: { name: literal('circularEaseIn', 'circularEaseOut', 'circularEaseInOut', 'circularEaseOutIn') },
});

/** A spring keeps the form it was last edited in, so that its code shows the round numbers that were chosen. */
const readSpring = variants({
  perceptual: { duration: seconds, bounce: number(-0.999999, 1), mass: positive },
  physical: { mass: positive, stiffness: positive, damping: number(0, 1e9) },
});

const readBase = variants({
  curve: { curve: readCurve, duration: seconds },
  spring: { spring: readSpring, blendDuration: seconds },
  interpolatingSpring: { spring: readSpring, initialVelocity: number(-1e6, 1e6) },
  // The scene's own user-defined animation, which only the frame can run.
  custom: {},
});

const readModifier = variants({
  delay: { seconds: number(-1e5, 1e5) },
  speed: { speed: number(1e-3, 1e3) },
  // Without a count it repeats for ever.
  repeat: { count: optional(integer(1, 1e6)), autoreverses: flag },
  logicallyComplete: { after: seconds },
});

const components = list(number(), 16);

const readKeyframe = object({
  kind: literal('linear', 'cubic', 'spring', 'move'),
  to: components,
  duration: optional(seconds),
  curve: optional(readCurve),
  spring: optional(readSpring),
  startVelocity: optional(components),
  endVelocity: optional(components),
});

/** `opaque` values, such as colours, stay as the scene wrote them, and only their times are tuned. */
const readTrack = object({
  path: list(text(200), 8),
  type: literal('number', 'angle', 'object', 'opaque'),
  fields: list(text(200), 16),
  keyframes: list(readKeyframe, 200),
});

export const readTuning = variants({
  number: { value: number() },
  animation: { base: readBase, modifiers: list(readModifier, 32) },
  keyframes: { tracks: list(readTrack, 64) },
});

export type Tuning = ReturnType<typeof readTuning>;
export type Tunings = Readonly<Record<string, Tuning>>;
export type AnimationTuning = Extract<Tuning, { kind: 'animation' }>;
export type KeyframesTuning = Extract<Tuning, { kind: 'keyframes' }>;
export type CurveData = ReturnType<typeof readCurve>;
export type BezierData = Extract<CurveData, { kind: 'bezier' }>;
export type SpringData = ReturnType<typeof readSpring>;
export type BaseData = ReturnType<typeof readBase>;
export type ModifierData = ReturnType<typeof readModifier>;
export type KeyframeData = ReturnType<typeof readKeyframe>;
export type TrackData = ReturnType<typeof readTrack>;

/** The tuning under a name. A name such as `constructor` must not find something on the prototype. */
export const tuningFor = (tunings: Tunings, name: string): Tuning | undefined =>
  Object.hasOwn(tunings, name) ? tunings[name] : undefined;

/** Without a tuning, the name is taken out. */
export function withTuning(tunings: Tunings, name: string, tuning: Tuning | undefined): Tunings {
  const others = Object.entries(tunings).filter(([other]) => other !== name);
  return tuning ? { ...tunings, [name]: tuning } : Object.fromEntries(others);
}

/** Drops the noise of binary fractions, so that 1 − 0.7 reads 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;
