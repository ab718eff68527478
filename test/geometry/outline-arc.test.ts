import { expect, test } from 'vitest';
import { outlineToString } from '../../src/geometry/outline.js';
import { addArc, addTangentArc, arcSweep } from '../../src/geometry/outline-arc.js';
import { OutlineBuilder } from '../../src/geometry/outline-builder.js';
import { flattenOutline } from '../../src/geometry/outline-measure.js';
import { scaling } from '../../src/geometry/transform.js';

const radians = (degrees) => (degrees * Math.PI) / 180;
const origin = { x: 0, y: 0 };

function drawn(draw) {
  const builder = new OutlineBuilder();
  draw(builder);
  return builder.build();
}

test.each([
  [10, 10, 0],
  [10, 70, 60],
  [10, 510, 500],
  [70, 10, 300],
  [430, 10, 300],
])('from %d° to %d° sweeps %d°, and the mirror image sweeps back', (start, end, sweep) => {
  expect(arcSweep(radians(start), radians(end), false)).toBeCloseTo(radians(sweep), 9);
  expect(arcSweep(radians(-start), radians(-end), true)).toBeCloseTo(radians(-sweep), 9);
});

test('an end whole turns behind gives a full circle, whatever the start', () => {
  for (let start = -360; start < 360; start++) {
    for (const turns of [1, 2, 3]) {
      expect(arcSweep(radians(start), radians(start + 360 * turns), true)).toBeCloseTo(-2 * Math.PI, 9);
    }
  }
});

test('an arc is whole quarters and a rest, all on the circle', () => {
  const arc = drawn((builder) => addArc(builder, { x: 5, y: 7 }, 100, radians(30), radians(-210)));
  expect(arc.verbs).toBe('MCCC');
  expect(arc.coords[6]).toBeCloseTo(55);
  expect(arc.coords.at(-2)).toBeCloseTo(-95);
  const [{ points }] = flattenOutline(arc, 0.01);
  for (let at = 0; at < points.length; at += 2) {
    expect(Math.hypot(points[at] - 5, points[at + 1] - 7)).toBeCloseTo(100, 1);
  }
});

test('an arc joins the current point, and only the arc is transformed', () => {
  const arc = drawn((builder) => {
    builder.moveTo(1, 1);
    addArc(builder, origin, 1, 0, Math.PI / 2, scaling(2, 1));
  });
  expect(outlineToString(arc)).toBe('M1 1 L2 0 C2 0.552285 1.104569 1 0 1');
});

test('a vast sweep stays bounded, and a negative radius counts as zero', () => {
  expect(drawn((builder) => addArc(builder, origin, 1, 0, 1e300)).verbs.length).toBeLessThan(5000);
  expect(outlineToString(drawn((builder) => addArc(builder, origin, -1, 0, 1)))).toBe('M0 0 C0 0 0 0 0 0');
});

test.each([
  [{ x: 10, y: 10 }, 1, 'M0 0 L9 0 C9.552285 0 10 0.447715 10 1'],
  [{ x: 10, y: -10 }, 1, 'M0 0 L9 0 C9.552285 0 10 -0.447715 10 -1'],
  [{ x: 20, y: 0 }, 1, 'M0 0 L10 0'],
  [{ x: 5, y: 0 }, 1, 'M0 0 L10 0'],
  [{ x: 10, y: 10 }, 0, 'M0 0 L10 0'],
])('a tangent arc towards %o with radius %d is %s', (end, radius, expected) => {
  const arc = drawn((builder) => {
    builder.moveTo(0, 0);
    addTangentArc(builder, { x: 10, y: 0 }, end, radius);
  });
  expect(outlineToString(arc)).toBe(expected);
});

test('a transformed tangent arc leaves from the current point as it stands', () => {
  const arc = drawn((builder) => {
    builder.moveTo(0, 6);
    addTangentArc(builder, { x: 10, y: 3 }, { x: 10, y: 9 }, 1, scaling(1, 2));
  });
  expect(outlineToString(arc)).toMatch(/^M0 6 L9 6 C.* 10 8$/);
});
