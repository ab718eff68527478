import {
  Animation,
  Color,
  ForEach,
  GridItem,
  LazyHStack,
  LazyVGrid,
  LazyVStack,
  List,
  ScrollView,
  Section,
  state,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, recorder } from '../input/drive.js';
import { cell, cells, isBuilt, leftOf, MIDDLE, mirrored, reading, topOf } from '../scrolling/rig.js';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';

const BOTH = ['sectionHeaders', 'sectionFooters'];

/** Each is 10 + 9 × 20 + 10 = 200 long. */
const sections = (count, side = 'height') =>
  ForEach(count, (s) =>
    Section(
      { header: cell(`h${s}`, { [side]: 10 }), footer: cell(`f${s}`, { [side]: 10 }) },
      ForEach(9, (row) => cell(`${s}.${row}`, { [side]: 20 }).id(`${s}.${row}`)),
    ),
  );
const pinned = (pinnedViews, count = 50) => ScrollView(LazyVStack({ spacing: 0, pinnedViews }, sections(count)));

describe('pinned views', () => {
  test.each([
    [0, { h0: 0, f0: 90 }],
    [95, { h0: 0, f0: 90 }],
    [150, { h0: 0, f0: 40, h1: 50, f1: 90 }],
    [105, { f0: 85, h1: 95, f1: 105 }],
    [186, { h0: -6, f0: 4, h1: 14 }],
    [6130, { h30: 0, f30: 60, h31: 70 }],
  ])('after %i points lie at %o', async (y, tops) => {
    const stage = await stageOf(pinned(BOTH));
    stage.scroll(MIDDLE, { y });
    expect(Object.fromEntries(Object.keys(tops).map((id) => [id, topOf(stage, id)]))).toEqual(tops);
  });

  test('are only those that were named', async () => {
    const stage = await stageOf(pinned('sectionFooters'));
    stage.scroll(MIDDLE, { y: 70 });
    expect([isBuilt(stage, 'h0'), topOf(stage, 'f0')]).toEqual([false, 90]);
  });

  test('are drawn and hit above the rows, and appear once', async () => {
    const [log, note] = recorder();
    const header = Color.blue.frame({ height: 10 }).onTapGesture(note('header')).onAppear(note('appear'));
    const rows = cells(100).onTapGesture(note('row'));
    const stage = await stageOf(ScrollView(LazyVStack({ pinnedViews: 'sectionHeaders' }, Section({ header }, rows))));
    for (const y of [30, 500, 500]) stage.scroll(MIDDLE, { y });
    stage.tap(at(50, 5));
    expect([pixelAt(stage.pixels(), 50, 5), log]).toEqual([
      [0, 122, 255, 255],
      ['appear', 'header'],
    ]);
  });

  test('stop at the safe area and at the margins', async () => {
    const stage = await stageOf(pinned(BOTH).contentMargins('vertical', 5), { safeAreaInsets: { top: 20 } });
    stage.scroll(MIDDLE, { y: 60 });
    expect([topOf(stage, 'h0'), topOf(stage, 'f0')]).toEqual([25, 85]);
  });

  test('keep to the right in a right-to-left row', async () => {
    const row = LazyHStack({ spacing: 0, pinnedViews: BOTH }, sections(5, 'width'));
    const stage = await stageOf(mirrored(ScrollView('horizontal', row)));
    stage.scroll(MIDDLE, { x: -250 });
    expect([leftOf(stage, 'h1'), leftOf(stage, 'f1')]).toEqual([90, 0]);
  });

  test('do not count for scrollTo, whose row may end up beneath one', async () => {
    const { stage, proxy } = await reading(() => pinned(BOTH));
    proxy.scrollTo('40.3', { anchor: 'top' });
    expect([topOf(stage, '40.3'), topOf(stage, 'h40')]).toEqual([0, 0]);
    proxy.scrollTo(40, { anchor: 'top' });
    expect(topOf(stage, '40.0')).toBe(10);
  });
});

test('in a grid, a header takes a whole line and the next section starts a new one', async () => {
  const section = (s) =>
    Section(
      { header: cell(`h${s}`, 10) },
      ForEach(4, (n) => cell(`${s}.${n}`, 30)),
    );
  const columns = Array(3).fill(GridItem.fixed(30, { spacing: 5 }));
  const stage = await stageOf(
    ScrollView(LazyVGrid({ columns, spacing: 0, pinnedViews: 'sectionHeaders' }, ForEach(99, section))),
  );
  stage.scroll(MIDDLE, { y: 70 * 50 + 25 });
  expect(['h50', '50.3', 'h51', '51.1'].map((id) => boxOf(stage, id))).toEqual([
    [0, 0, 100, 10],
    [0, 15, 30, 30],
    [0, 45, 100, 10],
    [35, 55, 30, 30],
  ]);
});

test('a list pins its headers, which are 28 tall on an opaque band', async () => {
  const stage = await stageOf(List(Section({ header: cell('header', 10) }, cells(30)), Section('More', cell('last'))));
  expect([topOf(stage, 'header'), topOf(stage, 0)]).toEqual([9, 28 + 12]);
  stage.scroll(MIDDLE, { y: 300 });
  expect([boxOf(stage, 'header'), pixelAt(stage.pixels(), 50, 2)]).toEqual([
    [20, 9, 60, 10],
    [242, 242, 247, 255],
  ]);
});

test('anywhere else a section is a group, and one that is not expanded is its header', async () => {
  const isExpanded = state(true);
  const section = Section({ header: cell('header', 10), isExpanded }, cell('a'), cell('b'));
  for (const make of [VStack, LazyVStack]) {
    isExpanded.value = true;
    const stage = await stageOf(ScrollView(make({ spacing: 0 }, section, cell('next'))));
    expect(topOf(stage, 'next')).toBe(50);
    isExpanded.value = false;
    expect(topOf(stage, 'next')).toBe(10);
  }
});

test('mistakes are named', () => {
  expect(() => LazyVStack({ pinnedViews: 'headers' })).toThrow(
    /LazyVStack: pinnedViews is 'headers'.*'sectionHeaders'/,
  );
  expect(() => Section({ header: 'Title' })).toThrow(/Section: 'Title' is not a view. Wrap it in Text/);
});

test('a pinned header stays put while rows glide in above its section', async () => {
  const count = state(5);
  const content = () => [
    ForEach(count.value, (id) => cell(`above ${id}`)),
    Section({ header: cell('header', 10) }, cells(50)),
  ];
  const stage = await stageOf(view(() => ScrollView(LazyVStack({ spacing: 0, pinnedViews: BOTH }, content())))());
  stage.scroll(MIDDLE, { y: 300 });
  withAnimation(Animation.linear({ duration: 1 }), () => {
    count.value = 8;
  });
  await stage.advance(0.5);
  expect([topOf(stage, 'header'), topOf(stage, 10)]).toEqual([0, 10 + 30]);
});
