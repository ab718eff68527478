import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  distanceToOutline,
  flattenOutline,
  outlineBounds,
  outlineContains,
} from '../../src/geometry/outline-measure.js';
import { parseOutline } from '../../src/geometry/outline-parse.js';
import { ellipseOutline } from '../../src/geometry/outline-shapes.js';
import { rect } from '../../src/geometry/rect.js';

const path = (data) => parseOutline('Path', data);

test('bounds reach a curve’s extremes, not its control points', () => {
  expect(outlineBounds(path('M0 0 C0 40 10 40 10 0'))).toEqual(rect(0, 0, 10, 30));
  expect(outlineBounds(path('M0 0 Q5 -12 10 0')).y).toBeCloseTo(-6);
  expect(outlineBounds(path(''))).toEqual(rect(0, 0, 0, 0));
});

test('bounds agree with a fine flattening for any curves', () => {
  const numbers = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 12, maxLength: 12 });
  const property = fc.property(numbers, (coords) => {
    const outline = { verbs: 'MCZQ', coords };
    const points = flattenOutline(outline, 0.001).flatMap((line) => line.points);
    const { x, y, width, height } = outlineBounds(outline);
    const [xs, ys] = [0, 1].map((axis) => points.filter((_, at) => at % 2 === axis));
    const expected = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    expect([x, y, x + width, y + height]).toEqual(expected.map((value) => expect.closeTo(value, 2)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a line after a close is a new polyline from the same start', () => {
  expect(flattenOutline(path('M1 1 L5 1 Z L1 5 M9 9'), 1)).toEqual([
    { points: [1, 1, 5, 1, 1, 1], closed: true },
    { points: [1, 1, 1, 5], closed: false },
  ]);
});

test('the fill rules differ only where subpaths wind the same way', () => {
  const same = path('M0 0 H9 V9 H0 Z M3 3 H6 V6 H3 Z');
  const opposed = path('M0 0 H9 V9 H0 Z M3 3 V6 H6 V3 Z');
  const middle = { x: 4, y: 4 };
  expect([false, true].map((eoFill) => outlineContains(same, middle, eoFill))).toEqual([true, false]);
  expect([false, true].map((eoFill) => outlineContains(opposed, middle, eoFill))).toEqual([false, false]);
  expect(outlineContains(same, { x: 1, y: 3 }, true)).toBe(true);
});

test('an open subpath is closed for filling but not for distance', () => {
  const open = path('M0 0 H10 V10');
  expect(outlineContains(open, { x: 6, y: 4 }, false)).toBe(true);
  expect(outlineContains(open, { x: 4, y: 6 }, false)).toBe(false);
  expect(distanceToOutline(open, { x: 5, y: 5 })).toBe(5);
  expect(distanceToOutline(open, { x: -3, y: -4 })).toBe(5);
  expect(distanceToOutline(path(''), { x: 0, y: 0 })).toBe(Infinity);
});

test('hit tests follow a circle closely', () => {
  const circle = ellipseOutline(rect(-50, -50, 100, 100));
  expect(outlineContains(circle, { x: 29.9, y: 39.9 }, false)).toBe(true);
  expect(outlineContains(circle, { x: 30.1, y: 40.1 }, false)).toBe(false);
  expect(distanceToOutline(circle, { x: 60, y: 80 })).toBeCloseTo(50, 1);
});
