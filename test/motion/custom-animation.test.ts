import { expect, test } from 'vitest';
import { Animation } from '../../src/motion/animation.js';
import { attribute } from './attribute.js';
import { integrate, pull } from './integrate.js';

const ramp = (duration) => (value, time) => (time > duration ? null : value.map((x) => (x * time) / duration));

/** Covers a hundredth of the change on every call, whatever the time. */
const counting = (calls) => (value, _time, context) => {
  context.state.log ??= { calls: 0 };
  const count = context.state.log.calls++;
  return count >= calls ? null : value.map((x) => (x * count) / 100);
};

test('state advances 120 times a second, however often and in whatever order it is asked', () => {
  const value = attribute();
  value.set(100, Animation({ animate: counting(100) }), 2);
  for (let i = 0; i < 700; i++) value.at(2 + i / 1000);
  expect([value.at(2.5), value.at(2.25), value.at(2.5)]).toEqual([60, 30, 60]);
});

test('the end is found between grid points, and modifiers apply to it', () => {
  const value = attribute();
  expect(value.set(10, Animation({ animate: ramp(0.777) }), 0)).toBe(0.777);
  expect(
    value.set(
      0,
      Animation({ animate: ramp(1) })
        .repeatCount(3)
        .speed(2)
        .delay(1),
      1,
    ),
  ).toBe(3.5);
  expect([1.5, 2.125, 2.625].map(value.at)).toEqual([10, 7.5, 2.5]);
});

test('each pass of a repeat starts with fresh state', () => {
  const once = attribute();
  const pass = once.set(100, Animation({ animate: counting(100) }), 0);
  const value = attribute();
  value.set(100, Animation({ animate: counting(100) }).repeatForever({ autoreverses: false }), 0);
  expect(value.at(100_000 * pass + 0.251)).toBe(once.at(0.251));
});

test('a custom animation built on a preset is layered as the preset is', () => {
  const preset = Animation.easeInOut({ duration: 1 });
  const [expected, actual] = [preset, Animation({ animate: (value, time) => preset.animate(value, time) })].map(
    (animation) => {
      const value = attribute();
      value.set(100, animation, 0);
      value.set(20, animation, 0.4);
      return [0.5, 0.9, 1.2, 1.4].map(value.at);
    },
  );
  expect(actual).toEqual(expected.map((x) => expect.closeTo(x, 9)));
});

test("merging takes over the old animation's state and clock", () => {
  const asked = [];
  const animation = Animation({
    animate(value, time, { state }) {
      const { from = 0, since = 0 } = state;
      return time >= 1 ? null : [from + ((value[0] - from) * (time - since)) / (1 - since)];
    },
    shouldMerge(previous, value, time, { state }) {
      asked.push([previous, value, time]);
      Object.assign(state, { from: value[0] * time, since: time });
      return true;
    },
  });
  const value = attribute();
  value.set(100, animation, 5);
  expect(value.set(250, animation, 5.5)).toBe(6);
  expect(asked).toEqual([[animation, [100], 0.5]]);
  expect([5.5, 5.53125, 5.75].map(value.at)).toEqual([50, 62.5, 150]);
});

test('a merge that would jump closes the gap within a tenth of a second', () => {
  const value = attribute();
  value.set(100, Animation.linear({ duration: 1 }), 0);
  value.set(200, Animation({ animate: ramp(1), shouldMerge: () => true }), 0.5);
  expect([0.5, 0.55, 0.6].map(value.at)).toEqual([50, 85, 120].map((x) => expect.closeTo(x, 9)));
});

test('a spring inherits the velocity that a custom animation reports', () => {
  const value = attribute();
  value.set(100, Animation({ animate: ramp(1), velocity: (change) => change }).speed(2), 0);
  value.set(0, Animation.smooth(), 0.25);
  expect(value.at(0.35)).toBeCloseTo(integrate(pull(0.5, 1, 0), 50, 200, 0.1).x, 6);
});

test('the context can declare logical completion early', () => {
  const animate = (value, time, context) => {
    context.isLogicallyComplete = time >= 0.25;
    return ramp(1)(value, time);
  };
  expect(attribute().set(1, Animation({ animate }), 1)).toBe(1.25);
});

test.each([false, true])('a finish beyond the horizon is honoured (with state: %s)', (keepsState) => {
  const animate = (value, time, { state }) => {
    if (keepsState) state.time = time;
    return ramp(50.004)(value, time);
  };
  const value = attribute();
  expect(value.set(1, Animation({ animate }), 0)).toBe(Infinity);
  expect(value.at(25.002)).toBeCloseTo(0.5, 9);
  expect([value.at(86400), value.animator.endTime]).toEqual([1, 50.004]);
});

test('an endless animation without state reaches tomorrow in one call', () => {
  let calls = 0;
  const animate = (_value, time) => {
    calls++;
    return [time];
  };
  const value = attribute();
  value.set(1, Animation({ animate }), 0);
  expect(calls).toBeLessThan(4000);
  calls = 0;
  expect([value.at(86400), calls]).toEqual([86400, 1]);
});

test.each([undefined, 0.5, [], [Number.NaN]])('a result of %j is refused, and what ran before carries on', (bad) => {
  const value = attribute();
  value.set(100, Animation.linear({ duration: 1 }), 0);
  expect(() => value.set(0, Animation({ animate: () => bad }), 0.5)).toThrow(/^Animation: animate returned .* time 0/);
  expect(value.at(0.75)).toBe(75);
});
