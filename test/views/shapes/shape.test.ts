import {
  Angle,
  Capsule,
  Circle,
  Color,
  Ellipse,
  Path,
  Rectangle,
  RoundedRectangle,
  type Shape,
  shape,
  UnevenRoundedRectangle,
} from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../../support/stages.js';

const FRAME = { x: 0, y: 0, width: 80, height: 40 };
const numbersOf = (path: unknown) =>
  (String(path).match(/-?[\d.]+/g) ?? []).map((text) => Number(Number(text).toFixed(4)));

test.each<[string, Shape, number[], number[]]>([
  ['Rectangle', Rectangle(), [0, 0], [1, 0]],
  ['RoundedRectangle', RoundedRectangle({ cornerRadius: 7 }), [80, 20], [0, 1]],
  ['a circular RoundedRectangle', RoundedRectangle({ cornerRadius: 7, style: 'circular' }), [80, 20], [0, 1]],
  ['UnevenRoundedRectangle', UnevenRoundedRectangle({ topLeadingRadius: 7 }), [80, 20], [0, 1]],
  ['Capsule', Capsule(), [80, 20], [0, 1]],
  ['Circle', Circle(), [60, 20], [0, 1]],
  ['Ellipse', Ellipse(), [80, 20], [0, 1]],
])('%s starts and heads off where SwiftUI’s does', (_, figure, [x, y], heading) => {
  const path = figure.path(FRAME);
  const next = path.trimmedPath({ from: 0, to: 0.005 }).currentPoint as { x: number; y: number };
  expect(numbersOf(path).slice(0, 2)).toEqual([x, y]);
  expect([next.x - x, next.y - y].map((step) => Math.round(step) + 0)).toEqual(heading);
});

test('corners are continuous by default, with SwiftUI’s points', () => {
  const path = RoundedRectangle({ cornerRadius: 7 }).path({ ...FRAME, width: 83 });
  expect(numbersOf(path).slice(0, 16)).toEqual([
    83, 20, 83, 29.2993, 83, 32.3806, 83, 33.9212, 82.4756, 35.5795, 81.8166, 37.3902, 80.3902, 38.8166, 78.5795,
    39.4756,
  ]);
});

test.each<[string, Shape, number[]]>([
  ['inset', Rectangle().inset(5), [5, 5, 70, 30]],
  ['offset', Rectangle().offset({ x: 3, y: -2 }), [3, -2, 80, 40]],
  ['scale', Rectangle().scale(0.5, { anchor: 'bottomTrailing' }), [40, 20, 40, 20]],
  ['rotation', Rectangle().rotation(Angle.degrees(90)), [20, -20, 40, 80]],
  ['size', Circle().size({ width: 10, height: 10 }), [0, 0, 10, 10]],
  ['transform', Rectangle().transform({ a: 2, b: 0, c: 0, d: 1, tx: 1, ty: 0 }), [1, 0, 160, 40]],
  ['trim', Circle().trim({ to: 0.25 }), [40, 20, 20, 20]],
])('%s makes a shape of the expected bounds', (_, figure, bounds) => {
  expect(Object.values(figure.path(FRAME).boundingRect).map((value) => Math.round(value * 100) / 100 + 0)).toEqual(
    bounds,
  );
});

test('an inset takes its amount off the corner radius, down to zero', () => {
  const inset = (amount: number) => String(RoundedRectangle({ cornerRadius: 7 }).inset(amount).path(FRAME));
  const plain = (cornerRadius: number, by: number) =>
    String(RoundedRectangle({ cornerRadius }).path({ x: by, y: by, width: 80 - 2 * by, height: 40 - 2 * by }));
  expect([inset(3), inset(9)]).toEqual([plain(4, 3), plain(0, 9)]);
});

test('a custom shape gets its frame and props, and can be filled and then stroked', async () => {
  const Bar = shape((rect, { share }: { share: number }) => Path().addRect({ ...rect, width: rect.width * share }));
  const pixels = (await stageOf(Bar({ share: 0.5 }).fill(Color.black).stroke(Color.white, { lineWidth: 4 }))).pixels();
  expect([47, 48, 52].map((x) => pixelAt(pixels, x, 50))).toEqual([
    [0, 0, 0, 255],
    [255, 255, 255, 255],
    [0, 0, 0, 0],
  ]);
});

test('bad input names the call', () => {
  expect(() => Circle().stroke({ dash: [-1] })).toThrow(/stroke.*dash/);
  expect(() => Color.red.clipShape(Circle().fill() as never)).toThrow(/clipShape.*no fill/);
  expect(() => Circle().fill('red' as never)).toThrow(/fill.*Color/);
});
