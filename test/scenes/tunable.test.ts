import { Animation, LinearKeyframe, tunable } from 'kinetree';
import { expect, onTestFinished, test } from 'vitest';
import { setTuner } from '../../src/scenes/tunable.js';

test('outside the playground a tunable is its own value', () => {
  for (const value of [3, Animation.bouncy(), { x: [LinearKeyframe(1, { duration: 1 })] }])
    expect(tunable('a', value)).toBe(value);
});

test('a tuner sees the name, the value and the range, and has the last word', () => {
  onTestFinished(() => setTuner(null));
  setTuner((...asked) => asked);
  expect(tunable('size', 3, { max: 9 })).toEqual(['size', 3, { max: 9 }]);
});

test('bad arguments are refused', () => {
  expect(() => tunable('a', 'wide')).toThrow("tunable: the value is 'wide'");
  expect(() => tunable('a', 1, { min: 2, max: 1 })).toThrow('min is 2 and max is 1. Pass a min below the max');
  expect(() => tunable('a', Animation.default, { min: 0 })).toThrow("'a' has a range, but is not a number");
});
