import { expect, test } from 'vitest';
import { Angle } from '../../src/geometry/angle.js';
import { buildTimeline, KeyframeTimeline } from '../../src/motion/keyframe-timeline.js';
import { Spring } from '../../src/motion/spring.js';
import { UnitCurve } from '../../src/motion/unit-curve.js';
import { CubicKeyframe, LinearKeyframe, MoveKeyframe, SpringKeyframe } from '../../src/views/animation/keyframes.js';
import { integrate, pull } from './integrate.js';

const fromZero = (...keyframes) => buildTimeline('test', 0, keyframes);
const values = (timeline, ...times) => times.map((time) => timeline.value({ time }));
const cubic = (to, duration, more = {}) => CubicKeyframe(to, { duration, ...more });
const linear = (to, duration, timingCurve?) => LinearKeyframe(to, { duration, timingCurve });

test('a lone cubic is smoothstep', () => {
  expect(values(fromZero(cubic(32, 4)), -1, 1, 2, 4, 9)).toEqual([0, 5, 16, 32, 32]);
});

test.each([
  ['another cubic', cubic(20, 3), 4],
  ['a cubic with its own velocity', cubic(20, 3, { startVelocity: -7 }), -7],
  ['a line', linear(20, 4), 3],
  ['an eased line', linear(20, 4, UnitCurve.easeIn), 0],
  ['a spring', SpringKeyframe(20), 0],
  ['a spring with its own velocity', SpringKeyframe(20, { startVelocity: 9 }), 9],
])('a cubic joins %s smoothly', (_name, next, velocity) => {
  const [before, joint, after] = values(fromZero(cubic(8, 2), next), 2 - 1e-7, 2, 2 + 1e-7);
  expect((joint - before) / 1e-7).toBeCloseTo(velocity, 3);
  expect((after - joint) / 1e-7).toBeCloseTo(velocity, 3);
});

test("a cubic inherits neither an easeIn's speed nor another cubic's stated end, but a spring does", () => {
  expect(values(fromZero(linear(32, 1, UnitCurve.easeIn), cubic(0, 4)), 2)).toEqual([27]);
  // The joint's own velocity is (20 − 0)/(2 + 2), and half-way a cubic is ahead by an eighth of d·v.
  expect(values(fromZero(cubic(8, 2, { endVelocity: -3 }), cubic(20, 2)), 3)).toEqual([14 + 1.25]);
  expect(fromZero(cubic(8, 2, { endVelocity: -3 }), SpringKeyframe(20)).velocityAt(2 + 1e-9)[0]).toBeCloseTo(-3);
});

test('null leaves an option of a keyframe out', () => {
  expect(cubic(1, 2, { startVelocity: null, endVelocity: null })).toEqual(cubic(1, 2));
  expect(SpringKeyframe(1, { duration: null, startVelocity: null })).toEqual(SpringKeyframe(1));
});

test('a cubic comes to rest before a move and starts from rest after it', () => {
  expect(values(fromZero(cubic(32, 4), MoveKeyframe(64), cubic(96, 4)), 3, 5)).toEqual([27, 69]);
});

test('a spring inherits velocity, and is cut off where the next keyframe starts', () => {
  const timeline = fromZero(linear(10, 1), SpringKeyframe(50, { duration: 0.1 }), cubic(0, 1));
  const { x, v } = integrate(pull(0.5, 1, 50), 10, 10, 0.1);
  expect(timeline.value({ time: 1.1 })).toBeCloseTo(x, 6);
  expect(timeline.value({ time: 1.6 })).toBeCloseTo(x / 2 + v / 8, 6);
  const held = fromZero(SpringKeyframe(50, { duration: 0.1 })).value({ time: 5 });
  expect(held).toBeCloseTo(integrate(pull(0.5, 1, 50), 0, 0, 0.1).x, 6);
});

test('a spring without a duration lasts until it is within 0.0001', () => {
  // λ = 2, so the envelope is (5 + |2·5 − 4|)·e^(−2t).
  const spring = Spring({ stiffness: 100, damping: 4 });
  expect(fromZero(SpringKeyframe(5, { spring, startVelocity: 4 })).duration).toBeCloseTo(Math.log(110_000) / 2, 10);
});

test('at the instant of a jump the earlier value still shows', () => {
  for (const jump of [MoveKeyframe(7), linear(7, 0), cubic(7, 0)]) {
    expect(values(fromZero(linear(1, 1), jump), 1, 1.001, Infinity)).toEqual([1, 7, 7]);
    expect(values(fromZero(jump, linear(9, 1)), 0, 0.5)).toEqual([0, 8]);
  }
});

test('a curve that ends upright leaves its neighbour finite', () => {
  expect(values(fromZero(linear(8, 1, UnitCurve.circularEaseIn), cubic(8, 1)), 1.5)).toEqual([9]);
});

test('tracks run in parallel, hold their last value and leave other fields alone', () => {
  const timeline = KeyframeTimeline(
    { initialValue: { turn: Angle.zero, at: { x: 1, y: 2 }, sizes: [3, 4], box: { width: 0, height: 0 } } },
    {
      turn: [linear(Angle.radians(2), 4)],
      at: { y: [linear(10, 1)] },
      sizes: { 1: [linear(0, 4)] },
      box: [linear({ height: 8, width: 4 }, 4)],
    },
  );
  expect(timeline.duration).toBe(4);
  expect(timeline.value({ progress: 0.5 })).toEqual({
    turn: Angle.radians(1),
    at: { x: 1, y: 10 },
    sizes: [3, 2],
    box: { width: 2, height: 4 },
  });
});

test('a timeline takes over a velocity, and reports its own in the same layout', () => {
  const tracks = { z: [cubic(5, 1), linear(0, 1, UnitCurve.easeOut)], a: [SpringKeyframe(3)] };
  const timeline = buildTimeline('test', { z: 0, m: 0, a: 0 }, tracks, undefined, [10, 20, 30]);
  expect(timeline.velocityAt(0)).toEqual([10, 0, 30]);
  for (const time of [0.3, 1.5, 9]) {
    const [before, after] = values(timeline, time - 1e-5, time + 1e-5);
    const slopes = ['a', 'm', 'z'].map((key) => expect.closeTo((after[key] - before[key]) / 2e-5, 5));
    expect(timeline.velocityAt(time)).toEqual(slopes);
  }
});

test('keyframes are plain data, and an edited copy works', () => {
  const keyframe = CubicKeyframe(1, { duration: 2 });
  expect(keyframe).toEqual({ kind: 'cubic', to: 1, options: { duration: 2 } });
  expect(values(fromZero({ ...keyframe, to: 6 }), 1)).toEqual([3]);
});

test.each([
  [() => LinearKeyframe(1, { duration: -1 }), 'LinearKeyframe: duration is -1'],
  [() => CubicKeyframe(1, {}), 'CubicKeyframe: duration is undefined'],
  [() => MoveKeyframe(Number.NaN), 'MoveKeyframe: the value is NaN'],
  [() => fromZero(3), 'a keyframe is 3'],
  [() => fromZero(linear({ x: 1 }, 1)), 'same shape as 0'],
  [() => fromZero(SpringKeyframe(1, { spring: Spring({ bounce: 1 }) })), 'never settles'],
  [() => fromZero().value({}), 'either { time } or { progress }'],
  [() => KeyframeTimeline({ initialValue: { at: { x: 0 } } }, { at: { z: [] } }), "initialValue.at has no 'z'"],
  [() => KeyframeTimeline({ initialValue: { x: 0 } }, { x: linear(1, 1) }), 'keyframes for initialValue.x'],
])('bad input is refused clearly (%#)', (call, message) => {
  expect(call).toThrow(message);
});
