import { expect, test } from 'vitest';
import { outlineToString } from '../../src/geometry/outline.js';
import {
  ellipseOutline,
  rectOutline,
  roundedRectOutline,
  unevenRectOutline,
} from '../../src/geometry/outline-shapes.js';
import { rect } from '../../src/geometry/rect.js';

const near = (numbers) => numbers.map((value) => expect.closeTo(value, 3));
const corner = (width, height = width) => ({ width, height });
const radii = (given) => ({ topLeading: 0, topTrailing: 0, bottomLeading: 0, bottomTrailing: 0, ...given });
const withoutControls = (outline) => outlineToString(outline).replace(/C(\S+ ){4}/g, 'C');

test('a rectangle starts at its top left, and an ellipse at three o’clock', () => {
  expect(outlineToString(rectOutline(rect(1, 2, 3, 4)))).toBe('M1 2 L4 2 L4 6 L1 6 Z');
  expect(withoutControls(ellipseOutline(rect(1, 2, 8, 4)))).toBe('M9 4 C5 6 C1 4 C5 2 C9 4 Z');
});

test('a continuous corner with room to spare has SwiftUI’s points', () => {
  const { coords } = roundedRectOutline(rect(0, 0, 83, 40), corner(7), 'continuous');
  expect(coords.slice(0, 10)).toEqual(near([83, 20, 83, 29.2993, 83, 32.3806, 83, 33.9212, 82.4756, 35.5795]));
  expect(coords.slice(10, 16)).toEqual(near([81.8166, 37.3902, 80.3902, 38.8166, 78.5795, 39.4756]));
});

test('a continuous corner is squeezed on each short edge separately', () => {
  const topRight = roundedRectOutline(rect(0, 0, 8, 6), corner(7), 'continuous').coords.slice(-20);
  expect(topRight.slice(0, 8)).toEqual(near([4, 0, 4.877, 0, 5.4484, 0, 6.1055, 0.2247]));
  expect(topRight.slice(-6)).toEqual(near([8, 2.46, 8, 2.88, 8, 3]));
});

test('both measures of a corner stop at half the shorter side', () => {
  const outline = roundedRectOutline(rect(0, 0, 50, 20), corner(40, 3), 'circular');
  expect(withoutControls(outline)).toBe('M50 10 L50 17 C40 20 L10 20 C0 17 L0 3 C10 0 L40 0 C50 3 Z');
});

test('radii and sizes of zero or less give a plain rectangle', () => {
  const box = rect(0, 0, 9, 5);
  expect(roundedRectOutline(box, corner(-2), 'continuous')).toEqual(rectOutline(box));
  expect(roundedRectOutline(box, corner(2, 0), 'circular')).toEqual(rectOutline(box));
  expect(unevenRectOutline(box, radii({ topLeading: -1 }), 'continuous')).toEqual(rectOutline(box));
  const flipped = rect(0, 0, -9, 5);
  const flat = rectOutline(rect(0, 0, 0, 5));
  expect(roundedRectOutline(flipped, corner(2), 'continuous')).toEqual(flat);
  expect(unevenRectOutline(flipped, radii({ topLeading: 2 }), 'continuous')).toEqual(flat);
});

test.each([
  [
    { topLeading: 1, topTrailing: 2, bottomLeading: 3, bottomTrailing: 4 },
    'M20 9 L20 16 C16 20 L3 20 C0 17 L0 1 C1 0 L18 0 C20 2 Z',
  ],
  [{ topLeading: 99 }, 'M20 10 L20 20 L0 20 L0 20 C20 0 L20 0 Z'],
  [{ topLeading: 4, topTrailing: 99 }, 'M20 18 L20 20 L0 20 L0 4 C4 0 L4 0 C20 16 Z'],
  [{ topLeading: 12, topTrailing: 99 }, 'M20 15 L20 20 L0 20 L0 10 C10 0 L10 0 C20 10 Z'],
])('uneven radii %o share their edges', (given, expected) => {
  expect(withoutControls(unevenRectOutline(rect(0, 0, 20, 20), radii(given), 'circular'))).toBe(expected);
});
