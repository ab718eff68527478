import { expect, test } from 'vitest';
import { Spring } from '../../src/motion/spring.js';
import { integrate, pull } from './integrate.js';

test.each([0, 0.3, 0.999999, 1, 1.000001, 4])('a ratio of %s moves as numerical integration does', (dampingRatio) => {
  const spring = Spring({ response: 0.7, dampingRatio });
  for (const time of [0.05, 0.4, 1.3]) {
    const { x, v } = integrate(pull(0.7, dampingRatio, 12), 2, -30, time);
    const journey = { fromValue: 2, toValue: 12, initialVelocity: -30, time };
    expect(spring.value(journey)).toBeCloseTo(x, 6);
    expect(spring.velocity(journey)).toBeCloseTo(v, 6);
    expect(spring.value({ target: 10, initialVelocity: -30, time })).toBeCloseTo(x - 2, 6);
  }
});

test('an over-damped spring is at its target a day later', () => {
  expect(Spring({ bounce: -0.9 }).value({ target: 3, time: 86400 })).toBe(3);
});

test('every parameter form reads back in the others', () => {
  const spring = Spring({ mass: 4, stiffness: 36, damping: 6 });
  expect(spring.duration).toBeCloseTo((2 * Math.PI) / 3, 12);
  expect([spring.mass, spring.dampingRatio, spring.bounce]).toEqual([4, 0.25, 0.75]);
  expect(spring.stiffness).toBeCloseTo(36, 10);
  expect(spring.damping).toBeCloseTo(6, 10);
  expect(Spring({ bounce: -0.75 })).toMatchObject({ response: 0.5, dampingRatio: 4, bounce: -0.75 });
  expect(Spring({ bounce: 2 }).dampingRatio).toBe(0);
  expect(Spring.snappy().bounce).toBeCloseTo(0.15, 12);
  expect(Spring.bouncy({ duration: 2, extraBounce: 0.2 })).toMatchObject({ duration: 2, bounce: 0.5 });
});

test('physical damping beyond critical counts only when allowed', () => {
  expect(Spring({ stiffness: 25, damping: 30 }).dampingRatio).toBe(1);
  expect(Spring({ stiffness: 25, damping: 30, allowOverDamping: true }).dampingRatio).toBe(3);
});

test('the force is the stretch times the stiffness, less the friction', () => {
  const spring = Spring({ mass: 2, stiffness: 50, damping: 4 });
  expect(spring.force({ target: 3, position: 1, velocity: 5 })).toBeCloseTo(80, 10);
  expect(spring.force({ fromValue: 7, toValue: 3, position: 1, velocity: 5 })).toBeCloseTo(80, 10);
});

test('a point moves as its coordinates do, and settles by its distance', () => {
  const spring = Spring.bouncy();
  const { x, y } = spring.value({ target: { x: 3, y: 4 }, time: 0.2 });
  expect([x, y]).toEqual([3, 4].map((target) => spring.value({ target, time: 0.2 })));
  expect(spring.settlingDurationFor({ target: { x: 3, y: 4 } })).toBe(spring.settlingDurationFor({ target: 5 }));
});

test('settling follows the envelope when bouncy, tenths of a second when not, and never comes undamped', () => {
  // ω = 10 and λ = 2, so the envelope is (1 + 2)·e^(−2t).
  expect(Spring({ stiffness: 100, damping: 4 }).settlingDuration).toBeCloseTo(Math.log(3000) / 2, 10);
  // (1 + 10t)·e^(−10t) is 0.00123 at 0.9 and 0.0005 at 1.
  expect(Spring({ stiffness: 100, damping: 20 }).settlingDuration).toBe(1);
  expect(Spring({ bounce: 1 }).settlingDuration).toBe(Infinity);
  // The slow rate is about ω/2ζ.
  const creeping = Spring({ response: 2 * Math.PI, dampingRatio: 1e6 });
  expect(creeping.settlingDuration / (2e6 * Math.log(1000))).toBeCloseTo(1, 2);
});

test('a spring made from a settling time is epsilon away at that time, which is limited to 10 s', () => {
  const spring = Spring({ settlingDuration: 2, dampingRatio: 3, epsilon: 0.01 });
  expect(integrate(pull(spring.response, 1, 1), 0, 0, 2).x).toBeCloseTo(0.99, 8);
  const [limit, over] = [10, 50].map((settlingDuration) => Spring({ settlingDuration, dampingRatio: 0.5 }));
  expect(over.response).toBe(limit.response);
});

test.each([
  [() => Spring({ duration: -1 }), 'Spring: duration is -1'],
  [() => Spring({ bounce: -1 }), 'bounce is -1'],
  [() => Spring({ response: 1 }), 'dampingRatio is undefined'],
  [() => Spring({ stiffness: 1, damping: 1, bounce: 0 }), "no option 'bounce'"],
  [() => Spring(0.5), 'the options are 0.5'],
  [() => Spring.smooth({ extraBounce: -2 }), 'Spring.smooth: the bounce with extraBounce added is -2'],
  [() => Spring().value({ target: 1 }), 'Spring.value: time is undefined'],
  [() => Spring().value({ target: { x: 1 }, initialVelocity: 2, time: 0 }), 'same shape as { x: 1 }'],
])('bad input is refused clearly (%#)', (call, message) => {
  expect(call).toThrow(message);
});
