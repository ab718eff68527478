import { Color } from 'kinetree';
import { describe, expect, test } from 'vitest';
import { GREEDY, Leaf, laidOut } from './probes.js';

describe('a fixed frame', () => {
  test('proposes and reports the axis it is given, and passes the other through', async () => {
    const offers = [];
    const { size, box } = await laidOut(Leaf('a', 80, [0, 0, 25], offers).frame({ width: 50 }), 200, 100);
    expect([size, box('a'), offers.at(-1)]).toEqual([[50, 25], [-15, 0, 80, 25], { width: 50, height: 100 }]);
  });

  test("puts the child's guide on its own default one", async () => {
    const child = Leaf('a', 20).alignmentGuide('trailing', () => 5);
    expect((await laidOut(child.frame({ width: 50, height: 50, alignment: 'bottomTrailing' }))).box('a')).toEqual([
      45, 40, 20, 10,
    ]);
  });
});

describe('a flexible frame', () => {
  // Bounds, proposal, the child's width, and the frame's.
  const cases = [
    [{ idealWidth: 70 }, 100, 30, 30],
    [{ idealWidth: 70 }, null, 30, 70],
    [{ minWidth: 40 }, 100, 30, 40],
    [{ minWidth: 40 }, 100, 60, 60],
    [{ minWidth: 40 }, 50, 60, 50],
    [{ minWidth: 40 }, 10, 60, 40],
    [{ minWidth: 40, idealWidth: 70 }, null, 90, 70],
    [{ minWidth: 40 }, null, 30, 40],
    [{ minWidth: 40 }, null, 60, 60],
    [{ maxWidth: 80 }, 100, 30, 80],
    [{ maxWidth: 80 }, 50, 30, 50],
    [{ maxWidth: 80 }, 50, 60, 60],
    [{ maxWidth: 80 }, 50, 90, 80],
    [{ maxWidth: 80, idealWidth: 70 }, null, 30, 70],
    [{ maxWidth: 80 }, null, 30, 30],
    [{ maxWidth: 80 }, null, 90, 80],
    [{ minWidth: 40, maxWidth: 80 }, 50, 70, 50],
    [{ minWidth: 40, maxWidth: 80 }, 10, 70, 40],
    [{ minWidth: 40, maxWidth: 80 }, 100, 10, 80],
    [{ minWidth: 40, idealWidth: 70, maxWidth: 80 }, null, 10, 70],
    [{ minWidth: 40, maxWidth: 80 }, null, 10, 40],
    [{ minWidth: 40, maxWidth: 80 }, null, 60, 60],
    [{ minWidth: 40, maxWidth: 80 }, null, 90, 80],
    [{ maxWidth: Infinity }, 50, 90, 90],
    [{ minWidth: 0, maxWidth: Infinity }, 50, 90, 50],
    [{ minWidth: -5, maxWidth: 20 }, 0, 10, 0],
    [{ minWidth: 40, idealWidth: 20 }, null, 10, 40],
    [{ idealWidth: 70, maxWidth: 50 }, 100, 10, 70],
    [{ minWidth: 60, maxWidth: 50 }, 100, 10, 60],
  ];

  test.each(cases)('%o, offered %s round a child of %s, is %s long', async (bounds, offer, child, expected) => {
    const upright = Object.fromEntries(
      Object.entries(bounds).map(([key, value]) => [key.replace('Width', 'Height'), value]),
    );
    const framed = Leaf('a', child, child).frame({ ...bounds, ...upright });
    expect((await laidOut(framed, offer, offer)).size).toEqual([expected, expected]);
  });

  test.each([
    [{ maxWidth: 80 }, 50, 60],
    [{ minWidth: 70 }, null, 70],
    [{ idealWidth: 65 }, null, 65],
    [{ minWidth: 40, maxWidth: 80 }, null, null],
  ])('%o, offered %s, places a child of 60 with %s', async (bounds, offer, expected) => {
    const offers = [];
    await laidOut(Leaf('a', 60, 10, offers).frame(bounds), offer);
    expect(offers.at(-1).width).toBe(expected);
  });

  test('refuses to both fix and limit an axis, and an infinite fixed length', () => {
    expect(() => Color.red.frame({ width: 1, maxWidth: 2 })).toThrow('both fixes and limits');
    expect(() => Color.red.frame({ width: Infinity })).toThrow('use maxWidth');
  });
});

test.each([
  [[], 100, [16, 16, 68, 10], [100, 42]],
  [[], null, [16, 16, 10, 10], [42, 42]],
  [[], 20, [16, 16, 0, 10], [32, 42]],
  [['horizontal', 5], 100, [5, 0, 90, 10], [100, 10]],
  [[{ top: 3, trailing: 7 }], 100, [0, 3, 93, 10], [100, 13]],
  [[-4], 100, [-4, -4, 108, 10], [100, 2]],
])('padding(%j) comes off a proposal of %s and is added to the answer', async (parts, offer, child, size) => {
  const result = await laidOut(Leaf('a', GREEDY).padding(...parts), offer);
  expect([result.box('a'), result.size]).toEqual([child, size]);
});

test('fixedSize proposes nil on the chosen axes', async () => {
  const leaf = Leaf('a', [0, 150, 999], [0, 120, 999]);
  expect((await laidOut(leaf.fixedSize(), 100, 100)).size).toEqual([150, 120]);
  expect((await laidOut(leaf.fixedSize({ vertical: true }), 100, 100)).size).toEqual([100, 120]);
});

describe('aspectRatio', () => {
  test.each([
    ['fit', 100, 100, [100, 50]],
    ['fit', 100, 20, [40, 20]],
    ['fill', 100, 100, [200, 100]],
    ['fill', 100, 20, [100, 50]],
    ['fit', null, 30, [60, 30]],
    ['fill', 30, null, [30, 15]],
    ['fit', null, null, [10, 10]],
    ['fit', Infinity, 30, [60, 30]],
  ])('of 2 to %s %s × %s gives %j', async (contentMode, width, height, size) => {
    expect((await laidOut(Color.red.aspectRatio(2, { contentMode }), width, height)).size).toEqual(size);
  });

  test("reports the child's answer, not the box", async () => {
    expect((await laidOut(Leaf('a', 30, GREEDY).aspectRatio(2, { contentMode: 'fit' }), 100, 100)).size).toEqual([
      30, 50,
    ]);
  });

  test("without a ratio takes it from the child's ideal size", async () => {
    const leaf = Leaf('a', [0, 10, Infinity], [0, 40, Infinity]);
    expect((await laidOut(leaf.scaledToFit(), 100, 100)).size).toEqual([25, 100]);
    expect((await laidOut(leaf.scaledToFill(), 100, 100)).size).toEqual([100, 400]);
  });
});

test("position takes the proposal, or the child's size for nil, and centres the child on its point", async () => {
  const { size, box } = await laidOut(Leaf('a', GREEDY, 20).position({ x: 30, y: 5 }), 100, null);
  expect([size, box('a')]).toEqual([
    [100, 20],
    [-20, -5, 100, 20],
  ]);
});

describe.each(['overlay', 'background'])('%s', (name) => {
  const primary = Leaf('p', 40, 20);

  test("offers the primary's size, and may overflow it", async () => {
    const { size, box } = await laidOut(primary[name](Leaf('a', GREEDY, 60)), 100, 100);
    expect([size, box('a')]).toEqual([
      [40, 20],
      [0, -20, 40, 60],
    ]);
  });

  test('aligns guide to guide', async () => {
    const badge = Leaf('a', 10).alignmentGuide('top', () => 4);
    const { box } = await laidOut(
      primary.alignmentGuide('trailing', () => 30)[name]({ alignment: 'topTrailing' }, badge),
    );
    expect(box('a')).toEqual([20, -4, 10, 10]);
  });

  test('centres several views on each other, and aligns them as one', async () => {
    const { box } = await laidOut(primary[name]({ alignment: 'topLeading' }, Leaf('a', 20, 10), Leaf('b', 4, 4)));
    expect(box('b')).toEqual([8, 3, 4, 4]);
  });
});
