import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { fail } from '../errors/fail.js';
import { boolean, finite, instanceOf, nonNegative, positive, type Rule } from '../errors/rules.js';
import { TURN } from '../geometry/angle.js';
import { clamp } from '../geometry/point.js';
import { dampingRatioFor, physicalDampingRatio } from './oscillator.js';
import { bounceRule, mentions, PRESET_BOUNCE, presetDampingRatio, SPRING_DURATION } from './spring-options.js';
import { DEFAULT_EPSILON } from './spring-parameters.js';
import { SpringValue } from './spring-value.js';

/** A spring's parameters, in every form, and its motion. */
export interface Spring extends SpringValue {}

/** Tunes a named spring. The duration is 0.5 unless stated, and `extraBounce` adds to the preset's bounce. */
export interface SpringPresetOptions {
  duration?: number;
  extraBounce?: number;
}

interface SpringFactory {
  /** A spring by its pace (0.5 by default) and its bounce (0 by default). */
  (options?: { duration?: number; bounce?: number }): Spring;
  /** A spring by its undamped period and its damping ratio. */
  (options: { response: number; dampingRatio: number }): Spring;
  /** A spring by its physics. Damping beyond critical counts only with `allowOverDamping`. */
  (options: { mass?: number; stiffness: number; damping: number; allowOverDamping?: boolean }): Spring;
  /** A spring that settles to within `epsilon` in the given time (0.01 to 10 s). The ratio is limited to 1. */
  (options: { settlingDuration: number; dampingRatio: number; epsilon?: number }): Spring;
  /** No bounce. */
  smooth(options?: SpringPresetOptions): Spring;
  /** A bounce of 0.15. */
  snappy(options?: SpringPresetOptions): Spring;
  /** A bounce of 0.3. */
  bouncy(options?: SpringPresetOptions): Spring;
}

export const springRule: Rule = instanceOf(SpringValue, 'a Spring, such as Spring.bouncy()');

/** The natural frequency at which a spring settles in one second. */
function settlingFrequency(zeta: number, epsilon: number): number {
  if (zeta < 1) return Math.log(zeta / (epsilon * Math.sqrt(1 - zeta * zeta))) / zeta;
  // Iterates towards the root of (1 + ω)·e^(−ω) = ε.
  let omega = 1;
  for (let i = 0; i < 100; i++) omega = Math.log((1 + omega) / epsilon);
  return omega;
}

function createSpring(options: Record<string, number> = {}, ...extra: []): Spring {
  refuseExtra('Spring', extra);
  if (mentions(options, 'mass', 'stiffness', 'damping', 'allowOverDamping')) {
    const rules = { mass: positive, stiffness: positive, damping: nonNegative, allowOverDamping: boolean };
    const { mass = 1, stiffness, damping } = checkOptions('Spring', options, rules, ['stiffness', 'damping']);
    const zeta = physicalDampingRatio(mass, stiffness, damping);
    return new SpringValue(
      TURN * Math.sqrt(mass / stiffness),
      options.allowOverDamping ? zeta : Math.min(zeta, 1),
      mass,
    );
  }
  if (mentions(options, 'settlingDuration', 'epsilon')) {
    const rules = { settlingDuration: nonNegative, dampingRatio: positive, epsilon: positive };
    checkOptions('Spring', options, rules, ['settlingDuration', 'dampingRatio']);
    const { settlingDuration, dampingRatio, epsilon = DEFAULT_EPSILON } = options;
    const zeta = Math.min(dampingRatio, 1);
    if (epsilon >= zeta) fail('Spring', `epsilon is ${epsilon}`, `Pass one below the damping ratio, ${zeta}`);
    return new SpringValue((TURN * clamp(settlingDuration, 0.01, 10)) / settlingFrequency(zeta, epsilon), zeta);
  }
  if (mentions(options, 'response', 'dampingRatio')) {
    checkOptions('Spring', options, { response: nonNegative, dampingRatio: nonNegative }, ['response', 'dampingRatio']);
    return new SpringValue(options.response, options.dampingRatio);
  }
  checkOptions('Spring', options, { duration: nonNegative, bounce: bounceRule });
  return new SpringValue(options.duration ?? SPRING_DURATION, dampingRatioFor(options.bounce ?? 0));
}

const preset =
  (name: keyof typeof PRESET_BOUNCE) =>
  (options: SpringPresetOptions = {}, ...extra: []): Spring => {
    const call = `Spring.${name}`;
    refuseExtra(call, extra);
    const { duration, extraBounce } = checkOptions(call, options, { duration: nonNegative, extraBounce: finite });
    return new SpringValue(duration ?? SPRING_DURATION, presetDampingRatio(call, PRESET_BOUNCE[name], extraBounce));
  };

/** Makes a spring, for `Animation.spring`, a `SpringKeyframe` or your own calculations. */
export const Spring = /* @__PURE__ */ Object.assign(createSpring, {
  smooth: /* @__PURE__ */ preset('smooth'),
  snappy: /* @__PURE__ */ preset('snappy'),
  bouncy: /* @__PURE__ */ preset('bouncy'),
}) as SpringFactory;
