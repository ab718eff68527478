import {
  Angle,
  Circle,
  Color,
  environmentKey,
  GeometryReader,
  HorizontalAlignment,
  HStack,
  ScrollView,
  Spacer,
  state,
  useEnvironment,
  useNamespace,
  useState,
  VerticalAlignment,
  ViewThatFits,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { square } from '../../support/animation.js';
import { boxOf, difference, stageOf } from '../../support/stages.js';

const [red, blue] = [square('a', 20, Color.red), square('b', 10, Color.blue)];
const fitting = (...axes) => ViewThatFits(...axes, Color.red.frame({ width: 20, height: 200 }), blue);
const matching = (properties) =>
  view(() => {
    const match = { id: 0, in: useNamespace() };
    return HStack(
      red.matchedGeometryEffect(match),
      Color.blue.matchedGeometryEffect({ ...match, properties, isSource: false }),
    );
  })();
const turned = (axis) => red.rotation3DEffect(Angle.degrees(40), { axis });

test.each([
  ['null for a spacing', HStack({ spacing: null }, red, blue), HStack({ spacing: 8 }, red, blue)],
  ['null for a least length', HStack(red, Spacer({ minLength: null }), blue).fixedSize(), HStack(red, blue)],
  ['null for a padding', red.padding('top', null), red.padding('top', 16)],
  ['an endless ideal length', Color.red.frame({ idealWidth: Infinity, maxWidth: Infinity }), Color.red],
  [
    'a size for a scale',
    red.scaleEffect({ width: 2, height: 3 }, { anchor: 'top' }),
    red.scaleEffect({ x: 2, y: 3, anchor: 'top' }),
  ],
  [
    'a size for a ratio',
    Color.red.aspectRatio({ width: 2, height: 1 }, { contentMode: 'fit' }),
    Color.red.frame({ height: 50 }),
  ],
  ['a ratio of nothing', Color.red.aspectRatio({ width: 0, height: 0 }, { contentMode: 'fit' }), Color.red],
  ['a triple for an axis', turned([0, 1, 0]), turned({ y: 1 })],
  ['an axis of zeros', turned({ x: 0, y: 0, z: 0 }), red],
  ['the unit point zero', red.scaleEffect(2, { anchor: 'zero' }), red.scaleEffect(2, { anchor: 'topLeading' })],
  ['a set of one axis', fitting(['horizontal']), fitting('horizontal')],
  ['a set of both axes', fitting({ in: ['horizontal', 'vertical'] }), blue],
  ['a set of matched properties', matching(['position', 'size']), matching('frame')],
  [
    'a vertical guide as a member',
    HStack({ alignment: VerticalAlignment.top }, red, blue),
    HStack({ alignment: 'top' }, red, blue),
  ],
  [
    'a horizontal guide as a member',
    VStack({ alignment: HorizontalAlignment.trailing }, red, blue),
    VStack({ alignment: 'trailing' }, red, blue),
  ],
  [
    'a shape without a paint',
    red.padding().background({ in: Circle(), antialiased: true }),
    red.padding().background(Circle().fill(Color.white)),
  ],
  ['an alignment after the view', red.overlay(blue, { alignment: 'top' }), red.overlay({ alignment: 'top' }, blue)],
])('%s is taken', async (_, spelled, same) => {
  expect(difference((await stageOf(spelled)).pixels(), (await stageOf(same)).pixels()).largest).toBe(0);
});

test.each(['page', { named: 'page' }, { name: 'page' }])('a space may be named by %o, and has bounds', async (name) => {
  const read = vi.fn();
  const reader = GeometryReader(
    (proxy) => void read(proxy.bounds({ named: 'page' }), proxy.bounds({ named: 'other' })),
  );
  await stageOf(reader.padding(10).coordinateSpace(name).padding(5));
  expect(read).toHaveBeenLastCalledWith({ x: -10, y: -10, width: 90, height: 90 }, null);
});

test('a scroll view is found by its axis', async () => {
  const read = vi.fn();
  const reader = GeometryReader(
    (proxy) => void read(...['horizontal', 'vertical'].map((axis) => proxy.frame({ scrollView: { axis } }).y)),
  );
  await stageOf(ScrollView(ScrollView('horizontal', reader.frame({ width: 10, height: 10 })).padding('top', 30)));
  expect(read).toHaveBeenLastCalledWith(0, 30);
});

test('transformEnvironment edits the value from outside, follows it, and keeps the state inside', async () => {
  const [sideKey, outer] = [environmentKey(1), state(5)];
  const Sized = view(() => square('a', useEnvironment(sideKey) + useState(outer.value).value));
  const inner = Sized()
    .transformEnvironment(sideKey, (side) => side + 1)
    .transformEnvironment(sideKey, (side) => side * 2);
  const stage = await stageOf(view(() => ZStack(inner).environment(sideKey, outer.value))());
  expect(boxOf(stage, 'a')[2]).toBe(5 * 2 + 1 + 5);
  outer.value = 10;
  expect(boxOf(stage, 'a')[2]).toBe(10 * 2 + 1 + 5);
});
