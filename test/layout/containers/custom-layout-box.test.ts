import { Divider, Group, HStack, layout, layoutValueKey, state, Transition, view } from 'kinetree';
import { expect, test, vi } from 'vitest';
import { animate, square } from '../../support/animation.js';
import { boxOf, stageOf } from '../../support/stages.js';
import { Leaf, laidOut } from '../probes.js';

const sizeThatFits = () => ({ width: 100, height: 100 });

const across = layoutValueKey(7);
const Placed = layout({
  sizeThatFits,
  placeSubviews(_bounds, _proposal, subviews) {
    for (const subview of subviews) subview.place({ x: subview.layoutValue(across), y: 0 });
  },
});
const at = (value: number, content) => content.layoutValue({ key: across, value });

test('a layout value passes modifiers and groups but no container, and the outer one wins', async () => {
  const { xs } = await laidOut(
    Placed(
      square('a'),
      at(20, square('b')).padding(0).opacity(0.5).transition(Transition.slide),
      HStack(at(30, square('c'))),
      at(50, at(40, square('d'))),
      at(60, Group(square('e'), square('f'))),
      square('g').layoutValue({ key: layoutValueKey(0), value: 70 }),
    ),
  );
  expect(xs('abcdefg')).toEqual([7, 20, 7, 50, 60, 60, 7]);
});

test('a view glides when its layout value changes, though its size does not', async () => {
  const x = state(0);
  const stage = await stageOf(Placed(view(() => at(x.value, square('a')).padding(0))()));
  animate(x, 80);
  await stage.advance(0.25);
  expect(boxOf(stage, 'a')[0]).toBe(20);
});

test('the cache is made once for each change, and may hold subviews', async () => {
  const makeCache = vi.fn((subviews) => subviews.sort((a, b) => a.sizeThatFits().width - b.sizeThatFits().width));
  const Sorted = layout({
    makeCache,
    sizeThatFits,
    placeSubviews(_bounds, _proposal, _subviews, _props, sorted) {
      for (const [index, subview] of sorted.entries()) subview.place({ x: 50 * index, y: 0 });
    },
  });
  const side = state(20);
  const stage = await stageOf(Sorted(view(() => square('a', side.value))(), square('b', 10)));
  expect([boxOf(stage, 'a')[0], makeCache.mock.calls.length]).toEqual([50, 1]);
  side.value = 5;
  expect([boxOf(stage, 'a')[0], makeCache.mock.calls.length]).toEqual([0, 2]);
});

test('proposals have names', async () => {
  const widths: number[] = [];
  const Asking = layout({
    sizeThatFits,
    placeSubviews(_bounds, _proposal, [subview]) {
      widths.splice(0, 3, ...['zero', 'unspecified', 'infinity'].map((name) => subview.sizeThatFits(name).width));
    },
  });
  await laidOut(Asking(Leaf('a', [1, 2, 3])));
  expect(widths).toEqual([1, 2, 3]);
});

test('a stack orientation turns the dividers', async () => {
  const Row = layout({ sizeThatFits, placeSubviews() {}, layoutProperties: { stackOrientation: 'horizontal' } });
  expect((await laidOut(Row(Divider().accessibilityIdentifier('d')))).widths('d')).toEqual([0.25]);
});

test('a key that is none is refused', () => {
  expect(() => square('a').layoutValue({ key: 'rank', value: 1 })).toThrow(/layoutValue.*'rank'.*layoutValueKey/);
});
