import { checkOptions, isPlainObject } from '../errors/check.js';
import { finite, positive, type Rule } from '../errors/rules.js';
import { type Animatable, animatableRule, fromVector, toVector, toVectorLike, type Widened } from './animatable.js';
import { flow } from './oscillator.js';
import { launchOf, settlingTime } from './settling.js';
import { DEFAULT_EPSILON, SpringParameters } from './spring-parameters.js';
import { add, combine, subtract, type Vector, zeros } from './vector.js';

/** Where a spring travels: from zero to `target`, or between two values. */
type Journey<T> = { target: T } | { fromValue: T; toValue: Widened<T> };

const MOTION_RULES = { initialVelocity: animatableRule, time: finite };

interface PackedJourney {
  readonly template: unknown;
  readonly target: Vector;
  /** The start, measured from the target. */
  readonly offset: Vector;
  /** Another of the options as a vector; zero when it is left out. */
  read(key: string): Vector;
}

function packJourney(call: string, given: object, rules: Record<string, Rule>, required: string[]): PackedJourney {
  const options = given as Record<string, unknown>;
  const hasTwoEnds = isPlainObject(given) && ('fromValue' in given || 'toValue' in given);
  const ends: Record<string, Rule> = hasTwoEnds
    ? { fromValue: animatableRule, toValue: animatableRule }
    : { target: animatableRule };
  checkOptions(call, options, { ...ends, ...rules }, [...Object.keys(ends), ...required]);
  const template = options.toValue ?? options.target;
  const target = toVector(call, template);
  const read = (key: string): Vector =>
    options[key] === undefined ? zeros(target.length) : toVectorLike(call, key, options[key], template);
  return { template, target, offset: subtract(read('fromValue'), target), read };
}

/** A spring's parameters, in every form, and its motion. */
export class SpringValue extends SpringParameters {
  /** The same as `response`. */
  get duration(): number {
    return this.response;
  }

  /** From −1 (creeps) through 0 (no overshoot) to 1 (swings for ever). */
  get bounce(): number {
    return this.dampingRatio > 1 ? 1 / this.dampingRatio - 1 : 1 - this.dampingRatio;
  }

  /** The time it takes to come within 0.001 of a target 1 away, from rest. */
  get settlingDuration(): number {
    return this.settlingDurationFor({ target: 1 });
  }

  /** The time it takes to come within `epsilon` (0.001 by default) of the target. */
  settlingDurationFor<T extends Animatable>(
    options: Journey<T> & { initialVelocity?: Widened<T>; epsilon?: number },
  ): number {
    const rules = { initialVelocity: animatableRule, epsilon: positive };
    const { offset, read } = packJourney('Spring.settlingDurationFor', options, rules, []);
    const launch = launchOf(offset, read('initialVelocity'));
    return settlingTime(this.omega, this.dampingRatio, launch, options.epsilon ?? DEFAULT_EPSILON);
  }

  /** The value after `time` seconds. */
  value<T extends Animatable>(options: Journey<T> & { initialVelocity?: Widened<T>; time: number }): Widened<T> {
    const { template, target, offset, read } = packJourney('Spring.value', options, MOTION_RULES, ['time']);
    const { xx, xv } = flow(this.omega, this.dampingRatio, options.time);
    return fromVector(template as Widened<T>, add(target, combine(xx, offset, xv, read('initialVelocity'))));
  }

  /** The velocity after `time` seconds, in units per second. */
  velocity<T extends Animatable>(options: Journey<T> & { initialVelocity?: Widened<T>; time: number }): Widened<T> {
    const { template, offset, read } = packJourney('Spring.velocity', options, MOTION_RULES, ['time']);
    const { vx, vv } = flow(this.omega, this.dampingRatio, options.time);
    return fromVector(template as Widened<T>, combine(vx, offset, vv, read('initialVelocity')));
  }

  /** The force on the mass when it is at `position` and moves at `velocity`. */
  force<T extends Animatable>(options: Journey<T> & { position: Widened<T>; velocity: Widened<T> }): Widened<T> {
    const rules = { position: animatableRule, velocity: animatableRule };
    const { template, target, read } = packJourney('Spring.force', options, rules, Object.keys(rules));
    const stretch = subtract(target, read('position'));
    return fromVector(template as Widened<T>, combine(this.stiffness, stretch, -this.damping, read('velocity')));
  }
}
