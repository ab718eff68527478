import {
  Animation,
  ForEach,
  HStack,
  LazyHStack,
  LazyVStack,
  ScrollPosition,
  ScrollView,
  state,
  useState,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { range } from '../input/drive.js';
import { stageOf } from '../support/stages.js';
import { cell, cells, leftOf, MIDDLE, mirrored, play, reading, topOf } from './rig.js';

const column = (...content) => ScrollView(LazyVStack({ spacing: 0 }, ...content).scrollTargetLayout());
const LINEAR = Animation.linear({ duration: 1 });

describe('scrollTo', () => {
  test('passes over the same id outside the scroll view', async () => {
    const index = HStack(ForEach(50, () => cell('letter', 0)));
    const { stage, proxy } = await reading(() => VStack({ spacing: 0 }, index, column(cells(50))));
    proxy.scrollTo(30, { anchor: 'top' });
    expect(topOf(stage, 30)).toBe(0);
  });

  test('works from a reader inside the scroll view, and takes a null anchor', async () => {
    const { stage, proxy } = await reading(() => VStack({ spacing: 0 }, cells(50)), ScrollView);
    proxy.scrollTo(30, { anchor: null });
    expect(topOf(stage, 30)).toBe(80);
  });

  const Card = view(({ row }) =>
    VStack({ spacing: 0 }, cell('', useState(7).value), cell(`in ${row}`).id(`in ${row}`)),
  );

  test.each([
    ['an .id on a row', (row) => cell(`in ${row}`).id(`in ${row}`)],
    ["an .id in a view's body", (row) => Card({ row })],
    ['a nested ForEach', (row) => ForEach([`by ${row}`, `in ${row}`], (id) => cell(id, 10 + (row % 7)))],
  ])('finds %s that is not built', async (_, row) => {
    const { stage, proxy } = await reading(() => column(ForEach(400, row)));
    proxy.scrollTo('in 300', { anchor: 'top' });
    expect(topOf(stage, 'in 300')).toBe(0);
    withAnimation(LINEAR, () => proxy.scrollTo('in 20', { anchor: 'top' }));
    await play(stage, 1.1);
    expect(topOf(stage, 'in 20')).toBe(0);
  });

  test('goes on into a scroll view in a row that was not built', async () => {
    const ids = (row) => range(30).map((n) => `${row}.${n}`);
    const strip = (row) =>
      ScrollView(
        'horizontal',
        LazyHStack(
          { spacing: 0 },
          ForEach(ids(row), (id) => cell(id, { width: 20 })),
        ),
      );
    const { stage, proxy } = await reading(() => column(ForEach(99, (row) => strip(row).frame({ height: 30 }))));
    proxy.scrollTo('50.20', { anchor: 'topLeading' });
    expect([leftOf(stage, '50.20'), topOf(stage, '50.20')]).toEqual([0, 0]);
  });

  test.each([null, LINEAR])('goes to the end that a growing feed had, under the animation %o', async (animation) => {
    const count = state(30);
    const end = cell('end')
      .id('end')
      .onAppear(() => {
        count.value += 30;
      });
    const { stage, proxy } = await reading(() => column(cells(count.value), end));
    withAnimation(animation, () => proxy.scrollTo('end', { anchor: 'bottom' }));
    await play(stage, 3);
    expect([count.value, topOf(stage, 30)]).toEqual([60, 80]);
  });
});

describe('scrollPosition with an id', () => {
  async function bound(start = null, anchor = null) {
    const [id, ids] = [state(start), state(range(200))];
    const stage = await stageOf(
      view(() => column(ForEach(ids.value, (one) => cell(one))).scrollPosition({ id, anchor }))(),
    );
    return { stage, id, ids };
  }

  test('scrolls the least distance when it is written, and is written when the user scrolls', async () => {
    const { stage, id } = await bound();
    id.value = 50;
    expect([topOf(stage, 50), id.value]).toEqual([80, 50]);
    stage.scroll(MIDDLE, { y: 205 });
    await stage.advance(0);
    expect([id.value, topOf(stage, 56)]).toEqual([56, -5]);
  });

  test('starts at its id, by its anchor, and animates', async () => {
    const { stage, id } = await bound(100, 'center');
    expect(topOf(stage, 100)).toBe(40);
    withAnimation(LINEAR, () => {
      id.value = 102;
    });
    await stage.advance(0.5);
    expect([topOf(stage, 100), id.value]).toEqual([20, 102]);
  });

  test('holds its view still when rows are put before it', async () => {
    const { stage, id, ids } = await bound();
    stage.scroll(MIDDLE, { y: 45 });
    await stage.advance(0);
    ids.value = [...range(40).map((n) => -1 - n), ...ids.value];
    expect([topOf(stage, 2), id.value]).toEqual([-5, 2]);
  });

  test('is not written by scrollTo', async () => {
    const id = state(null);
    const { stage, proxy } = await reading(() => column(cells(99)).scrollPosition({ id }));
    proxy.scrollTo(50);
    await stage.advance(1);
    expect(id.value).toBe(null);
  });
});

describe('a ScrollPosition', () => {
  test('goes to an edge, a distance or a view, and tells where the user has gone', async () => {
    const position = state(ScrollPosition({ edge: 'bottom' }));
    const stage = await stageOf(column(cells(100)).scrollPosition(position));
    expect([topOf(stage, 99), position.value.edge]).toEqual([80, 'bottom']);
    position.value.scrollTo({ y: 410 });
    expect([topOf(stage, 21), position.value.y]).toEqual([10, 410]);
    position.value = ScrollPosition({ id: 60, anchor: 'center' });
    expect([topOf(stage, 60), position.value.isPositionedByUser]).toEqual([40, false]);
    stage.scroll(MIDDLE, { y: 100 });
    await stage.advance(0);
    expect([position.value.viewID, position.value.isPositionedByUser]).toEqual([63, true]);
    position.value.scrollTo({ edge: 'top' });
    expect(topOf(stage, 0)).toBe(0);
  });

  test('stays at its edge as the content grows', async () => {
    const count = state(20);
    const position = state(ScrollPosition({ edge: 'bottom' }));
    const stage = await stageOf(view(() => column(cells(count.value)).scrollPosition(position))());
    count.value = 40;
    expect(topOf(stage, 39)).toBe(80);
  });

  test('counts from the leading side', async () => {
    const position = state(ScrollPosition({ x: 30 }));
    const row = ScrollView('horizontal', HStack({ spacing: 0 }, cells(20, { width: 20 })));
    const stage = await stageOf(mirrored(row.scrollPosition(position)));
    expect(leftOf(stage, 2)).toBe(70);
    position.value.scrollTo({ edge: 'trailing' });
    expect(leftOf(stage, 19)).toBe(0);
  });

  test('names mistakes', () => {
    expect(() => ScrollPosition({ edge: 'top', y: 3 })).toThrow(/ScrollPosition: .* names more than one place/);
    expect(() => cell(0).scrollPosition(state(3))).toThrow(/scrollPosition: the position is .*\{ id: state \}/);
  });
});

describe('defaultScrollAnchor', () => {
  async function chat(start, ...anchor) {
    const count = state(start);
    const rows = () => ForEach(count.value, (id) => cell(id, 10 + (id % 3) * 10));
    const stage = await stageOf(view(() => column(rows()).defaultScrollAnchor(...anchor))());
    return { stage, count };
  }

  test('starts at the end and stays there, until the user leaves it', async () => {
    const { stage, count } = await chat(300, 'bottom');
    expect(topOf(stage, 299)).toBe(70);
    count.value = 302;
    expect(topOf(stage, 301)).toBe(80);
    stage.scroll(MIDDLE, { y: -15 });
    count.value = 305;
    expect(topOf(stage, 301)).toBe(95);
  });

  test('aligns short content', async () => {
    expect(topOf((await chat(2, 'bottom')).stage, 0)).toBe(70);
    expect(topOf((await chat(2, 'center', { for: 'alignment' })).stage, 0)).toBe(35);
    expect(topOf((await chat(2, null)).stage, 0)).toBe(0);
  });

  test('may be for the start alone', async () => {
    const { stage, count } = await chat(30, 'bottom', { for: 'initialOffset' });
    count.value = 31;
    expect(topOf(stage, 29)).toBe(70);
  });
});
