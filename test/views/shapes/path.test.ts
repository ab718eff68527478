import { Angle, Color, Path } from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../../support/stages.js';

const point = (x: number, y: number) => ({ x, y });
const box = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
const rounded = (value: object | null) => Object.values(value ?? {}).map((part) => Math.round(part * 100) / 100 + 0);

test('the builder writes absolute SVG data, which reads back the same', () => {
  const path = Path()
    .move(point(1, 2))
    .addLine(point(3, 4))
    .addQuadCurve(point(7, 8), { control: point(5, 6) })
    .addCurve(point(0, 0), { control1: point(9, 9), control2: point(0, 9) })
    .closeSubpath();
  expect(String(path)).toBe('M1 2 L3 4 Q5 6 7 8 C9 9 0 9 0 0 Z');
  expect(String(Path(String(path)))).toBe(String(path));
  expect(String(Path('m1 1 h4 v4 z'))).toBe('M1 1 L5 1 L5 5 Z');
});

test('an arc that is not clockwise sweeps towards larger angles', () => {
  const arc = { center: point(0, 0), radius: 10, startAngle: Angle.degrees(0) };
  const quarter = { ...arc, endAngle: Angle.degrees(90) };
  expect(rounded(Path().addArc({ ...quarter, clockwise: false }).boundingRect)).toEqual([0, 0, 10, 10]);
  expect(rounded(Path().addArc({ ...quarter, clockwise: true }).boundingRect)).toEqual([-10, -10, 20, 20]);
  expect(rounded(Path().addRelativeArc({ ...arc, delta: Angle.degrees(-90) }).currentPoint)).toEqual([0, -10]);
});

test('the bounding rectangle holds the curve and not its control points', () => {
  expect(rounded(Path('M0 0 Q10 20 20 0').boundingRect)).toEqual([0, 0, 20, 10]);
});

test('contains follows the fill rule', () => {
  const rings = Path()
    .addRect(box(0, 0, 30, 30))
    .addEllipse(box(10, 10, 10, 10));
  expect(rings.contains(point(15, 15))).toBe(true);
  expect(rings.contains(point(15, 15), { eoFill: true })).toBe(false);
  expect(rings.contains(point(31, 15))).toBe(false);
});

test('trimming takes fractions of the length of all subpaths together', () => {
  expect(String(Path('M0 0 H10 M0 5 H30').trimmedPath({ from: 0.125, to: 0.5 }))).toBe('M5 0 L10 0 M0 5 L10 5');
});

test('transforms give a new path and leave the first alone', () => {
  const path = Path('M1 0 L2 0');
  const transform = { a: 0, b: 1, c: -1, d: 0, tx: 5, ty: 0 };
  expect(String(path.applying(transform))).toBe('M5 1 L5 2');
  expect(String(path.offsetBy({ dy: 3 }))).toBe('M1 3 L2 3');
  expect(String(Path().addPath(path, { transform }))).toBe('M5 1 L5 2');
  expect(String(path)).toBe('M1 0 L2 0');
});

test('a view keeps the path as it was when the view was made', async () => {
  const path = Path().addRect(box(0, 0, 10, 10));
  const filled = path.fill(Color.black);
  path.addRect(box(20, 0, 10, 10));
  const pixels = (await stageOf(filled)).pixels();
  expect([pixelAt(pixels, 5, 5)[3], pixelAt(pixels, 25, 5)[3]]).toEqual([255, 0]);
});

test('bad input names the call', () => {
  expect(() => Path('M0 0 L')).toThrow(/Path/);
  expect(() => Path().addLine(point(Number.NaN, 0))).toThrow(/path\.addLine.*NaN/);
  expect(() => Path().addRoundedRect(box(0, 0, 1, 1), {})).toThrow(/addRoundedRect.*cornerRadius/);
});
