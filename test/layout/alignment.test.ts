import { Font, HorizontalAlignment, HStack, Text, VerticalAlignment, VStack, ZStack } from 'kinetree';
import { expect, test } from 'vitest';
import { GREEDY, Leaf, laidOut } from './probes.js';

const marker = Leaf('m', 0, 0);
/** Where a vertical guide lies in a view, found by lining an empty view up with it. */
const guideIn = async (view, alignment) => (await laidOut(HStack({ alignment }, view, marker))).ys('m')[0];

test.each([
  ['top', 0],
  ['center', 20],
  ['bottom', 40],
  ['firstTextBaseline', 40],
  ['lastTextBaseline', 40],
  [VerticalAlignment((d) => d.height / 4), 10],
])('the default of guide %# is where SwiftUI puts it', async (alignment, y) => {
  expect(await guideIn(Leaf('a', 10, 40), alignment)).toBe(y);
});

test('shifted guides enlarge a stack', async () => {
  const column = VStack(
    { alignment: 'leading' },
    Leaf('a', 50),
    Leaf('b', 30).alignmentGuide('leading', (d) => d.guide('trailing')),
  );
  const { xs, size } = await laidOut(column);
  expect([xs('ab'), size[0]]).toEqual([[30, 0], 80]);
});

test('a stack reaches to its guide even if every child lies beyond it', async () => {
  const pushed = (id) => Leaf(id, 20).alignmentGuide('leading', () => -10);
  const { xs, size } = await laidOut(VStack({ alignment: 'leading' }, pushed('a'), pushed('b')));
  expect([xs('ab'), size[0]]).toEqual([[10, 10], 30]);
});

test('an explicit guide rises through wrappers, shifted by the origin of their child', async () => {
  const inner = Leaf('a', 10, 20).alignmentGuide('top', () => 5);
  expect(await guideIn(inner.padding(4).frame({ height: 48 }), 'top')).toBe(5 + 4 + 10);
});

test('a container reports the mean of explicit custom guides, but no explicit edge', async () => {
  const custom = VerticalAlignment(() => 0);
  const column = (guide) =>
    VStack(
      { spacing: 0 },
      Leaf('a', 10).alignmentGuide(guide, () => 2),
      Leaf('b', 10),
      Leaf('c', 10).alignmentGuide(guide, () => 6),
    );
  expect(await guideIn(ZStack(column(custom).padding(1), Leaf('d', 1, 1)), custom)).toBe(1 + (2 + 26) / 2);
  expect(await guideIn(column('top'), 'top')).toBe(0);
});

test('the first baseline is the topmost and the last the bottommost', async () => {
  // A line of 20 points has an ascent of 19.04 and is 24 tall.
  const column = VStack({ spacing: 0 }, Leaf('a', 10), Text('A'), Text('B'), Leaf('b', 10)).font(
    Font.system({ size: 20 }),
  );
  expect([await guideIn(column, 'firstTextBaseline'), await guideIn(column, 'lastTextBaseline')]).toEqual([29, 53]);
});

test('a closure sees explicit guides, and null where there is none', async () => {
  const seen = [];
  const inner = Leaf('a', 10).alignmentGuide(HorizontalAlignment.center, () => 3);
  await guideIn(
    inner.alignmentGuide('top', (d) => seen.push([d.explicit(HorizontalAlignment.center), d.explicit('bottom')])),
    'top',
  );
  expect(seen[0]).toEqual([3, null]);
});

test('a row on a baseline still counts as endlessly flexible when its children are', async () => {
  const tall = (text) => Text(text).frame({ maxHeight: Infinity });
  const row = VStack(
    { spacing: 0 },
    HStack({ alignment: 'firstTextBaseline' }, tall('a'), tall('b')),
    Leaf('c', 10, 0),
  );
  const outer = HStack({ alignment: 'firstTextBaseline' }, row, Leaf('d', 10, 0));
  const { heights, size } = await laidOut(VStack({ spacing: 0 }, outer, Leaf('e', 10, [0, 0, 20])), 100, 100);
  expect([heights('e'), size[1]]).toEqual([[20], 100]);
});

test('a guide that is no number is an error', async () => {
  const row = HStack(
    { alignment: 'top' },
    Leaf('a', GREEDY).alignmentGuide('top', () => Number.NaN),
    marker,
  );
  await expect(laidOut(row)).rejects.toThrow('alignmentGuide: the result is NaN');
});
