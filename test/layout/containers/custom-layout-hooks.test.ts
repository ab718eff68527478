import { AnyLayout, Color, ForEach, HorizontalAlignment, layout, state, VStack, view } from 'kinetree';
import { expect, test } from 'vitest';
import { boxOf, stageOf } from '../../support/stages.js';

const tile = (id: string) => Color.black.frame({ width: 10, height: 10 }).accessibilityIdentifier(id);
const FIXED = { sizeThatFits: () => ({ width: 40, height: 10 }), placeSubviews() {} };

test.each([
  ['by itself', (made) => made],
  ['under AnyLayout', AnyLayout],
])('a layout %s says where its guides lie', async (_, use) => {
  const Hanging = layout({
    ...FIXED,
    explicitAlignment: (guide, bounds) => (guide === HorizontalAlignment.leading ? bounds.minX + 12 : null),
  });
  const gapFor = async (alignment) => {
    const stage = await stageOf(VStack({ alignment }, use(Hanging)(tile('inner')), tile('below')));
    return boxOf(stage, 'below')[0] - boxOf(stage, 'inner')[0];
  };
  // The inner tile is centred, and so starts 15 in.
  expect([await gapFor('leading'), await gapFor('trailing')]).toEqual([12 - 15, 30 - 15]);
});

test.each([
  ['in place', (cache, subviews) => void cache.push(subviews.length)],
  ['by a new one', (cache, subviews) => [...cache, subviews.length]],
])('updateCache keeps a cache through changes, %s', async (_, updateCache) => {
  let latest: number[] = [];
  const Counting = layout({
    ...FIXED,
    makeCache: (subviews) => [subviews.length],
    updateCache,
    placeSubviews(_bounds, _proposal, _subviews, _props, cache) {
      latest = cache;
    },
  });
  const count = state(1);
  const stage = await stageOf(view(() => Counting(ForEach(count.value, (index) => tile(`${index}`))))());
  for (count.value of [3, 2]) await stage.advance(0);
  expect(latest).toEqual([1, 3, 2]);
});
