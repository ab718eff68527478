import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UnitCurve } from '../../src/motion/unit-curve.js';

const bezier = (x1, y1, x2, y2) =>
  UnitCurve.bezier({ startControlPoint: { x: x1, y: y1 }, endControlPoint: { x: x2, y: y2 } });
const NAMES = ['linear', 'easeIn', 'easeOut', 'easeInOut', 'circularEaseIn', 'circularEaseOut', 'circularEaseInOut'];

test('a Bézier passes through the points of its parametric form', () => {
  const between = (low, high) => fc.integer({ min: low, max: high }).map((n) => n / 100);
  const at = (a, b, t) => 3 * a * t + (3 * b - 6 * a) * t ** 2 + (1 + 3 * a - 3 * b) * t ** 3;
  const [x, y] = [between(0, 100), between(-200, 300)];
  fc.assert(
    fc.property(x, y, x, y, between(1, 99), (x1, y1, x2, y2, t) => {
      expect(bezier(x1, y1, x2, y2).value(at(x1, x2, t))).toBeCloseTo(at(y1, y2, t), 6);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each(NAMES)('%s has the slope of its values, an inverse that undoes it, and fixed ends', (name) => {
  const curve = UnitCurve[name];
  for (const x of [0.1, 0.3, 0.6, 0.9]) {
    expect(curve.velocity(x)).toBeCloseTo((curve.value(x + 1e-5) - curve.value(x - 1e-5)) / 2e-5, 5);
    expect(curve.inverse.value(curve.value(x))).toBeCloseTo(x, 8);
  }
  expect([-1, 0, 1, 2].map((x) => curve.value(x))).toEqual([0, 0, 1, 1]);
});

test('circular curves lie on circles', () => {
  expect(UnitCurve.circularEaseIn.value(0.6)).toBeCloseTo(0.2, 12);
  expect(UnitCurve.circularEaseOut.value(0.4)).toBeCloseTo(0.8, 12);
  expect(UnitCurve.circularEaseInOut.value(0.7)).toBeCloseTo(0.9, 12);
});

test('the slope at an end with a control point on it is the limit from inside', () => {
  expect(UnitCurve.easeIn.velocity(1)).toBeCloseTo(1 / 0.58, 5);
  expect(UnitCurve.easeOut.velocity(0)).toBeCloseTo(1 / 0.58, 5);
});

test('control points are limited in x only, and can be read back', () => {
  expect(bezier(-1, -2, 3, 4).definition).toEqual({
    name: 'bezier',
    startControlPoint: { x: 0, y: -2 },
    endControlPoint: { x: 1, y: 4 },
  });
});

test('bad arguments are refused by name', () => {
  expect(() => UnitCurve.linear.value(Number.NaN)).toThrow('UnitCurve.value: progress is NaN');
  expect(() => UnitCurve.bezier({ startControlPoint: { x: 0, y: 0 } })).toThrow('endControlPoint is undefined');
});
