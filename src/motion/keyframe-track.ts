import { fail } from '../errors/fail.js';
import { toVector, toVectorLike } from './animatable.js';
import { cubicSegment, linearSegment, type Segment, springSegment } from './keyframe-segments.js';
import { checkKeyframe, type Keyframe } from './keyframes.js';
import { launchOf, settlingTime } from './settling.js';
import type { Spring } from './spring.js';
import { SPRING_DURATION } from './spring-options.js';
import { SpringValue } from './spring-value.js';
import { UnitCurve } from './unit-curve.js';
import { scale, subtract, type Vector, zeros } from './vector.js';

/** One value's keyframes, joined up. */
export interface Track {
  readonly duration: number;
  value(time: number): Vector;
  velocity(time: number): Vector;
}

/** A keyframe with its values packed and its defaults filled in. */
interface Step {
  readonly kind: Keyframe<unknown>['kind'];
  readonly to: Vector;
  readonly duration: number | undefined;
  readonly timingCurve: UnitCurve;
  readonly spring: Spring | undefined;
  readonly startVelocity: Vector | undefined;
  readonly endVelocity: Vector | undefined;
}

const SPRING_EPSILON = 0.0001;

function packKeyframe(call: string, keyframe: Keyframe<unknown>, template: unknown, context: unknown): Step {
  const { kind, to } = checkKeyframe(call, keyframe);
  const options: { duration?: number; timingCurve?: UnitCurve; spring?: Spring } = keyframe.options;
  const velocity = (key: string): Vector | undefined => {
    const value = (options as Record<string, unknown>)[key];
    return value === undefined ? undefined : toVectorLike(call, key, value, template, context);
  };
  return {
    kind,
    to: toVectorLike(call, "a keyframe's value", to, template, context),
    duration: options.duration,
    timingCurve: options.timingCurve ?? UnitCurve.linear,
    spring: options.spring,
    startVelocity: velocity('startVelocity'),
    endVelocity: velocity('endVelocity'),
  };
}

/** The velocity with which a cubic that starts at `from` should arrive, to join the next step. */
function arrivalVelocity(from: Vector, to: Vector, duration: number, next: Step | undefined): Vector {
  if (next?.startVelocity) return next.startVelocity;
  if (!next?.duration || next.kind === 'spring') return zeros(from.length);
  if (next.kind === 'cubic') return scale(subtract(next.to, from), 1 / (duration + next.duration));
  return linearSegment(to, next.to, next.duration, next.timingCurve.definition).velocity(0);
}

/** The segment for a step, or null if it takes no time. */
function segmentFor(call: string, step: Step, from: Vector, velocity: Vector, next: Step | undefined): Segment | null {
  const { kind, to, duration } = step;
  if (kind === 'spring') {
    const spring = step.spring ?? new SpringValue(SPRING_DURATION, 1);
    const launch = launchOf(subtract(from, to), velocity);
    const length = duration ?? settlingTime(spring.omega, spring.dampingRatio, launch, SPRING_EPSILON);
    if (length === Infinity) fail(call, 'a spring without damping never settles', 'Give its SpringKeyframe a duration');
    return length > 0 ? springSegment(from, to, length, spring, velocity) : null;
  }
  if (!duration) return null;
  if (kind === 'linear') return linearSegment(from, to, duration, step.timingCurve.definition);
  return cubicSegment(from, to, duration, velocity, step.endVelocity ?? arrivalVelocity(from, to, duration, next));
}

export function buildTrack(
  call: string,
  initialValue: unknown,
  keyframes: readonly Keyframe<unknown>[],
  context: unknown,
  initialVelocity: Vector | undefined,
): Track {
  const steps = Array.from(keyframes, (keyframe) => packKeyframe(call, keyframe, initialValue, context));
  const initial: Vector = toVector(call, initialValue, context);
  const rest: Vector = zeros(initial.length);
  const spans: { start: number; end: number; segment: Segment }[] = [];
  let reached = initial;
  let velocity = initialVelocity ?? rest;
  let duration = 0;
  steps.forEach((step, i) => {
    velocity = step.startVelocity ?? velocity;
    const next: Step | undefined = steps[i + 1];
    const segment = segmentFor(call, step, reached, velocity, next);
    if (segment) {
      const from = reached;
      spans.push({ start: duration, end: duration + segment.duration, segment });
      duration += segment.duration;
      reached = segment.value(segment.duration);
      velocity = segment.velocity(segment.duration);
      // In SwiftUI a cubic inherits neither the speed of an easeIn nor another cubic's stated end.
      if (next?.kind !== 'cubic') return;
      if (step.kind === 'cubic') velocity = arrivalVelocity(from, reached, segment.duration, next);
      else if (step.timingCurve === UnitCurve.easeIn) velocity = rest;
    } else if (step.kind !== 'spring') {
      // A jump. A spring that is cut off at once has simply not moved.
      reached = step.to;
      velocity = step.endVelocity ?? rest;
    }
  });
  const sample = (time: number, measure: 'value' | 'velocity'): Vector | undefined => {
    // A joint belongs to the segment that ends there, so the earlier value shows at the instant of a jump.
    const span = spans.find(({ end }) => time <= end);
    return span?.segment[measure](time === span.end ? span.segment.duration : time - span.start);
  };
  return {
    duration,
    value: (time) => (time <= 0 ? initial : (sample(time, 'value') ?? reached)),
    velocity: (time) => (time < 0 ? rest : (sample(time, 'velocity') ?? rest)),
  };
}
