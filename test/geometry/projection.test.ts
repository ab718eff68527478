import { expect, test } from 'vitest';
import {
  asTransform,
  composeProjections,
  invertProjection,
  projectionFrom,
  projectPoint,
  projectRect,
  rotation3D,
} from '../../src/geometry/projection.js';
import { rect } from '../../src/geometry/rect.js';
import { about, IDENTITY, rotation, scaling, translation } from '../../src/geometry/transform.js';

const near = (numbers) => Object.values(numbers).map((value) => expect.closeTo(value, 5));
const frame = rect(0, 0, 100, 50);
const center = { x: 50, y: 25 };
const aboutY = (degrees, perspective = 1, anchorZ = 0) =>
  rotation3D(frame, (degrees * Math.PI) / 180, { x: 0, y: 1, z: 0 }, center, anchorZ, perspective);

test('3D rotations have SwiftUI’s matrices', () => {
  expect(rotation3D(frame, Math.PI / 4, { x: 3, y: 0, z: 0 }, center, 2, 2)).toEqual(
    near([1, 0, 0, -Math.SQRT1_2, 0.353553, -0.014142, 19.091883, 18.282486, 1.381838]),
  );
  expect(aboutY(60, 1, 1)).toEqual(near([0.933013, 0.216506, 0.00866, 0, 1, 0, 2.73334, -10.700318, 0.571987]));
});

test('a turn about z, about no axis or without perspective is affine', () => {
  const turn = (axis) => Object.values(asTransform(rotation3D(frame, 1, axis, center, 0, 1)));
  expect(turn({ x: 0, y: 0, z: 1 })).toEqual(near(about(rotation(1), center)));
  expect(turn({ x: 0, y: 0, z: 0 })).toEqual(near(IDENTITY));
  expect(asTransform(aboutY(60, 0)).a).toBeCloseTo(0.5);
  expect(asTransform(aboutY(180)).a).toBeCloseTo(-1);
  expect(asTransform(aboutY(1))).toBeNull();
});

test('composition applies the inner projection first', () => {
  const both = composeProjections(projectionFrom(scaling(2, 3)), projectionFrom(translation(1, 1)));
  expect(projectPoint(both, { x: 1, y: 2 })).toEqual({ x: 4, y: 9 });
});

test.each([40, 140])('the inverse of a %d° turn leads back to the point', (degrees) => {
  const shown = projectPoint(aboutY(degrees), { x: 10, y: 40 });
  expect(Object.values(projectPoint(invertProjection(aboutY(degrees)), shown))).toEqual(near([10, 40]));
});

test('a plane seen edge on has no inverse', () => {
  expect(invertProjection(aboutY(90))).toBeNull();
});

test('the near side of a turned box grows and the far side shrinks', () => {
  // At 30° the sides stand 25 before and behind the screen, which is 100 from the eye.
  const half = 50 * Math.cos(Math.PI / 6);
  expect(Object.values(projectRect(aboutY(30), frame))).toEqual(
    near([50 - half / 0.75, 25 - 25 / 0.75, half / 0.75 + half / 1.25, 50 / 0.75]),
  );
});

test('what lies behind the eye is cut off', () => {
  const close = aboutY(30, 8);
  expect(projectPoint(close, { x: 0, y: 0 })).toBeNull();
  const { x, width } = projectRect(close, frame);
  expect(x).toBeLessThan(-1000);
  expect(x + width).toBeCloseTo(50 + (50 * Math.cos(Math.PI / 6)) / 3);
  expect(projectRect(close, rect(0, 0, 10, 50))).toEqual(rect(0, 0, 0, 0));
});
