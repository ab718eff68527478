import { expect, test } from 'vitest';
import { outlineToString } from '../../src/geometry/outline.js';
import { parseOutline } from '../../src/geometry/outline-parse.js';
import { ellipseOutline } from '../../src/geometry/outline-shapes.js';
import { trimOutline } from '../../src/geometry/outline-trim.js';
import { rect } from '../../src/geometry/rect.js';

const trim = (data, from, to) => trimOutline(parseOutline('Path', data), from, to);
const square = 'M0 0 L5 0 L5 5 L0 5 Z';

test.each([
  [square, 0.1, 0.9, 'M2 0 L5 0 L5 5 L0 5 L0 2'],
  [square, 0.5, 7, 'M5 5 L0 5 L0 0'],
  [square, -1, 2, square],
  [square, 0.4, 0.4, ''],
  [square, 0.6, 0.4, ''],
  [square, 1, 2, ''],
  [square, -1, 0, ''],
  [`${square} M9 0 H29`, 0, 0.75, `${square} M9 0 L19 0`],
  [`${square} M9 0 H29`, 0.5, 1, 'M9 0 L29 0'],
  [`${square} L-20 0`, 0.75, 1, 'M-10 0 L-20 0'],
  ['M1 1 L1 1', 0, 0.5, ''],
  ['', 0, 0.5, ''],
])('%s from %d to %d is "%s"', (data, from, to, expected) => {
  expect(outlineToString(trim(data, from, to))).toBe(expected);
});

test.each(['M0 0 C0 0 0 0 100 0', 'M0 0 Q0 0 100 0'])('%s is cut by length, not by parameter', (data) => {
  const { coords } = trim(data, 0.2, 0.7);
  expect(coords[0]).toBeCloseTo(20, 4);
  expect(coords.at(-2)).toBeCloseTo(70, 4);
});

test('a trimmed circle ends at that fraction of a turn', () => {
  const circle = ellipseOutline(rect(-50, -50, 100, 100));
  for (let percent = 1; percent < 100; percent++) {
    const { verbs, coords } = trimOutline(circle, 0, percent / 100);
    expect(verbs).toBe(`M${'C'.repeat(Math.ceil(percent / 25))}`);
    expect(coords.at(-2)).toBeCloseTo(50 * Math.cos((percent / 50) * Math.PI), 1);
    expect(coords.at(-1)).toBeCloseTo(50 * Math.sin((percent / 50) * Math.PI), 1);
  }
});
