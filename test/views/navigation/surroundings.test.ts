import { Color, ForEach, GeometryReader, List, NavigationStack, ScrollView, state, Text, VStack, view } from 'kinetree';
import { expect, test } from 'vitest';
import { boxOf, pixelAt, stageOf } from '../../support/stages.js';

const SIZE = { width: 200, height: 300, scale: 1 };
const INSET = { ...SIZE, safeAreaInsets: { top: 40, leading: 10, bottom: 20 } };
const [RED, BLUE, WHITE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];
const [red, blue] = [Color('#f00'), Color('#00f')];
const named = (color: Color) => color.accessibilityIdentifier('a');

test.each([
  ['no insets', SIZE],
  ['insets', INSET],
  ['insets, right to left', { ...INSET, layoutDirection: 'rightToLeft' }],
])('a page that ignores the safe area fills a stage with %s, behind its title', async (_, options) => {
  const stage = await stageOf(NavigationStack(named(red).ignoresSafeArea().navigationTitle('Title')), options);
  const pixels = stage.pixels();
  expect(boxOf(stage, 'a')).toEqual([0, 0, 200, 300]);
  expect([pixelAt(pixels, 0, 0), pixelAt(pixels, 199, 299)]).toEqual([RED, RED]);
  expect(pixels.data.some((level, at) => at % 4 === 0 && level === 0)).toBe(true);
});

test('a page counts its bar among its insets', async () => {
  let insets: unknown;
  const reader = GeometryReader((proxy) => {
    insets = proxy.safeAreaInsets;
    return named(red);
  });
  const stage = await stageOf(NavigationStack(reader.navigationTitle('Title')), INSET);
  expect(insets).toEqual({ top: 40 + 44 + 52, leading: 10, bottom: 20, trailing: 0 });
  expect(boxOf(stage, 'a')).toEqual([10, 136, 190, 144]);
});

test('a pushed page covers the insets too, as it slides and at rest', async () => {
  const path = state<number[]>([]);
  const root = red.ignoresSafeArea().navigationDestination({ for: Number }, () => Text(''));
  const stage = await stageOf(NavigationStack({ path }, root), INSET);
  path.value = [1];
  await stage.advance(0.1);
  expect([pixelAt(stage.pixels(), 0, 299), pixelAt(stage.pixels(), 199, 0)]).toEqual([RED, WHITE]);
  await stage.advance(2);
  expect(pixelAt(stage.pixels(), 0, 299)).toEqual(WHITE);
});

test('a scroll view on a page runs on beneath the bottom inset, but not beneath the bar', async () => {
  const stage = await stageOf(NavigationStack(ScrollView(blue.frame({ height: 900 })).navigationTitle('T')), INSET);
  stage.scroll({ x: 100, y: 200 }, { y: 300 });
  expect([135, 136, 299].map((y) => pixelAt(stage.pixels(), 150, y))).toEqual([CLEAR, BLUE, BLUE]);
});

test("a sheet is the container of its content's relative frames", async () => {
  const content = VStack(named(blue).containerRelativeFrame('vertical', { count: 2 })).frame({
    maxHeight: Infinity,
    alignment: 'top',
  });
  const stage = await stageOf(red.sheet({ isPresented: state(true) }, content), SIZE);
  expect(boxOf(stage, 'a')).toEqual([0, 10, 200, 145]);
});

test('a lazy row stays for as long as it presents a sheet', async () => {
  const [isPresented, first] = [state(false), state(0)];
  let hasGone = false;
  const row = Text('Row')
    .sheet({ isPresented }, named(blue))
    .onDisappear(() => {
      hasGone = true;
    });
  const Feed = view(() => {
    const ids = Array.from({ length: first.value + 1 }, (_, index) => first.value - index);
    return List(ForEach(ids, (id) => (id === 0 ? row : Text(id))));
  });
  const stage = await stageOf(Feed(), SIZE);
  isPresented.value = true;
  await stage.advance(1);
  first.value = 50;
  await stage.advance(1);
  expect([boxOf(stage, 'a'), hasGone]).toEqual([[0, 10, 200, 290], false]);
  isPresented.value = false;
  await stage.advance(2);
  expect(hasGone).toBe(true);
});
