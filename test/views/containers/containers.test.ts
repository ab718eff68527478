import {
  Color,
  ForEach,
  GeometryReader,
  GridItem,
  HStack,
  LazyHGrid,
  LazyVGrid,
  layout,
  ScrollView,
  Spacer,
  state,
  ViewThatFits,
  view,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { GREEDY, Leaf, laidOut } from '../../layout/probes.js';

describe('GeometryReader', () => {
  test('takes the proposal, offers it on, and puts each child at the top left', async () => {
    const { size, box } = await laidOut(
      GeometryReader((proxy) => [Leaf('a', proxy.size.width / 2), Leaf('b', GREEDY, 4)]),
      80,
    );
    expect([size, box('a'), box('b')]).toEqual([
      [80, 10],
      [0, 0, 40, 10],
      [0, 0, 80, 4],
    ]);
  });

  test('gives its frame in local, global and named coordinates', async () => {
    let frames = [];
    const reader = GeometryReader((proxy) => {
      frames = ['local', 'global', { named: 'card' }].map((space) => Object.values(proxy.frame(space)));
      return null;
    });
    await laidOut(reader.padding(5).coordinateSpace('card').padding(20), 100, 80);
    expect(frames).toEqual([
      [0, 0, 50, 30],
      [25, 25, 50, 30],
      [5, 5, 50, 30],
    ]);
  });

  test('names a coordinate space that is not there', async () => {
    await expect(laidOut(GeometryReader((proxy) => Leaf('a', proxy.frame('card').x)))).rejects.toThrow("space 'card'");
  });
});

test('onGeometryChange reports on appearing, and then only changes', async () => {
  const [width, height, seen, latest] = [state(10), state(10), [], []];
  const Sized = view(() => Color.red.frame({ width: width.value, height: height.value }));
  const { stage } = await laidOut(
    Sized()
      .onGeometryChange(
        (proxy) => proxy.size.width,
        (old, width) => seen.push([old, width]),
      )
      .onGeometryChange(
        (proxy) => proxy.size.width,
        (width) => latest.push(width),
      ),
  );
  height.value = 30;
  await stage.advance(0);
  width.value = 20;
  await stage.advance(0);
  expect(seen).toEqual([
    [10, 10],
    [10, 20],
  ]);
  expect(latest).toEqual([10, 20]);
});

test.each([
  [[], 100, 100, 90],
  [[], 60, 100, 50],
  [[], 10, 100, 20],
  [[], 100, 20, 50],
  [['horizontal'], 100, 20, 90],
])('ViewThatFits(%j) in %s × %s shows the first child that fits, or the last', async (axis, width, height, chosen) => {
  const fitting = ViewThatFits(...axis, Leaf('a', [0, 90, 90], 30), Leaf('b', 50), Leaf('c', 20));
  expect((await laidOut(fitting, width, height)).size[0]).toBe(chosen);
});

describe('ScrollView', () => {
  test("takes the proposal along its axis and its content's size across", async () => {
    const offers = [];
    const { size, box } = await laidOut(ScrollView(Leaf('a', 40, [0, 30, 999], offers)), 100, 80);
    expect([size, box('a'), offers.at(-1)]).toEqual([[40, 80], [0, 0, 40, 30], { width: 100, height: null }]);
  });

  test("takes its content's size when offered nil", async () => {
    expect((await laidOut(ScrollView(Leaf('a', 40, 300)))).size).toEqual([40, 300]);
  });

  test('centres short content when it scrolls both ways', async () => {
    expect((await laidOut(ScrollView(['horizontal', 'vertical'], Leaf('a', 40, 30)), 100, 80)).box('a')).toEqual([
      30, 25, 40, 30,
    ]);
  });

  test('stacks several children downwards, whatever its axis', async () => {
    const { size, box } = await laidOut(ScrollView('horizontal', Leaf('a', 40), Leaf('b', 20)), 100, 80);
    expect([size, box('b')]).toEqual([
      [100, 28],
      [10, 18, 20, 10],
    ]);
  });
});

describe('a grid', () => {
  const { fixed, flexible, adaptive } = GridItem;
  const cells = ForEach([...'abcd'], (id) => Leaf(id, GREEDY, id === 'b' ? 30 : 10));

  test.each([
    ['fixed widths come off first', [flexible(), fixed(40), flexible()], [0, 80, 128], [72, 40, 72], 200],
    [
      'a clamped item leaves its share to later ones',
      [flexible({ maximum: 20 }), flexible(), flexible()],
      [0, 28, 118],
      [20, 82, 82],
      200,
    ],
    [
      'but not to earlier ones, so the columns are centred',
      [flexible(), flexible({ maximum: 20 })],
      [38, 142, 38],
      [96, 20, 96],
      200,
    ],
    ['adaptive makes as many columns as fit', [adaptive({ minimum: 44 })], [0, 52, 104], [44, 44, 44], 200],
    ['adaptive stops at its maximum', [adaptive({ minimum: 70, maximum: 80 })], [16, 104, 16], [80, 80, 80], 200],
    ['wide columns enlarge it', [fixed(150, { spacing: 2 }), fixed(100)], [0, 152, 0], [150, 100, 150], 252],
  ])('%s', async (_, columns, xs, widths, whole) => {
    const grid = await laidOut(LazyVGrid({ columns }, cells), 200);
    expect([grid.xs('abc'), grid.widths('abc'), grid.size[0]]).toEqual([xs, widths, whole]);
  });

  test('has rows as tall as their tallest cell, and places narrow columns by its alignment', async () => {
    const { xs, ys } = await laidOut(
      LazyVGrid({ columns: [fixed(20), fixed(20)], alignment: 'trailing', spacing: 2 }, cells),
      200,
    );
    expect([xs('ab'), ys('abc')]).toEqual([
      [152, 180],
      [10, 0, 32],
    ]);
  });

  test('of rows does the same sideways', async () => {
    const { box } = await laidOut(
      LazyHGrid(
        { rows: [fixed(20), flexible()] },
        [...'abc'].map((id) => Leaf(id, 15, GREEDY)),
      ),
      null,
      100,
    );
    expect([box('b'), box('c')]).toEqual([
      [0, 28, 15, 72],
      [23, 0, 15, 20],
    ]);
  });
});

describe('a custom layout', () => {
  const sized = (placeSubviews) => layout({ sizeThatFits: () => ({ width: 100, height: 50 }), placeSubviews });

  test('places by anchor and proposal, and centres what it leaves out', async () => {
    const Custom = sized((bounds, _, [a, b], { inset }) => {
      a.place({ x: bounds.x + inset, y: bounds.y });
      b.place(
        { x: bounds.x + bounds.width, y: bounds.y + bounds.height },
        { anchor: 'bottomTrailing', proposal: { width: 30 } },
      );
    });
    const { box } = await laidOut(Custom({ inset: 4 }, Leaf('a', GREEDY), Leaf('b', GREEDY), Leaf('c', 20)).padding(1));
    expect([...'abc'].map(box)).toEqual([
      [5, 1, 10, 10],
      [71, 41, 30, 10],
      [41, 21, 20, 10],
    ]);
  });

  test('reads priorities, spacing and guides', async () => {
    let read = [];
    const Custom = sized((_bounds, _proposal, [a, b, c]) => {
      const along = { along: 'horizontal' };
      read = [a.priority, c.priority, a.spacing(b, along), b.spacing(c, along), b.dimensions().guide('top')];
    });
    await laidOut(
      Custom(
        Leaf('a', 10).layoutPriority(2),
        Leaf('b', 10).alignmentGuide('top', () => 3),
        Spacer(),
      ),
    );
    expect(read).toEqual([2, -Infinity, 8, 0, 3]);
  });

  test('that answers with no size is an error', async () => {
    const Broken = layout({ sizeThatFits: (proposal) => proposal, placeSubviews() {} });
    await expect(laidOut(HStack(Broken()))).rejects.toThrow('a proposed length may be null');
  });
});
