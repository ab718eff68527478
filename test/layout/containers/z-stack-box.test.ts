import { ZStack } from 'kinetree';
import { expect, test } from 'vitest';
import { GREEDY, Leaf, laidOut } from '../probes.js';

test('a ZStack is as large as its largest child on each axis', async () => {
  const { size, box } = await laidOut(ZStack(Leaf('a', 60, 10), Leaf('b', 20, 40)));
  expect([size, box('a'), box('b')]).toEqual([
    [60, 40],
    [0, 15, 60, 10],
    [20, 0, 20, 40],
  ]);
});

test('only the highest priority decides the size, and the rest are offered that size', async () => {
  const stack = ZStack(Leaf('a', GREEDY, GREEDY), Leaf('b', 20, 40).layoutPriority(1), Leaf('c', 60, 60));
  const { size, box } = await laidOut(stack, 100, 100);
  expect([size, box('a'), box('c')]).toEqual([
    [20, 40],
    [0, 0, 20, 40],
    [-20, -10, 60, 60],
  ]);
});

test('a flexible child is measured again at the size of a ZStack that overflows', async () => {
  expect((await laidOut(ZStack(Leaf('a', GREEDY), Leaf('b', 150)), 100)).widths('a')).toEqual([150]);
});

test.each([
  ['topLeading', [0, 0]],
  ['bottom', [20, 30]],
  ['trailing', [40, 15]],
])('%s lines children up on that guide', async (alignment, origin) => {
  const { box } = await laidOut(ZStack({ alignment }, Leaf('a', 60, 40), Leaf('b', 20, 10)));
  expect(box('b').slice(0, 2)).toEqual(origin);
});

test('children sit at the largest guide less their own, and the stack holds them all', async () => {
  const stack = ZStack(
    { alignment: 'topLeading' },
    Leaf('a', 60),
    Leaf('b', 20).alignmentGuide('leading', () => 15),
  );
  const { xs, size } = await laidOut(stack);
  expect([xs('ab'), size]).toEqual([
    [15, 0],
    [75, 10],
  ]);
});
