import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Animation } from '../../src/motion/animation.js';
import { Animator } from '../../src/motion/animator.js';
import { Spring } from '../../src/motion/spring.js';
import { attribute } from './attribute.js';
import { integrate, pull } from './integrate.js';

const linear = (duration) => Animation.linear({ duration });
const customLinear = (merges) =>
  Animation({ animate: (value, time) => (time < 1 ? value.map((x) => x * time) : null), shouldMerge: () => merges });

const EVERY_KIND = [
  linear(1),
  Animation.easeInOut().delay(0.2),
  Animation.easeIn().repeatForever(),
  Animation.bouncy(),
  Animation.interactiveSpring(),
  Animation.smooth().speed(2),
  Animation.snappy().delay(0.1),
  Animation.interpolatingSpring({ bounce: 0.4, initialVelocity: 2 }),
  customLinear(true),
  customLinear(false),
  customLinear(false).repeatCount(2),
];
const changes = fc.array(
  fc.record({
    wait: fc.integer({ min: 0, max: 60 }).map((n) => n / 100),
    target: fc.integer({ min: -3, max: 3 }).map((n) => n * 50),
    animation: fc.constantFrom(...EVERY_KIND),
  }),
  { minLength: 1, maxLength: 8 },
);

test('a linear animation sent back at 0.498 goes on rising to 0.561, as measured in SwiftUI', () => {
  const value = attribute();
  value.set(1, linear(0.6), 0);
  value.set(0, linear(0.6), 0.498 * 0.6);
  const samples = Array.from({ length: 600 }, (_, i) => value.at(0.498 * 0.6 + i / 1000));
  expect(samples[0]).toBeCloseTo(0.498, 10);
  expect(Math.max(...samples)).toBeCloseTo(0.561, 3);
});

test('each layer blends from the moving value under it, and a finished one drops the older', () => {
  const value = attribute();
  value.set(100, linear(10), 0);
  value.set(0, linear(2), 1);
  value.set(50, linear(4), 2);
  // At 2.5 the layers give 25, then 25·0.25, then an eighth of the way from there to 50.
  expect(value.at(2.5)).toBeCloseTo(6.25 + (50 - 6.25) / 8, 10);
  expect(value.at(4)).toBeCloseTo(25, 10);
  expect([value.animator.endTime, value.at(6)]).toEqual([6, 50]);
});

test('an animation of duration 0 stops an endless one', () => {
  const value = attribute();
  expect(value.set(1, linear(1).repeatForever(), 0)).toBe(Infinity);
  expect(value.animator.endTime).toBe(Infinity);
  value.set(2, linear(0), 0.5);
  expect([value.animator.endTime, value.at(0.5), value.at(0.7)]).toEqual([0.5, 2, 2]);
});

test('a spring keeps the position and velocity of a spring, across a change of speed', () => {
  const value = attribute();
  value.set(100, Animation.bouncy().speed(2), 0);
  value.set(-20, Animation.smooth({ duration: 0.8 }).speed(0.5), 0.05);
  const { x, v } = integrate(pull(0.25, 0.7, 100), 0, 0, 0.05);
  expect(value.at(0.35)).toBeCloseTo(integrate(pull(1.6, 1, -20), x, v, 0.3).x, 6);
});

test("a spring starts from rest after a curve, or with a gesture's velocity", () => {
  for (const velocity of [undefined, [400]]) {
    const value = attribute();
    value.set(100, linear(1), 0);
    value.set(0, Animation.smooth(), 0.5, velocity);
    expect(value.at(0.6)).toBeCloseTo(integrate(pull(0.5, 1, 0), 50, velocity?.[0] ?? 0, 0.1).x, 6);
  }
});

test('a blend moves the response by smoothstep, and goes on through further retargets', () => {
  const value = attribute();
  const quick = Animation.spring({ duration: 0.3, blendDuration: 0.4 });
  value.set(100, Animation.spring({ duration: 1 }), 0);
  value.set(200, quick, 0.1);
  value.set(0, quick, 0.3);
  const blended = (target, since) => (x, v, t) => {
    const s = Math.min(1, (since + t) / 0.4);
    return pull(1 - 0.7 * (3 * s ** 2 - 2 * s ** 3), 1, target)(x, v);
  };
  const first = integrate(pull(1, 1, 100), 0, 0, 0.1);
  const second = integrate(blended(200, 0), first.x, first.v, 0.2);
  for (const time of [0.05, 0.15, 0.3]) {
    expect(value.at(0.3 + time)).toBeCloseTo(integrate(blended(0, 0.2), second.x, second.v, time).x, 1);
  }
});

test('a fluid spring finishes on the first 1/300 s that meets all three thresholds', () => {
  const cases = fc.tuple(
    fc.constantFrom(0.1, 0.5, 2),
    fc.constantFrom(0.2, 0.7, 1, 2),
    fc.constantFrom(0.01, 1, 300),
    fc.constantFrom(0, 5, -2000),
  );
  fc.assert(
    fc.property(cases, ([response, ratio, target, velocity]) => {
      const value = attribute();
      value.set(target, Animation.spring(Spring({ response, dampingRatio: ratio })), 0, [velocity]);
      const acceleration = pull(response, ratio, target);
      const isStill = ({ x, v }) =>
        Math.abs(v) <= 0.06 && Math.abs(acceleration(x, v)) <= 0.06 && Math.abs(target - x) <= target / 100;
      let state = { x: 0, v: velocity };
      let steps = 0;
      do {
        state = integrate(acceleration, state.x, state.v, 1 / 300, 20);
        steps++;
      } while (!isStill(state));
      expect(value.animator.endTime).toBeCloseTo(steps / 300, 9);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('a spring sent back to its start finishes, and an undamped one never does', () => {
  const value = attribute();
  value.set(100, Animation.smooth(), 0);
  value.set(0, Animation.smooth(), 0.2);
  expect(value.animator.endTime).toBeLessThan(2);
  value.set(100, Animation.spring({ bounce: 1 }), 3);
  expect(value.animator.endTime).toBe(Infinity);
});

test('a delayed spring retargeted every frame trails smoothly, on a bounded number of layers', () => {
  const value = attribute();
  let previous = 0;
  for (let frame = 1; frame <= 1200; frame++) {
    value.set(frame * 2, Animation.smooth().delay(0.2), frame / 60);
    const shown = value.at(frame / 60);
    if (frame <= 12) expect(shown).toBeCloseTo(0, 9);
    if (frame > 120) expect(shown - previous).toBeCloseTo(2, 2);
    previous = shown;
  }
  let layers = 0;
  for (let layer = value.animator.newest; layer; layer = layer.older) layers++;
  expect(layers).toBeGreaterThan(12);
  expect(layers).toBeLessThan(120);
});

test('no interruption makes the value jump, and no question changes a later answer', () => {
  fc.assert(
    fc.property(changes, (list) => {
      const [asked, unasked] = [attribute(), attribute()];
      let time = 0;
      for (const { wait, target, animation } of list) {
        time += wait;
        const before = asked.at(time);
        asked.set(target, animation, time);
        unasked.set(target, animation, time);
        expect(asked.at(time)).toBeCloseTo(before, 8);
        for (const ahead of [5, 0.013, 0.4]) asked.at(time + ahead);
      }
      expect(asked.at(time + 0.21)).toBe(unasked.at(time + 0.21));
      if (asked.animator.endTime < Infinity) expect(asked.at(asked.animator.endTime)).toBe(list.at(-1).target);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('remapping maps the residual of every kind of layer, which can then be interrupted', () => {
  const transform = ([a, b]) => [b, (a + b) / 2, a];
  const residual = (animator, time, values) => {
    animator.addResidual(time, values);
    return values;
  };
  const closeTo = (vector) => vector.map((part) => expect.closeTo(part, 8));
  for (const older of EVERY_KIND) {
    for (const newer of EVERY_KIND) {
      const animator = new Animator();
      animator.retarget([10, 40], older, 0);
      animator.retarget([-30, 5], newer, 0.1);
      const expected = transform(residual(animator, 0.15, [0, 0]));
      animator.remap(transform);
      expect(residual(animator, 0.15, [0, 0, 0])).toEqual(closeTo(expected));
      animator.retarget([1, 2, 3], older, 0.15);
      expect(residual(animator, 0.15, [1, 2, 3])).toEqual(closeTo(expected));
    }
  }
});

test('attributes that set off together share their timing, whatever times each is asked for and whenever each is interrupted', () => {
  const animation = linear(2);
  const [near, far, late] = [attribute(), attribute(), attribute()];
  near.set(10, animation, 0);
  far.set(100, animation, 0);
  late.set(100, animation, 1);
  expect([near.at(0.5), far.at(1.5), late.at(1.5), near.at(1.5), far.at(0.5)]).toEqual([2.5, 75, 25, 7.5, 25]);
  near.set(0, animation, 1);
  expect([far.at(1.5), near.at(1.5)]).toEqual([75, 0.75 * 7.5]);
});
