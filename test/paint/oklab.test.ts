import { expect, test } from 'vitest';
import { colorFromVector, colorToVector } from '../../src/paint/oklab.js';
import { CLEAR, rgba } from '../../src/paint/rgba.js';

const near = (...values) => values.map((value) => expect.closeTo(value, 2));

test('blue has SwiftUI’s vector, premultiplied', () => {
  expect(colorToVector(rgba(0, 0, 1, 1))).toEqual(near(47.606, 60.843, 109.728, 128));
  expect(colorToVector(rgba(0, 0, 1, 0.5))).toEqual(near(23.803, 30.4215, 54.864, 64));
});

test('a colour is read back from any place in a vector', () => {
  const vector = [7, 7, ...colorToVector(rgba(0.9, 0.02, 0.4, 0.3))];
  expect(colorFromVector(vector, 2)).toEqual(rgba(...near(0.9, 0.02, 0.4, 0.3)));
});

test('overshoot is clamped, and an opacity above 1 does not brighten the colour', () => {
  expect(colorFromVector([150, 150, 150, 128])).toEqual(rgba(1, 1, 1, 1));
  expect(colorFromVector([-9, -9, -9, -9])).toEqual(CLEAR);
  expect(colorFromVector(colorToVector(rgba(0.5, 0.5, 0.5, 1.2)))).toEqual(rgba(...near(0.5, 0.5, 0.5, 1)));
});
