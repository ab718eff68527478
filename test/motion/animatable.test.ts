import { expect, test } from 'vitest';
import { Angle } from '../../src/geometry/angle.js';
import { ANIMATABLE, fromVector, sameShape, toVector } from '../../src/motion/animatable.js';

test('a quarter turn packs to the number that SwiftUI animates', () => {
  expect(toVector('test', Angle.degrees(90))[0]).toBeCloseTo(201.062, 3);
});

test('nested values pack whatever their key order, and unpack to the same shape', () => {
  const value = { y: [1, 2], x: { turn: Angle.radians(1), size: 3 } };
  expect(toVector('test', value)).toEqual([3, 128, 1, 2]);
  expect(toVector('test', { x: { size: 3, turn: Angle.radians(1) }, y: [1, 2] })).toEqual([3, 128, 1, 2]);
  expect(fromVector(value, [4, 64, 5, 6])).toEqual({ y: [5, 6], x: { turn: Angle.radians(0.5), size: 4 } });
  expect(value.y).toEqual([1, 2]);
});

test('a value that packs itself is given the context and its own slice', () => {
  const packer = { [ANIMATABLE]: (context) => ({ vector: [context, 2], rebuild: (vector) => vector.join('+') }) };
  expect(toVector('test', [9, packer, 8], 7)).toEqual([9, 7, 2, 8]);
  expect(fromVector([9, packer, 8], [1, 2, 3, 4], 7)).toEqual([1, '2+3', 4]);
});

test.each([Number.NaN, Infinity, 'red', null, undefined, true, new Date(0)])('%s is refused with its path', (bad) => {
  expect(() => toVector('shape', { a: [0, bad] })).toThrow(/^shape: .* at 'a\.1' cannot be animated\. Pass/);
});

test('a value that contains itself is refused', () => {
  const loop = [];
  loop.push(loop);
  expect(() => toVector('shape', loop)).toThrow(/contain itself/);
});

test('shapes differ by keys, lengths and kinds of part', () => {
  expect(sameShape({ x: 1, y: [2] }, { y: [3], x: 4 })).toBe(true);
  expect(sameShape({ x: 1, y: 2 }, { width: 1, height: 2 })).toBe(false);
  expect(sameShape([1], [1, 2])).toBe(false);
  expect(sameShape(1, Angle.zero)).toBe(false);
});
