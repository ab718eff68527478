import { Angle, Color, GeometryReader, Path, preferenceKey, RoundedRectangle, VStack } from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

const of = (proxy) => proxy.size.width;

test.each([
  ['all by label', (action) => [{ for: Number, of, action }]],
  ['with a trailing action', (action) => [{ for: Number, of }, action]],
  ['with both trailing', (action) => [{ for: Number }, of, action]],
  ['with a labelled action', (action) => [of, { action }]],
  ['with a type, and a labelled action', (action) => [{ for: Number }, of, { action }]],
])('onGeometryChange takes its closures %s', async (_, parts) => {
  const widths: number[] = [];
  await stageOf(Color.red.onGeometryChange(...parts((width) => widths.push(width))));
  expect(widths).toEqual([100]);
});

test('onGeometryChange refuses a closure that it would drop', () => {
  expect(() => Color.red.onGeometryChange({ of, action: of }, of)).toThrow(/onGeometryChange: .* too many/);
});

test('the closures of preferences go by their labels too', async () => {
  const key = preferenceKey({ defaultValue: [], reduce: (value, next) => [...value, ...next] });
  const seen: unknown[] = [];
  const anchored = Color.red
    .anchorPreference({ key, value: 'center', transform: (anchor) => [anchor] })
    .transformAnchorPreference({ key, value: 'top', transform: (value, anchor) => [...value, anchor] })
    .onPreferenceChange(key, { perform: (value) => seen.push(value.length) });
  await stageOf(
    VStack(anchored).overlayPreferenceValue(key, (anchors) =>
      GeometryReader((proxy) => Color.clear.onAppear(() => seen.push(anchors.map((one) => proxy.resolve(one).y)))),
    ),
  );
  expect(seen).toEqual(expect.arrayContaining([2, [50, 0]]));
});

test.each([
  ['cornerRadius', Color.black.cornerRadius(Infinity)],
  ['RoundedRectangle', RoundedRectangle({ cornerRadius: Infinity })],
])('%s takes an infinite radius, and rounds all that it can', async (_, pill) => {
  const pixels = (await stageOf(pill, { height: 40, scale: 1 })).pixels();
  const alphas = [pixelAt(pixels, 4, 4), pixelAt(pixels, 8, 8), pixelAt(pixels, 50, 0)].map(([, , , alpha]) => alpha);
  expect(alphas).toEqual([0, 255, 255]);
});

test('an arc whose radius has overshot below zero shrinks to its centre', () => {
  const center = { x: 3, y: 4 };
  const path = Path().addRelativeArc({ center, radius: -2, startAngle: Angle.zero, delta: Angle.degrees(90) });
  expect(path.boundingRect).toMatchObject({ ...center, width: 0, height: 0 });
});

test('a path lists its elements', () => {
  const elements: unknown[] = [];
  Path('M1 2L3 4Q5 6 7 8C9 10 11 12 13 14Z').forEach((element) => {
    elements.push(element);
  });
  expect(elements).toEqual([
    { kind: 'move', to: { x: 1, y: 2 } },
    { kind: 'line', to: { x: 3, y: 4 } },
    { kind: 'quadCurve', to: { x: 7, y: 8 }, control: { x: 5, y: 6 } },
    { kind: 'curve', to: { x: 13, y: 14 }, control1: { x: 9, y: 10 }, control2: { x: 11, y: 12 } },
    { kind: 'closeSubpath' },
  ]);
});
