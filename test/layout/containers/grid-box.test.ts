import { Color, Divider, ForEach, Grid, GridRow, Group, HStack, Spacer, state, Text, VStack, view } from 'kinetree';
import { expect, test, vi } from 'vitest';
import { alphaAt, animate, square } from '../../support/animation.js';
import { boxOf, pixelAt, stageOf } from '../../support/stages.js';
import { GREEDY, Leaf, laidOut, proposing } from '../probes.js';

const TIGHT = { horizontalSpacing: 0, verticalSpacing: 0 };

test('a column is as wide as its widest cell and a row as tall as its tallest, with cells centred', async () => {
  const { size, xs, ys } = await laidOut(
    Grid(GridRow(Leaf('a', 10, 10), Leaf('b', 40, 20)), GridRow(Leaf('c', 30, 6), Leaf('d', 20, 6), Leaf('e', 4, 2))),
  );
  expect(size).toEqual([30 + 8 + 40 + 8 + 4, 20 + 8 + 6]);
  expect(xs('abcde')).toEqual([10, 38, 0, 48, 86]);
  expect(ys('abcde')).toEqual([5, 0, 28, 28, 30]);
});

test('empty rows vanish, nested rows flatten, and rows come through groups and views', async () => {
  const Row = view(({ ids }: { ids: string }) => GridRow([...ids].map((id) => Leaf(id, 10))));
  const { size, xs, ys } = await laidOut(
    Grid(
      GridRow(),
      GridRow(Leaf('a', 10), GridRow(Leaf('b', 10), false), Group(Leaf('c', 10))),
      ForEach(['de', '', 'f'], (ids) => Row({ ids })),
    ),
  );
  expect(size).toEqual([46, 46]);
  expect(xs('abcdef')).toEqual([0, 18, 36, 0, 18, 0]);
  expect(ys('abcdef')).toEqual([0, 0, 0, 18, 18, 36]);
  expect((await laidOut(Grid(GridRow()), 50, 50)).size).toEqual([0, 0]);
});

test('outside a grid a row is a group, and a modifier on a row goes on each cell', async () => {
  const row = GridRow(Leaf('a', 10), Leaf('b', 10)).padding(5);
  expect((await laidOut(VStack({ spacing: 0 }, row))).size).toEqual([20, 40]);
  expect((await laidOut(Grid(TIGHT, row))).xs('ab')).toEqual([5, 25]);
});

test.each([
  ['explicit, even negative', { horizontalSpacing: -4 }, Leaf('b', 10), 16],
  ['8 for null', { horizontalSpacing: null }, Leaf('b', 10), 28],
  ['none beside a spacer', {}, Spacer({ minLength: 10 }), 20],
])('the gap between columns is %s', async (_, options, second, width) => {
  expect((await laidOut(Grid(options, GridRow(Leaf('a', 10), second)))).size[0]).toBe(width);
});

test('a gap is the largest of the pairs that meet there, and none where no pair does', async () => {
  const spacer = Spacer({ minLength: 10 });
  const mixed = Grid(GridRow(Leaf('a', 10), spacer), GridRow(Leaf('b', 10), Leaf('c', 10)));
  expect((await laidOut(mixed)).size[0]).toBe(28);
  expect((await laidOut(Grid(GridRow(Leaf('a', 30).gridCellColumns(3), Leaf('b', 10))))).size[0]).toBe(48);
});

test('the least flexible cells are served first, and the rest share what is left', async () => {
  const { widths, heights } = await laidOut(
    Grid(TIGHT, GridRow(Leaf('a', GREEDY, GREEDY), Leaf('b', [0, 10, 40], 10), Leaf('c', GREEDY, GREEDY))),
    200,
    50,
  );
  expect([widths('abc'), heights('abc')]).toEqual([
    [80, 40, 80],
    [50, 10, 50],
  ]);
});

test('nothing is set aside for a lower priority, so a grid may overflow', async () => {
  const row = GridRow(Leaf('a', GREEDY).layoutPriority(1), Leaf('b', 30));
  const { size, widths } = await laidOut(Grid(TIGHT, row), 100, 100);
  expect([size[0], ...widths('ab')]).toEqual([130, 100, 30]);
});

test('a spacer takes what the other columns leave', async () => {
  const { xs } = await laidOut(Grid(GridRow(Leaf('a', 10), Spacer(), Leaf('b', 20))), 100, null);
  expect(xs('ab')).toEqual([0, 80]);
});

test('a child that is no row spans all columns, and widens the grid unless its axis is unsized', async () => {
  const grid = (divider) => Grid(GridRow(Leaf('a', 10), Leaf('b', 20)), divider.accessibilityIdentifier('d'));
  expect((await laidOut(grid(Divider()), 100, 100)).widths('d')).toEqual([100]);
  for (const axes of ['horizontal', ['horizontal', 'vertical']]) {
    const { size, widths } = await laidOut(grid(Divider().gridCellUnsizedAxes(axes)), 100, 100);
    expect([size[0], ...widths('d')]).toEqual([38, 38]);
  }
});

test('unsized axes add up', async () => {
  const filler = Leaf('f', GREEDY, GREEDY).gridCellUnsizedAxes('horizontal').padding(0).gridCellUnsizedAxes('vertical');
  const { box } = await laidOut(Grid(TIGHT, GridRow(filler, Leaf('a', 5, 7)), GridRow(Leaf('b', 9, 3))), 100, 100);
  expect(box('f')).toEqual([0, 0, 9, 7]);
});

test("a span's shortfall goes to the columns without a cell of their own, or else to all of them", async () => {
  const wide = GridRow(Leaf('w', 60).gridCellColumns(2));
  expect((await laidOut(Grid(TIGHT, GridRow(Leaf('a', 10)), wide))).xs('a')).toEqual([0]);
  expect((await laidOut(Grid(TIGHT, GridRow(Leaf('a', 10), Leaf('b', 30)), wide))).xs('ab')).toEqual([5, 25]);
});

test("an anchor beats a column's or a row's alignment, and those beat the grid's", async () => {
  const { xs, ys } = await laidOut(
    Grid(
      { ...TIGHT, alignment: 'topLeading' },
      GridRow(Leaf('a', 10), Leaf('b', 10).gridColumnAlignment('trailing'), Leaf('t', 10, 30)),
      GridRow(
        { alignment: 'bottom' },
        Leaf('c', 10).gridCellAnchor({ x: 0.25, y: 0.5 }).gridCellAnchor('top'),
        Leaf('d', 10).gridColumnAlignment('center'),
        Leaf('u', 10, 30),
      ),
      GridRow(Leaf('v', 50), Leaf('w', 50)),
      GridRow(Leaf('e', 10).gridCellColumns(2)),
    ),
  );
  expect(xs('abcde')).toEqual([0, 90, 10, 90, 0]);
  expect(ys('abcd')).toEqual([0, 0, 40, 50]);
});

test('a row lines its cells up on their baselines', async () => {
  const based = (id, baseline) => Leaf(id, 10, 20).alignmentGuide('firstTextBaseline', () => baseline);
  const { size, ys } = await laidOut(Grid(GridRow({ alignment: 'firstTextBaseline' }, based('a', 5), based('b', 15))));
  expect([size[1], ...ys('ab')]).toEqual([30, 10, 0]);
});

test('cell modifiers pass padding, frames and effects, but not a stack of one child', async () => {
  const grid = (cell) =>
    Grid(TIGHT, GridRow(cell, Leaf('n', 10)), GridRow(Leaf('a', 10), Leaf('b', 10), Leaf('c', 10)));
  const span = Leaf('s', 10).gridCellColumns(2);
  expect((await laidOut(grid(span.padding(0).frame({ height: 10 }).opacity(0.5)))).xs('n')).toEqual([20]);
  expect((await laidOut(grid(HStack(span)))).xs('n')).toEqual([10]);
});

test('text wraps to its column, and the row grows', async () => {
  const words = Text('one two three four five').accessibilityIdentifier('t');
  const { size, box } = await laidOut(Grid(TIGHT, GridRow(Leaf('a', 40), words)), 120, null);
  expect(box('t')[2]).toBeLessThanOrEqual(80);
  expect(size[1]).toBeGreaterThan(40);
});

test('cells glide when a span or an alignment changes, and are hit where they are shown', async () => {
  const [span, alignment, onTap] = [state(1), state('top'), vi.fn()];
  const Table = view(() =>
    Grid(
      TIGHT,
      GridRow(
        { alignment: alignment.value },
        Leaf('s', 20, 30).gridCellColumns(span.value),
        square('a').onTapGesture(onTap),
      ),
      GridRow(Leaf('x', 20), Leaf('y', 10), Leaf('z', 10)),
    ),
  );
  const stage = await stageOf(proposing(Table(), null, null));
  animate(span, 2);
  await stage.advance(0.5);
  expect(boxOf(stage, 'a')).toEqual([25, 0, 10, 10]);
  stage.tap({ x: 26, y: 5 });
  stage.tap({ x: 38, y: 5 });
  expect(onTap).toHaveBeenCalledTimes(1);
  await stage.advance(0.5);
  animate(alignment, 'bottom');
  await stage.advance(0.5);
  expect(boxOf(stage, 'a')).toEqual([30, 10, 10, 10]);
});

test('the cells of a row fade in and out, while the rows below glide', async () => {
  const isShown = state(false);
  const Table = view(() =>
    Grid(
      TIGHT,
      isShown.value && GridRow(Leaf('a', 10), square('b').gridCellColumns(2)),
      GridRow(square('c', 10, Color.red)),
    ),
  );
  const stage = await stageOf(proposing(Table(), null, null));
  for (const value of [true, false]) {
    animate(isShown, value);
    await stage.advance(0.5);
    expect([boxOf(stage, 'b'), boxOf(stage, 'c')[1], alphaAt(stage, 15, 5)]).toEqual([[10, 0, 10, 10], 5, 128]);
    await stage.advance(0.5);
  }
  expect(pixelAt(stage.pixels(), 15, 5)[3]).toBe(0);
});

test('bad arguments name their call', () => {
  expect(() => Grid({ spacing: 4 })).toThrow(/Grid.*no option 'spacing'.*horizontalSpacing/);
  expect(() => GridRow({ alignment: 'leading' })).toThrow(/GridRow.*'leading'/);
  expect(() => Color.red.gridCellColumns(1.5)).toThrow(/gridCellColumns.*1\.5.*whole number/);
  expect(() => Color.red.gridCellUnsizedAxes('both')).toThrow(/gridCellUnsizedAxes.*'both'/);
});
