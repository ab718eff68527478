import { curveValue, curveVelocity, type UnitCurveDefinition } from './curve-maths.js';
import { flow } from './oscillator.js';
import type { Spring } from './spring.js';
import { add, addScaled, combine, scale, subtract, type Vector } from './vector.js';

/** The motion that leads to one keyframe. Times run from 0 to `duration`, which is above 0. */
export interface Segment {
  readonly duration: number;
  value(time: number): Vector;
  velocity(time: number): Vector;
}

export function linearSegment(from: Vector, to: Vector, duration: number, curve: UnitCurveDefinition): Segment {
  return {
    duration,
    value(time: number): Vector {
      const progress = curveValue(curve, time / duration);
      return combine(1 - progress, from, progress, to);
    },
    velocity(time: number): Vector {
      const slope = curveVelocity(curve, time / duration);
      // An upright tangent would fling the neighbour to infinity, so the mean slope stands in.
      return scale(subtract(to, from), (Number.isFinite(slope) ? slope : 1) / duration);
    },
  };
}

/** The cubic Hermite curve with these velocities at its ends. */
export function cubicSegment(from: Vector, to: Vector, duration: number, first: Vector, last: Vector): Segment {
  return {
    duration,
    value(time: number): Vector {
      const s = time / duration;
      const progress = s * s * (3 - 2 * s);
      const value = combine(1 - progress, from, progress, to);
      addScaled(value, time * (1 - s), combine(1 - s, first, -s, last));
      return value;
    },
    velocity(time: number): Vector {
      const s = time / duration;
      const velocity = combine((1 - s) * (1 - 3 * s), first, s * (3 * s - 2), last);
      addScaled(velocity, (6 * s * (1 - s)) / duration, subtract(to, from));
      return velocity;
    },
  };
}

export function springSegment(from: Vector, to: Vector, duration: number, spring: Spring, first: Vector): Segment {
  const offset = subtract(from, to);
  return {
    duration,
    value(time: number): Vector {
      const { xx, xv } = flow(spring.omega, spring.dampingRatio, time);
      return add(to, combine(xx, offset, xv, first));
    },
    velocity(time: number): Vector {
      const { vx, vv } = flow(spring.omega, spring.dampingRatio, time);
      return combine(vx, offset, vv, first);
    },
  };
}
