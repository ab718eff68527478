import {
  Angle,
  Color,
  GridItem,
  HStack,
  LazyVGrid,
  LazyVStack,
  List,
  NavigationStack,
  ScrollView,
  state,
  VStack,
  view,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { drag } from '../input/drive.js';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';
import { cell, cells, leftOf, MIDDLE, mirrored, topOf } from './rig.js';

const column = (count = 50) => ScrollView(VStack({ spacing: 0 }, cells(count)));
const row = ScrollView('horizontal', HStack({ spacing: 0 }, cells(50, { width: 20 })));

describe('contentMargins', () => {
  test.each([
    [[10], [10, 10, 80]],
    [
      ['horizontal', 10],
      [10, 0, 80],
    ],
    [
      [['top', 'leading'], 10, { for: 'scrollContent' }],
      [10, 10, 90],
    ],
    [[{ top: 4, trailing: 6 }], [0, 4, 94]],
    [
      ['vertical', { top: 4, leading: 6 }],
      [0, 4, 100],
    ],
    [
      ['all', null],
      [0, 0, 100],
    ],
    [
      [10, { for: 'scrollIndicators' }],
      [0, 0, 100],
    ],
  ])('%j puts the first row at %j', async (parts, expected) => {
    expect(boxOf(await stageOf(column().contentMargins(...parts)), '0').slice(0, 3)).toEqual(expected);
  });

  test('lengthen the scroll, and start from the right in a right-to-left layout', async () => {
    const stage = await stageOf(mirrored(row.contentMargins({ leading: 10, trailing: 30 })));
    expect(leftOf(stage, 0)).toBe(70);
    stage.scroll(MIDDLE, { x: -1e4 });
    expect(leftOf(stage, 49)).toBe(30);
  });
});

describe('containerRelativeFrame', () => {
  const framed = (...parts) => Color.red.containerRelativeFrame(...parts).accessibilityIdentifier('it');

  test.each([
    [['horizontal'], 80],
    [['horizontal', { count: 3, spacing: 10 }], 20],
    [['horizontal', { count: 3, span: 2, spacing: 10 }], 50],
    [[['horizontal'], (length, axis) => axis === 'horizontal' && length / 4], 20],
    [['horizontal', { alignment: 'leading' }, (length) => length - 5], 75],
  ])('%j goes by the scroll view less its margins', async (parts, width) => {
    const content = HStack(framed(...parts)).frame({ width: 500 });
    const stage = await stageOf(ScrollView('horizontal', content).contentMargins(10), { width: 100 });
    expect(stage.frameOf('it').width).toBe(width);
  });

  test('goes by the stage less its safe area, past stacks and frames, and aligns its view', async () => {
    const inner = cell('inner', { width: 10, height: 10 }).containerRelativeFrame(['horizontal', 'vertical'], {
      alignment: 'bottomTrailing',
    });
    const stage = await stageOf(VStack(inner).frame({ width: 5, height: 5 }), { safeAreaInsets: { bottom: 20 } });
    expect(boxOf(stage, 'inner')).toEqual([90, 70, 10, 10]);
  });

  test.each([
    ['a scroll view', (content) => ScrollView(content)],
    ['a list', (content) => List(content)],
    ['a navigation stack', (content) => NavigationStack(content)],
  ])('follows %s through a resize', async (_, container) => {
    const height = state(80);
    const content = container(framed('vertical'));
    const stage = await stageOf(view(() => content.frame({ height: height.value }))());
    expect(stage.frameOf('it').height).toBe(80);
    height.value = 50;
    expect(stage.frameOf('it').height).toBe(50);
  });
});

describe('onScrollGeometryChange', () => {
  test('reports the first value and each change, and runs no body', async () => {
    const log = [];
    const watched = column().onScrollGeometryChange(
      ({ contentOffset }) => contentOffset.y > 30,
      (old, now) => log.push([old, now]),
    );
    const stage = await stageOf(watched);
    for (const _ of [1, 2, 3]) {
      stage.scroll(MIDDLE, { y: 20 });
      await stage.advance(0);
    }
    expect(log).toEqual([
      [false, false],
      [false, true],
    ]);
  });

  test('counts the margins and the safe area as insets', async () => {
    let seen: unknown;
    const action = (geometry) => {
      seen = geometry;
    };
    const watched = column()
      .contentMargins('top', 5)
      .onScrollGeometryChange({ of: (all) => all, action });
    await stageOf(watched, { safeAreaInsets: { top: 20 } });
    expect(seen).toMatchObject({
      contentOffset: { x: 0, y: -25 },
      contentSize: { width: 100, height: 1000 },
      contentInsets: { top: 25, bottom: 0 },
      containerSize: { width: 100, height: 75 },
      visibleRect: { y: -25, height: 100 },
    });
  });
});

test('scrollDisabled stops the wheel, drags and keys, and nothing further in lifts it', async () => {
  const stage = await stageOf(column().scrollDisabled(false).scrollDisabled(true));
  stage.scroll(MIDDLE, { y: 20 });
  await drag(stage, [50, 90], [50, 10]);
  for (const key of ['Tab', 'End']) stage.key(key);
  await stage.advance(1);
  expect(topOf(stage, 0)).toBe(0);
});

test.each([true, false])('scrollClipDisabled(%s)', async (isDisabled) => {
  const stage = await stageOf(column().scrollClipDisabled(isDisabled).frame({ height: 40 }));
  expect(pixelAt(stage.pixels(), 50, 90)[3]).toBe(isDisabled ? 255 : 0);
});

test.each([
  [['always'], 2, true],
  [['basedOnSize'], 2, false],
  [['basedOnSize', { axes: 'horizontal' }], 2, true],
  [['basedOnSize'], 50, true],
])('scrollBounceBehavior %j with %i rows stretches: %s', async (parts, count, stretches) => {
  const stage = await stageOf(column(count).scrollBounceBehavior(...parts));
  await drag(stage, [50, 10], [50, 60], { holds: true });
  expect(topOf(stage, 0)).toBe(stretches ? Math.round(100 * (1 - 1 / (0.55 * 0.5 + 1))) : 0);
});

test.each([
  [['hidden'], false],
  [['hidden', { axes: 'horizontal' }], true],
  [['visible'], true],
])('scrollIndicators %j shows the bar: %s', async (parts, isShown) => {
  const stage = await stageOf(ScrollView(Color.clear.frame({ height: 500 })).scrollIndicators(...parts));
  stage.scroll(MIDDLE, { y: 1 });
  expect(pixelAt(stage.pixels(), 95, 20)[3] > 0).toBe(isShown);
});

test.each([
  ['a flip', (list) => list.scaleEffect({ x: 1, y: -1 }), { y: -30 }, [0, 30]],
  ['a scale', (list) => list.scaleEffect(0.5), { y: 30 }, [0, -30]],
  ['a quarter turn', (list) => list.rotationEffect(Angle.degrees(-90)), { x: 30 }, [-30, 0]],
])('under %s the content follows the wheel on screen', async (_, transform, wheel, moved) => {
  const stage = await stageOf(transform(column()));
  const [x, y] = boxOf(stage, '3');
  stage.scroll(MIDDLE, wheel);
  expect(boxOf(stage, '3').slice(0, 2)).toEqual([x + moved[0], y + moved[1]]);
});

test("the released calls take SwiftUI's other forms", async () => {
  const columns = [GridItem(GridItem.fixed(30), { spacing: 2, alignment: null }), GridItem({ spacing: null })];
  const grid = await stageOf(ScrollView(LazyVGrid({ columns, spacing: null }, cells(3))));
  expect([boxOf(grid, '1'), topOf(grid, 2), columns[0] instanceof GridItem]).toEqual([[32, 0, 68, 20], 28, true]);
  expect(topOf(await stageOf(ScrollView(LazyVStack({ spacing: null }, cells(2)))), 1)).toBe(28);
  for (const items of [2, new Set([0, 1])]) expect(topOf(await stageOf(List(items, (id) => cell(id))), 1)).toBe(56);
  const still = await stageOf(ScrollView([], { showsIndicators: false }, cell('it', 300)));
  still.scroll(MIDDLE, { y: 20 });
  expect(topOf(still, 'it')).toBe(-100);
});

test('mistakes are named', () => {
  const list = column();
  expect(() => list.scrollTargetBehavior('page')).toThrow(/scrollTargetBehavior: the behaviour is 'page'.*'paging'/);
  expect(() => list.contentMargins('horizontal')).toThrow(/contentMargins: the margin is undefined/);
  expect(() => list.containerRelativeFrame('horizontal', { count: 0 })).toThrow(/count is 0/);
  expect(() => list.scrollPosition({ id: 3 })).toThrow(/scrollPosition: id is 3. Pass a State/);
});

test('the safe area that it runs beneath takes the wheel too', async () => {
  const stage = await stageOf(column().safeAreaPadding(20));
  stage.scroll({ x: 5, y: 50 }, { y: 10 });
  expect(topOf(stage, 0)).toBe(10);
});
