import {
  Angle,
  Color,
  ForEach,
  GeometryReader,
  Group,
  HStack,
  LazyVStack,
  preferenceKey,
  ScrollView,
  state,
  Text,
  useState,
  ViewThatFits,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { describe, expect, test, vi } from 'vitest';
import { alphaAt, animate, holdings, square } from '../../support/animation.js';
import { boxOf, stageOf } from '../../support/stages.js';

const letters = preferenceKey({ defaultValue: '-', reduce: (value, next) => value + next });
const says = (value: string, content = square(value)) => content.preference({ key: letters, value });

/** Every value that rises out of the content. */
async function listen(content: () => unknown) {
  const heard: string[] = [];
  const stage = await stageOf(VStack(view(content)()).onPreferenceChange(letters, (value) => void heard.push(value)));
  return { heard, stage };
}

describe('a preference', () => {
  test.each([
    ['is the default where nothing writes', () => square('a'), '-'],
    [
      'starts from the first writer, and skips silent views',
      () => [square('x'), says('a'), HStack(square('y')), says('b')],
      'ab',
    ],
    ['has a background first and an overlay last', () => says('b').overlay(says('c')).background(says('a')), 'abc'],
    ['ignores zIndex', () => ZStack(says('a').zIndex(1), says('b')), 'ab'],
    ['replaces what is set inside', () => says('z', HStack(says('a'), says('b'))), 'z'],
    ['can be edited', () => HStack(says('a'), says('b')).transformPreference(letters, (all) => `(${all})`), '(ab)'],
    ['is edited from the default', () => square('a').transformPreference(letters, (all) => `(${all})`), '(-)'],
    ['is set on each member of a group', () => says('g', Group(square('a'), square('b'))), 'gg'],
    ['rises from a hidden view', () => says('a').hidden(), 'a'],
    ['rises only from the view that fits', () => ViewThatFits(says('a', square('a', 500)), says('b')), 'b'],
    ['rises out of a GeometryReader', () => GeometryReader(({ size }) => says(String(size.width))), '100'],
  ])('%s', async (_, content, expected) => {
    expect((await listen(content)).heard).toEqual([expected]);
  });

  test('is heard again as its writers change, move, come and go, and only then', async () => {
    const [order, side] = [state('ab'), state(10)];
    const { heard, stage } = await listen(() => ForEach([...order.value], (id) => says(id, square(id, side.value))));
    for (const next of ['ba', 'bca', '', 'a']) {
      animate(order, next);
      await stage.advance(0.2);
      side.value += 1;
      await stage.advance(0);
    }
    expect(heard).toEqual(['ab', 'ba', 'bca', '-', 'a']);
  });

  test('follows a new value that changes no layout, and a state that its closure reads', async () => {
    const [value, suffix] = [state('a'), state('!')];
    const Writer = view(() => says(value.value, square('a')));
    const { heard, stage } = await listen(() =>
      HStack(Writer()).transformPreference(letters, (all) => all + suffix.value),
    );
    value.value = 'b';
    await stage.advance(0);
    suffix.value = '?';
    await stage.advance(0);
    expect(heard).toEqual(['a!', 'b!', 'b?']);
  });

  test('reaches state before the first picture', async () => {
    const widest = preferenceKey({ defaultValue: 0, reduce: Math.max });
    const Equal = view(() => {
      const width = useState<number | null>(null);
      const label = (text: string) =>
        Text(text)
          .background(GeometryReader(({ size }) => Color.clear.preference({ key: widest, value: size.width })))
          .frame({ width: width.value })
          .accessibilityIdentifier(text);
      return VStack(label('i'), label('wide')).onPreferenceChange(widest, (value) => (width.value = value));
    });
    const stage = await stageOf(Equal());
    expect(boxOf(stage, 'i')[2]).toBeGreaterThan(30);
    expect(boxOf(stage, 'i')[2]).toBe(boxOf(stage, 'wide')[2]);
  });

  test('reports how far a scroll view has scrolled, and which lazy rows are built', async () => {
    const offset = preferenceKey({ defaultValue: 0, reduce: (value) => value });
    const rows = preferenceKey<number[]>({ defaultValue: [], reduce: (value, next) => [...value, ...next] });
    const [onOffset, onRows] = [vi.fn(), vi.fn()];
    const list = LazyVStack(
      { spacing: 0 },
      ForEach(500, (row) => square('row', 20).preference({ key: rows, value: [row] })),
    );
    const reader = GeometryReader((proxy) =>
      Color.clear.preference({ key: offset, value: proxy.frame('scrollView').y }),
    );
    const stage = await stageOf(
      ScrollView(list.background(reader)).onPreferenceChange(offset, onOffset).onPreferenceChange(rows, onRows),
    );
    stage.scroll({ x: 50, y: 50 }, { x: 0, y: 4000 });
    await stage.advance(1);
    expect(onOffset).toHaveBeenLastCalledWith(-4000);
    expect(onRows.mock.lastCall[0]).toContain(202);
    expect(onRows.mock.lastCall[0]).not.toContain(0);
  });

  test('that feeds itself is cut off with an error', async () => {
    const [count, onError] = [state(0), vi.fn()];
    const Loop = view(() =>
      says(String(count.value), square('a')).onPreferenceChange(letters, () => (count.value += 1)),
    );
    await stageOf(Loop(), { onError });
    expect(String(onError.mock.calls[0][0])).toMatch(/onPreferenceChange/);
  });

  test('is not reduced again for a change elsewhere, nor on the frames of an animation', async () => {
    const reduce = vi.fn((value, next) => value + next);
    const [sum, side] = [preferenceKey({ defaultValue: 0, reduce }), state(10)];
    const writers = HStack(ForEach(5, (value) => square('a').preference({ key: sum, value })));
    const stage = await stageOf(
      VStack(writers, view(() => square('b', side.value))()).onPreferenceChange(sum, () => {}),
    );
    animate(side, 30);
    await stage.advance(0.5);
    expect(reduce).toHaveBeenCalledTimes(4);
  });

  test('leaves nothing behind', async () => {
    const isShown = state(false);
    const marked = () =>
      says('a')
        .overlayPreferenceValue(letters, Text)
        .onPreferenceChange(letters, () => {});
    const { stage } = await listen(() => isShown.value && marked());
    const before = holdings(stage);
    for (const value of [true, false]) {
      animate(isShown, value);
      await stage.advance(2);
    }
    expect(holdings(stage)).toEqual(before);
  });

  test("says what to do about a key that is none, and a closure that changes its argument as Swift's do", async () => {
    expect(() => square('a').preference({ key: 'size', value: 1 })).toThrow(/preference.*'size'.*preferenceKey/);
    expect(() => preferenceKey({ defaultValue: 0 })).toThrow(/preferenceKey.*reduce/);
    await expect(listen(() => says('a').transformPreference(letters, () => {}))).rejects.toThrow(
      /transformPreference.*return/,
    );
  });
});

describe('an anchor', () => {
  const marks = preferenceKey({ defaultValue: [], reduce: (value, next) => [...value, ...next] });
  const marked = (content, value = 'bounds') => content.anchorPreference({ key: marks, value }, (anchor) => [anchor]);
  const covering = (index: () => number) => (anchors) =>
    GeometryReader((proxy) => {
      const { x, y, width, height } = proxy.resolve(anchors[index()]);
      return Color.black.frame({ width, height }).accessibilityIdentifier('cover').offset({ x, y });
    });

  test.each([
    ['bounds', (inner) => inner, { x: 5, y: 5, width: 20, height: 20 }],
    ['bottomTrailing', (inner) => inner, { x: 25, y: 25 }],
    [{ unitPoint: { x: 0.25, y: 0 } }, (inner) => inner.offset({ x: 3 }), { x: 13, y: 5 }],
    [{ point: { x: 0, y: 0 } }, (inner) => inner.rotationEffect(Angle.degrees(90)), { x: 25, y: 5 }],
    [
      { rect: { x: 10, y: 10, width: 4, height: 2 } },
      (inner) => inner.scaleEffect(2),
      { x: 15, y: 15, width: 8, height: 4 },
    ],
  ])('of %o resolves through the effects between the two views, and no others', async (source, effect, expected) => {
    const resolved = {};
    const reading = ([anchor]) => GeometryReader((proxy) => void Object.assign(resolved, proxy.resolve(anchor)));
    await stageOf(
      effect(marked(square('a', 20), source))
        .padding(5)
        .overlayPreferenceValue(marks, reading)
        .scaleEffect(3),
    );
    expect(resolved).toEqual(
      Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, expect.closeTo(value)])),
    );
  });

  test.each(['overlayPreferenceValue', 'backgroundPreferenceValue'])(
    'lets %s glide from one view to another',
    async (layer) => {
      const [chosen, gap] = [state(0), state(30)];
      const Tabs = view(() =>
        HStack({ spacing: gap.value }, marked(square('a', 10, Color.clear)), marked(square('b', 30, Color.clear)))
          [layer](
            marks,
            covering(() => chosen.value),
          )
          .frame({ width: 100, height: 100, alignment: 'topLeading' }),
      );
      const stage = await stageOf(Tabs());
      expect(boxOf(stage, 'cover')).toEqual([0, 10, 10, 10]);
      animate(chosen, 1);
      await stage.advance(0.5);
      expect(boxOf(stage, 'cover')).toEqual([20, 5, 20, 20]);
      await stage.advance(0.5);
      animate(gap, 50);
      await stage.advance(0.5);
      expect(boxOf(stage, 'cover')).toEqual([50, 0, 30, 30]);
    },
  );

  test('that moves to another view carries its overlay along', async () => {
    const selection = preferenceKey({ defaultValue: null, reduce: (value, next) => value ?? next });
    const chosen = state(0);
    const tab = (index: number) =>
      square('tab', 20, Color.clear).anchorPreference({ key: selection, value: 'bounds' }, (anchor) =>
        chosen.value === index ? anchor : null,
      );
    const cover = (anchor) => anchor && covering(() => 0)([anchor]);
    const stage = await stageOf(HStack({ spacing: 60 }, tab(0), tab(1)).overlayPreferenceValue(selection, cover));
    animate(chosen, 1);
    await stage.advance(0.25);
    expect([boxOf(stage, 'cover'), alphaAt(stage, 30, 50)]).toEqual([[20, 40, 20, 20], 255]);
  });

  test('inside a scroll view moves as it scrolls', async () => {
    const page = ScrollView(marked(square('a', 20)).padding('vertical', 100));
    const stage = await stageOf(
      page.overlayPreferenceValue(marks, (anchors) => covering(() => 0)(anchors).allowsHitTesting(false)),
    );
    stage.scroll({ x: 50, y: 50 }, { x: 0, y: 70 });
    await stage.advance(1);
    expect(boxOf(stage, 'cover')).toEqual([40, 30, 20, 20]);
  });

  test('can be added to those set inside, and the layer takes an alignment', async () => {
    const page = marked(square('a', 20))
      .padding(10)
      .transformAnchorPreference({ key: marks, value: 'center' }, (value, anchor) => [...value, anchor])
      .overlayPreferenceValue(marks, { alignment: 'topLeading' }, (anchors) => square('count', anchors.length));
    expect(boxOf(await stageOf(page), 'count')).toEqual([30, 30, 2, 2]);
  });

  test('brings its overlay with it when it is inserted, with no second fade', async () => {
    const isShown = state(false);
    const card = () =>
      marked(square('a', 20, Color.clear)).overlayPreferenceValue(
        marks,
        covering(() => 0),
      );
    const stage = await stageOf(view(() => ZStack(isShown.value && card()))());
    animate(isShown, true);
    await stage.advance(0.5);
    expect([boxOf(stage, 'cover'), alphaAt(stage)]).toEqual([[40, 40, 20, 20], 128]);
  });
});
