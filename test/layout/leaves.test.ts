import {
  Angle,
  Circle,
  Color,
  Divider,
  EmptyView,
  ForEach,
  Group,
  HStack,
  LinearGradient,
  Path,
  Rectangle,
  Spacer,
  VStack,
  ZStack,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';
import { GREEDY, Leaf, laidOut } from './probes.js';

test.each([
  ['a colour', Color.red],
  ['a gradient', LinearGradient({ colors: [Color.red, Color.blue], startPoint: 'top', endPoint: 'bottom' })],
  ['a path', Path('M0 0 L500 500')],
  ['a shape', Rectangle()],
])('%s takes the proposal, and 10 for a nil axis', async (_, view) => {
  expect((await laidOut(view, 70, 30)).size).toEqual([70, 30]);
  expect((await laidOut(view, null, 30)).size).toEqual([10, 30]);
});

test.each([
  [100, 60, 60],
  [100, null, 100],
  [null, 40, 40],
  [null, null, 10],
])('a circle offered %s × %s is a square of %s', async (width, height, side) => {
  expect((await laidOut(Circle(), width, height)).size).toEqual([side, side]);
});

test('the root is offered the stage and centred in it, even when it overflows', async () => {
  expect(boxOf(await stageOf(Leaf('a', GREEDY, 20)), 'a')).toEqual([0, 40, 100, 20]);
  expect(boxOf(await stageOf(Leaf('a', 140, 20)), 'a')).toEqual([-20, 40, 140, 20]);
});

test('a divider is one device pixel thick, and upright only in an HStack', async () => {
  const line = Divider().accessibilityIdentifier('d');
  expect((await laidOut(HStack(Leaf('a', 20), line), 100, 50)).box('d')).toEqual([28, 0, 0.25, 50]);
  expect((await laidOut(VStack(Leaf('a', 20), line), 100, 50)).box('d')).toEqual([0, 18, 100, 0.25]);
  expect((await laidOut(HStack(Leaf('a', 20), ZStack(line)), 100, 50)).box('d').slice(2)).toEqual([72, 0.25]);
});

test('offset, scale, rotation, shadow, blur, stroke and clip leave layout alone', async () => {
  const first = Rectangle().stroke(Color.red, { lineWidth: 9 }).frame({ width: 20, height: 10 });
  const affected = first
    .offset({ x: 5 })
    .scaleEffect(3)
    .rotationEffect(Angle.degrees(30))
    .shadow({ radius: 4 })
    .blur({ radius: 4 })
    .clipped();
  expect((await laidOut(HStack(affected, Leaf('b', 30)))).box('b')).toEqual([28, 0, 30, 10]);
});

describe('a spacer', () => {
  test('is as long as the proposal or its minimum, and has no breadth', async () => {
    const row = HStack(Leaf('a', 20), Spacer().accessibilityIdentifier('s'), Leaf('b', 20));
    expect((await laidOut(row, 100, 50)).box('s')).toEqual([20, 5, 60, 0]);
    expect((await laidOut(row, 10, 50)).size).toEqual([48, 10]);
    expect((await laidOut(row)).size).toEqual([48, 10]);
  });

  test('gets only its minimum beside a greedy view', async () => {
    expect((await laidOut(HStack(Spacer({ minLength: 15 }), Leaf('a', GREEDY)), 100)).box('a')).toEqual([
      15, 0, 85, 10,
    ]);
  });

  test('shares what is left with other spacers', async () => {
    expect((await laidOut(HStack(Spacer(), Leaf('a', 10), Spacer(), Spacer()), 100)).xs('a')).toEqual([30]);
  });

  test('grows on both axes outside a stack, and as the root', async () => {
    expect((await laidOut(ZStack(Spacer()), 70, 30)).size).toEqual([70, 30]);
    expect(boxOf(await stageOf(Spacer().accessibilityIdentifier('s')), 's')).toEqual([0, 0, 100, 100]);
  });

  test('takes explicit spacing but no default gap, with a frame round it too', async () => {
    const content = [Leaf('a', 20), Spacer().frame({ width: 5 }), Leaf('b', 20)];
    expect((await laidOut(HStack(content))).xs('b')).toEqual([25]);
    expect((await laidOut(HStack({ spacing: 3 }, content))).xs('b')).toEqual([31]);
  });
});

test('groups, lists and conditions dissolve into the stack, and empty ones add no gap', async () => {
  const row = HStack(
    Group(Leaf('a', 10), EmptyView()),
    false,
    null,
    EmptyView().padding(),
    ForEach(['b', 'c'], (id) => Leaf(id, 10)),
  );
  expect((await laidOut(row)).xs('abc')).toEqual([0, 18, 36]);
});

test('a modifier on a group goes on each member', async () => {
  expect((await laidOut(HStack({ spacing: 0 }, Group(Leaf('a', 10), Leaf('b', 10)).padding(5)))).xs('ab')).toEqual([
    5, 25,
  ]);
});

test.each([
  [1, [0, 33, 67], [33, 34, 33]],
  [2, [0, 33.5, 66.5], [33.5, 33, 33.5]],
])('at scale %i the two corners of a view snap to pixels separately', async (scale, xs, widths) => {
  const row = await laidOut(
    HStack(
      { spacing: 0 },
      [...'abc'].map((id) => Color.red.accessibilityIdentifier(id)),
    ),
    100,
    10,
    { scale },
  );
  expect([row.xs('abc'), row.widths('abc')]).toEqual([xs, widths]);
});

test('zIndex orders siblings, and a hidden view keeps its place but is not drawn', async () => {
  const stage = await stageOf(HStack({ spacing: 0 }, Color.black.hidden(), ZStack(Color.white.zIndex(1), Color.black)));
  expect([25, 75].map((x) => pixelAt(stage.pixels(), x, 50))).toEqual([
    [0, 0, 0, 0],
    [255, 255, 255, 255],
  ]);
});
