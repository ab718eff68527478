import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineToString } from '../../src/geometry/outline.js';
import { OutlineBuilder } from '../../src/geometry/outline-builder.js';
import { outlineBounds } from '../../src/geometry/outline-measure.js';
import { parseOutline } from '../../src/geometry/outline-parse.js';

test.each([
  ['m1 1 2 0 h3 v4 z l1 1', 'M1 1 L3 1 L6 1 L6 5 Z L2 2'],
  ['M0 0 q1 2 2 0 t2 0', 'M0 0 Q1 2 2 0 Q3 -2 4 0'],
  ['M0 0 c0 1 1 2 2 2 s2 1 2 2', 'M0 0 C0 1 1 2 2 2 C3 2 4 3 4 4'],
  ['M.5-.5L1e1,2', 'M0.5 -0.5 L10 2'],
  ['M0 0 A0 0 0 0 0 4 4', 'M0 0 L4 4'],
  [' ', ''],
])('"%s" reads as "%s"', (data, expected) => {
  expect(outlineToString(parseOutline('Path', data))).toBe(expected);
});

test('an arc becomes cubics', () => {
  const half = parseOutline('Path', 'M0 0 a10 5 0 0 1 20 0');
  expect(half.verbs).toMatch(/^MC+$/);
  expect(outlineBounds(half).y).toBeCloseTo(-5);
});

test.each(['L1 1', 'M0 0 L1', 'M0 0 X1 1', 'M0 0 R1 1 2 2 3 3', 'M0 0 L1e999 0', 'circle'])(
  '"%s" is refused with the call, the value and a remedy',
  (data) => {
    expect(() => parseOutline('Path', data)).toThrow(new RegExp(`^Path: '${data}' is not SVG path data .*Pass `));
  },
);

test('any outline survives being written and read', () => {
  const number = fc.integer({ min: -1e9, max: 1e9 }).map((value) => value / 1e6);
  const command = fc.tuple(
    fc.constantFrom('moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo', 'closePath'),
    fc.array(number, { minLength: 6, maxLength: 6 }),
  );
  const property = fc.property(fc.array(command), (commands) => {
    const builder = new OutlineBuilder();
    for (const [name, numbers] of commands) builder[name](...numbers);
    expect(parseOutline('Path', outlineToString(builder.build()))).toEqual(builder.build());
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
