import {
  Animation,
  Color,
  ForEach,
  GridItem,
  HStack,
  LazyHGrid,
  LazyHStack,
  LazyVGrid,
  LazyVStack,
  List,
  ScrollView,
  ScrollViewReader,
  state,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, drag, range } from '../input/drive.js';
import { boxOf, stageOf } from '../support/stages.js';

const MANY = range(100_000);
const MIDDLE = at(50, 50);

/** A stage of cells that count their bodies and know which of them are built. */
async function lazyStage(make, options = {}) {
  const probe = { bodies: 0, built: new Set<string>(), proxy: undefined };
  const Cell = view(({ id, size }) => {
    probe.bodies++;
    return Color.red
      .frame(size)
      .accessibilityIdentifier(id)
      .onAppear(() => probe.built.add(id))
      .onDisappear(() => probe.built.delete(id));
  });
  const cell = (id, height = 20) => Cell({ id: String(id), size: typeof height === 'number' ? { height } : height });
  const stage = await stageOf(
    ScrollViewReader((proxy) => {
      probe.proxy = proxy;
      return make(cell);
    }),
    options,
  );
  /** The cells in the viewport, from the top. */
  const visible = () => {
    stage.pixels();
    return [...probe.built]
      .map((id) => ({ id, ...stage.frameOf(id) }))
      .filter(({ y, height }) => y + height > 0 && y < stage.height)
      .sort((a, b) => a.y - b.y);
  };
  return { stage, probe, visible };
}

const column = (...content) => ScrollView(LazyVStack({ spacing: 0 }, ...content));

describe('100,000 rows', () => {
  test('a LazyVStack builds the viewport and a quarter more, and a scroll builds only the new rows', async () => {
    const { stage, probe } = await lazyStage((cell) => column(ForEach(MANY, (id) => cell(id))));
    expect(probe.bodies).toBe(7);
    stage.scroll(MIDDLE, { y: 20 });
    expect(probe.bodies).toBe(8);
    stage.scroll(MIDDLE, { y: 999_980 });
    expect([boxOf(stage, '50000'), probe.bodies, probe.built.size]).toEqual([[0, 0, 100, 20], 17, 9]);
  });

  test('a List has rows of 44, inset by 20', async () => {
    const { stage, probe } = await lazyStage((cell) => List(MANY, (id) => cell(id)));
    stage.scroll(MIDDLE, { y: 1e9 });
    expect([boxOf(stage, '99999'), probe.bodies]).toEqual([[20, 68, 60, 20], 6]);
  });

  test('a LazyHStack does the same across', async () => {
    const { stage, probe } = await lazyStage((cell) =>
      ScrollView(
        'horizontal',
        LazyHStack(
          { spacing: 5 },
          ForEach(MANY, (id) => cell(id, { width: 20 })),
        ),
      ),
    );
    stage.scroll(MIDDLE, { x: 25 * 70_000 });
    expect(boxOf(stage, '70001')).toEqual([25, 0, 20, 100]);
    expect(probe.bodies).toBeLessThan(16);
  });

  test('the grids build whole lines', async () => {
    const tracks = range(4).map(() => GridItem.flexible({ spacing: 0 }));
    const down = await lazyStage((cell) =>
      ScrollView(
        LazyVGrid(
          { columns: tracks, spacing: 0 },
          ForEach(MANY, (id) => cell(id)),
        ),
      ),
    );
    down.probe.proxy.scrollTo(80_002, { anchor: 'top' });
    expect([boxOf(down.stage, '80002'), down.probe.bodies]).toEqual([[50, 0, 25, 20], 4 * (7 + 9)]);
    const across = await lazyStage((cell) =>
      ScrollView(
        'horizontal',
        LazyHGrid(
          { rows: tracks, spacing: 0 },
          ForEach(MANY, (id) => cell(id, { width: 20 })),
        ),
      ),
    );
    across.stage.scroll(MIDDLE, { x: 1e9 });
    expect(boxOf(across.stage, '99999')).toEqual([80, 75, 20, 25]);
    expect(across.probe.bodies).toBeLessThan(64);
  });

  test('a header does not spoil the estimate', async () => {
    const { stage } = await lazyStage((cell) =>
      column(
        cell('header', 70),
        ForEach(MANY, (id) => cell(id)),
      ),
    );
    stage.scroll(MIDDLE, { y: 70 + 20 * 5000 });
    expect(stage.frameOf('5000').y).toBe(0);
  });
});

const uneven = (id) => 8 + ((id * 7919) % 13) * (id % 11 === 0 ? 15 : 3);
const SOME = range(3000);
const sizeOf = (section) => [3, 200, 0, 1, 40][section % 5];

// Each gives its content, and the ids of its cells in order.
const SHAPES = {
  'uneven rows': [(cell) => column(ForEach(SOME, (id) => cell(id, uneven(id)))), SOME],
  'rows that grow': [(cell) => column(ForEach(SOME, (id) => cell(id, id < 10 ? 10 : 130))), SOME],
  'several ForEach sections': [
    (cell) =>
      column(
        cell('a', 50),
        ForEach(range(15), (id) => cell(id, uneven(id))),
        cell('b', 30),
        ForEach(SOME, (id) => cell(`x${id}`, uneven(id))),
        cell('c'),
      ),
    ['a', ...range(15), 'b', ...SOME.map((id) => `x${id}`), 'c'],
  ],
  'nested ForEach sections': [
    (cell) =>
      column(
        ForEach(range(100), (s) => [
          cell(`h${s}`, 30),
          ForEach(range(sizeOf(s)), (id) => cell(`${s}.${id}`, uneven(id + s))),
        ]),
      ),
    range(100).flatMap((s) => [`h${s}`, ...range(sizeOf(s)).map((id) => `${s}.${id}`)]),
  ],
  'sections in sections': [
    (cell) => {
      const section = (s) => [cell(`h${s}`, 30), ForEach(sizeOf(s), (id) => cell(`${s}.${id}`, 2 * uneven(id + s)))];
      return column(ForEach(10, (tens) => ForEach(10, (units) => section(10 * tens + units))));
    },
    range(100).flatMap((s) => [`h${s}`, ...range(sizeOf(s)).map((id) => `${s}.${id}`)]),
  ],
  'rows of several views or none': [
    (cell) => column(ForEach(SOME, (id) => range(id % 4).map((part) => cell(`${id}.${part}`, uneven(id + part))))),
    SOME.flatMap((id) => range(id % 4).map((part) => `${id}.${part}`)),
  ],
  'long runs of empty rows': [
    (cell) => column(ForEach(SOME, (id) => id % 1000 > 400 && id % 1000 < 420 && cell(id))),
    SOME.filter((id) => id % 1000 > 400 && id % 1000 < 420),
  ],
  'two lazy stacks': [
    (cell) =>
      ScrollView(
        VStack(
          { spacing: 0 },
          [range(20), SOME].map((ids, s) =>
            LazyVStack(
              { spacing: 0 },
              ForEach(ids, (id) => cell(`${s}.${id}`, uneven(id))),
            ),
          ),
        ),
      ),
    [range(20), SOME].flatMap((ids, s) => ids.map((id) => `${s}.${id}`)),
  ],
};

describe.each(Object.entries(SHAPES))('%s', (_, [make, order]) => {
  const ids = order.map(String);
  function expectFilled(cells) {
    const first = ids.indexOf(cells[0].id);
    expect(cells.map(({ id }) => id)).toEqual(ids.slice(first, first + cells.length));
    expect(cells.slice(1).map(({ y }) => y)).toEqual(cells.slice(0, -1).map(({ y, height }) => y + height));
    expect([cells[0].y <= 0, cells.at(-1).y + cells.at(-1).height >= 100]).toEqual([true, true]);
  }

  test('fill the viewport and move exactly with the wheel, down from the top and up from the end', async () => {
    const { stage, visible } = await lazyStage(make);
    for (const y of [33, -33]) {
      for (const _ of range(28)) {
        const kept = y > 0 ? visible().at(-1) : visible()[0];
        stage.scroll(MIDDLE, { y });
        expect(stage.frameOf(kept.id).y).toBe(kept.y - y);
        expectFilled(visible());
      }
      stage.scroll(MIDDLE, { y: y * 1e9 });
      const edge = y > 0 ? visible().at(-1) : visible()[0];
      expect([edge.id, edge.y]).toEqual(y > 0 ? [ids.at(-1), 100 - edge.height] : [ids[0], 0]);
    }
    await stage.advance(0);
  });

  test('fill the viewport after any jump, and End and Home reach the very ends', async () => {
    const { stage, visible } = await lazyStage(make);
    for (const y of [5000, 777, -2222, 31_000, -150, 9000, -20_000]) {
      stage.scroll(MIDDLE, { y });
      expectFilled(visible());
    }
    for (const key of ['Tab', 'End']) stage.key(key);
    for (const _ of range(10)) await stage.advance(0.03);
    expect(visible().at(-1)).toMatchObject({ id: ids.at(-1), y: 100 - visible().at(-1).height });
    stage.key('Home');
    await stage.advance(0.3);
    expect(visible()[0]).toMatchObject({ id: ids[0], y: 0 });
  });
});

describe('uneven rows', () => {
  const [make] = SHAPES['uneven rows'];

  test.each([1, 40])('an animated scrollTo lands on its row in %i steps', async (steps) => {
    const { stage, probe } = await lazyStage(make);
    withAnimation(Animation.easeInOut({ duration: 1 }), () => probe.proxy.scrollTo(2000, { anchor: 'top' }));
    for (const _ of range(steps)) await stage.advance(1 / steps);
    expect(stage.frameOf('2000').y).toBe(0);
  });

  test('a fling to the top comes to rest on the first row', async () => {
    const { stage, probe } = await lazyStage(make);
    probe.proxy.scrollTo(14, { anchor: 'top' });
    await drag(stage, [50, 10], [50, 210]);
    for (const _ of range(100)) await stage.advance(0.04);
    expect(stage.frameOf('0').y).toBe(0);
  });
});

test('scrollTo finds the top of a section whose own rows are built only in part, or not at all', async () => {
  const section = (cell, s) => ForEach(range(40), (id) => cell(`${s}.${id}`, uneven(id + s)));
  const { stage, probe } = await lazyStage((cell) =>
    column(ForEach(range(50), { id: (s) => `s${s}` }, (s) => section(cell, s))),
  );
  stage.scroll(MIDDLE, { y: 700 });
  for (const s of [0, 30, 29]) {
    probe.proxy.scrollTo(`s${s}`, { anchor: 'top' });
    expect(stage.frameOf(`${s}.0`).y).toBe(0);
  }
});

test('the rows follow their data: a removal glides, and a list that shrinks or empties comes back into view', async () => {
  const items = state(MANY);
  const { stage, visible } = await lazyStage((cell) => view(() => column(ForEach(items.value, (id) => cell(id))))());
  stage.scroll(MIDDLE, { y: 20_000 });
  withAnimation(Animation.linear({ duration: 1 }), () => {
    items.value = MANY.toSpliced(1001, 1);
  });
  await stage.advance(0.5);
  expect(['1000', '1002'].map((id) => stage.frameOf(id).y)).toEqual([0, 30]);
  await stage.advance(1);
  for (const [count, expected] of [
    [8, [3, 4, 5, 6, 7]],
    [0, []],
    [2, [0, 1]],
  ]) {
    items.value = range(count);
    expect(visible().map(({ id }) => Number(id))).toEqual(expected);
  }
});

test('lazy strips inside lazy rows build only what is near both viewports', async () => {
  const strip = (cell, row) =>
    ScrollView(
      'horizontal',
      LazyHStack(
        { spacing: 0 },
        ForEach(SOME, (id) => cell(`${row}.${id}`, { width: 50 })),
      ),
    ).frame({ height: 50 });
  const { stage, probe } = await lazyStage((cell) => column(ForEach(SOME, (row) => strip(cell, row))));
  stage.scroll(MIDDLE, { y: 5000 });
  stage.scroll(at(50, 75), { x: 500 });
  expect([boxOf(stage, '100.0'), boxOf(stage, '101.10')]).toEqual([
    [0, 0, 50, 50],
    [0, 50, 50, 50],
  ]);
  expect(probe.built.size).toBe(3 * 3 + 4);
});

test('at scale 3, a centred lazy stack puts its rows on the pixels that an eager one does', async () => {
  for (const thirds of [61, 62, 64, 65]) {
    const rows = [0, 1].map((id) => Color.red.frame({ height: thirds / 3 }).accessibilityIdentifier(`${id}`));
    const content = [...rows, Color.blue.frame({ height: thirds / 3 })];
    const [lazy, eager] = await Promise.all(
      [LazyVStack, VStack].map((Stack) => stageOf(Stack({ spacing: 1 / 3 }, content), { height: 101, scale: 3 })),
    );
    for (const id of ['0', '1']) expect(boxOf(lazy, id), `${thirds} thirds`).toEqual(boxOf(eager, id));
  }
});

test.each([
  ['vertical', 'leftToRight'],
  ['horizontal', 'leftToRight'],
  ['horizontal', 'rightToLeft'],
])('a %s grid, %s, does not scroll when a longer cell joins the line in view', async (axis, layoutDirection) => {
  const isShort = state(false);
  const bar = (length) => Color.red.frame(axis === 'vertical' ? { height: length } : { width: length });
  const tracks = [GridItem.flexible(), GridItem.flexible()];
  const Page = view(() => {
    const cells = [!isShort.value && bar(1), bar(53), bar(61)];
    const head = bar(88).accessibilityIdentifier('head');
    const [Stack, grid] =
      axis === 'vertical'
        ? [VStack, LazyVGrid({ columns: tracks }, cells)]
        : [HStack, LazyHGrid({ rows: tracks }, cells)];
    return ScrollView(axis, Stack(head, grid));
  });
  const stage = await stageOf(Page(), { layoutDirection });
  const before = boxOf(stage, 'head');
  isShort.value = true;
  await stage.advance(1);
  expect(boxOf(stage, 'head')).toEqual(before);
});
