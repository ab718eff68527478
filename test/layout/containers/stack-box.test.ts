import { Color, HStack, state, Text, VStack, view } from 'kinetree';
import { describe, expect, test } from 'vitest';
import { GREEDY, Leaf, laidOut } from '../probes.js';

const Row = (...content) => HStack({ spacing: 0 }, ...content);

describe('sharing room', () => {
  test('with no main proposal, every child takes its ideal length', async () => {
    const { size, widths } = await laidOut(HStack(Leaf('a', [0, 30, 99]), Leaf('b', [0, 50, 99])));
    expect([size, widths('ab')]).toEqual([
      [88, 10],
      [30, 50],
    ]);
  });

  test('spacing comes off first, and equals share the rest', async () => {
    const { widths, xs } = await laidOut(HStack([...'abc'].map((id) => Leaf(id, GREEDY))), 106);
    expect([widths('abc'), xs('abc')]).toEqual([
      [30, 30, 30],
      [0, 38, 76],
    ]);
  });

  test('the least flexible chooses first, wherever it stands', async () => {
    // c is offered 180/3 and takes 20, b 160/2 and takes 70, and a gets the other 90.
    const { widths } = await laidOut(Row(Leaf('a', GREEDY), Leaf('b', [0, 0, 70]), Leaf('c', [0, 0, 20])), 180);
    expect(widths('abc')).toEqual([90, 70, 20]);
  });

  test('equally flexible children choose in source order', async () => {
    const [wide, narrow] = [Leaf('a', [70, 70, 170]), Leaf('b', [0, 0, 100])];
    expect((await laidOut(Row(wide, narrow), 100)).widths('ab')).toEqual([70, 30]);
    expect((await laidOut(Row(narrow, wide), 100)).widths('ab')).toEqual([70, 50]);
  });

  test('among endlessly flexible children the larger minimum goes first', async () => {
    expect((await laidOut(Row(Leaf('a', GREEDY), Leaf('b', [70, 70, Infinity])), 100)).widths('ab')).toEqual([30, 70]);
  });

  test('there is no second round, so a stack may fall short or overflow', async () => {
    expect((await laidOut(Row(Leaf('a', [0, 0, 80]), Leaf('b', [0, 0, 20])), 300)).size[0]).toBe(100);
    expect((await laidOut(Row(Leaf('a', [0, 0, 100]), Leaf('b', [90, 90, 200])), 150)).size[0]).toBe(165);
  });

  test('a higher priority takes all but the minima of the lower ones', async () => {
    const row = Row(
      Leaf('a', [15, 15, 99]),
      Leaf('b', GREEDY).layoutPriority(1),
      Leaf('c', [5, 5, 99]).layoutPriority(-1),
    );
    expect((await laidOut(row, 100)).widths('abc')).toEqual([15, 80, 5]);
  });

  test('no child is offered less than nothing', async () => {
    const offers = [];
    await laidOut(Row(Leaf('a', 150), Leaf('b', GREEDY, 10, offers)), 100, 20);
    expect(offers.at(-1)).toEqual({ width: 0, height: 20 });
  });

  test('negative spacing overlaps children, and gives them room even when none is offered', async () => {
    const { xs, widths } = await laidOut(HStack({ spacing: -10 }, Leaf('a', GREEDY), Leaf('b', GREEDY)), 0);
    expect([xs('ab'), widths('ab')]).toEqual([
      [0, -5],
      [5, 5],
    ]);
  });

  test('a VStack does the same downwards', async () => {
    const { box } = await laidOut(VStack(Leaf('a', 20, GREEDY), Leaf('b', 40, [0, 0, 12])), 100, 100);
    expect([box('a'), box('b')]).toEqual([
      [10, 0, 20, 80],
      [0, 88, 40, 12],
    ]);
  });
});

test.each([
  ['overlay', (inner) => inner.overlay(Color.red), 100],
  ['background', (inner) => inner.background(Color.red), 100],
  ['alignmentGuide', (inner) => inner.alignmentGuide('top', () => 0), 100],
  ['a stack of one', (inner) => VStack(inner), 100],
  ['padding', (inner) => inner.padding(0), 50],
  ['frame', (inner) => inner.frame({ height: 10 }), 50],
  ['aspectRatio', (inner) => inner.aspectRatio(1, { contentMode: 'fit' }), 50],
  ['fixedSize', (inner) => inner.fixedSize({ vertical: true }), 50],
])('%s keeps or resets a priority as SwiftUI does', async (_, wrap, width) => {
  const row = Row(wrap(Leaf('a', GREEDY).layoutPriority(1)), Leaf('b', GREEDY));
  expect((await laidOut(row, 100, 100)).widths('a')).toEqual([width]);
});

test('with no cross proposal, children are placed with the size that the stack found', async () => {
  const column = VStack(Leaf('a', [0, 30, Infinity]), Leaf('b', [0, 70, Infinity])).fixedSize();
  expect((await laidOut(column, 200, 200)).widths('ab')).toEqual([70, 70]);
});

test('a child that changes size moves its neighbours', async () => {
  const width = state(10);
  const { xs } = await laidOut(HStack(view(() => Leaf('a', width.value))(), Leaf('b', 10)));
  width.value = 30;
  expect(xs('b')).toEqual([38]);
});

describe('the default gap beside text', () => {
  // Body text: ascent 16.184, descent 4.097, cap height 11.985, pitch 22. At scale 4, H is 20.5 and s is 2.25.
  const text = Text('Ag');
  const gap = async (above, below) => {
    const [both, ...each] = await Promise.all([VStack(above, below), above, below].map((one) => laidOut(one)));
    return both.size[1] - each[0].size[1] - each[1].size[1];
  };

  test.each([
    ['text above text is the leading', text, text, 1.75],
    ['a shape above text is s + descent', Leaf('a', 10), text, 6.25],
    ['text above a shape is L − cap height', text, Leaf('a', 10), 10.5],
    ['a nested stack shows its edges', VStack(Leaf('a', 10), text), HStack(text, text), 1.75],
    ['padding makes an edge plain', text.padding('bottom', 1), Leaf('a', 10), 8],
    ['padding elsewhere does not', text.padding('top', 1), text, 1.75],
    ['a frame on that axis makes it plain', text.frame({ height: 30 }), Leaf('a', 10), 8],
    ['a frame on the other axis does not', text.frame({ width: 50 }), text, 1.75],
  ])('%s', async (_, above, below, expected) => expect(await gap(above, below)).toBe(expected));

  test('is 8 sideways', async () => {
    expect((await laidOut(HStack(text, text))).size[0]).toBe(2 * (await laidOut(text)).size[0] + 8);
  });
});
