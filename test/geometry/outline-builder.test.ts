import { expect, test } from 'vitest';
import { outlineToString, transformOutline } from '../../src/geometry/outline.js';
import { OutlineBuilder } from '../../src/geometry/outline-builder.js';
import { parseOutline } from '../../src/geometry/outline-parse.js';
import { rotation } from '../../src/geometry/transform.js';

test('a snapshot is reused until the next command, and never changes', () => {
  const builder = new OutlineBuilder();
  expect(builder.build()).toEqual({ verbs: '', coords: [] });
  builder.moveTo(1, 2);
  const first = builder.build();
  expect(builder.build()).toBe(first);
  builder.moveTo(3, 4);
  expect(outlineToString(builder.build())).toBe('M3 4');
  builder.lineTo(5, 6);
  expect(outlineToString(builder.build())).toBe('M3 4 L5 6');
  expect(outlineToString(first)).toBe('M1 2');
});

test.each([
  ['line', (builder) => builder.lineTo(1, 2), 'M1 2'],
  ['quadratic', (builder) => builder.quadraticCurveTo(1, 2, 3, 4), 'M1 2 Q1 2 3 4'],
  ['cubic', (builder) => builder.bezierCurveTo(1, 2, 3, 4, 5, 6), 'M1 2 C1 2 3 4 5 6'],
  ['close', (builder) => builder.closePath(), ''],
])('a %s with no current point behaves as on a canvas', (_, draw, expected) => {
  const builder = new OutlineBuilder();
  expect(builder.currentPoint).toBeNull();
  draw(builder);
  expect(outlineToString(builder.build())).toBe(expected);
});

test('closing returns to the start of the last subpath, once', () => {
  const builder = new OutlineBuilder();
  builder.append(parseOutline('Path', 'M0 0 L1 1 M7 8 L9 9'));
  expect(builder.currentPoint).toEqual({ x: 9, y: 9 });
  builder.closePath();
  builder.closePath();
  expect(builder.currentPoint).toEqual({ x: 7, y: 8 });
  builder.lineTo(2, 3);
  expect(outlineToString(builder.build())).toBe('M0 0 L1 1 M7 8 L9 9 Z L2 3');
});

test('a transform moves every point, and the text shows no rounding noise', () => {
  const turned = transformOutline(parseOutline('Path', 'M5 0 Q0 2 3 4 Z'), { ...rotation(Math.PI / 2), ty: 1 });
  expect(outlineToString(turned)).toBe('M0 6 Q-2 1 -4 4 Z');
});
