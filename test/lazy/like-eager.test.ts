import fc from 'fast-check';
import {
  Color,
  EnvironmentValues,
  ForEach,
  GridItem,
  HStack,
  LazyHStack,
  LazyVGrid,
  LazyVStack,
  ScrollView,
  type ScrollViewProxy,
  ScrollViewReader,
  Section,
  state,
  VStack,
  view,
} from 'kinetree';
import { createStage } from 'kinetree/node';
import { expect, test } from 'vitest';
import { at, range } from '../input/drive.js';

const RUNS = Number(process.env.LAZY_RUNS ?? 15);

const chunks = (items, size) => range(Math.ceil(items.length / size)).map((n) => items.slice(n * size, (n + 1) * size));
const groupsOf = (items) => range(5).map((key) => [key, items.filter(({ id }) => id % 5 === key)]);
const sections = (items, section) => ForEach(groupsOf(items), { id: ([key]) => `s${key}` }, section);
const COLUMNS = range(3).map(() => GridItem.fixed(30, { spacing: 0 }));

const down = (isLazy, ...content) => (isLazy ? LazyVStack : VStack)({ spacing: 4 }, ...content);
const grid = (isLazy, items, cell) =>
  isLazy
    ? LazyVGrid({ columns: COLUMNS, alignment: 'leading', spacing: 4 }, ForEach(items, cell))
    : VStack(
        { alignment: 'leading', spacing: 4 },
        chunks(items, 3).map((line) =>
          HStack(
            { spacing: 0 },
            line.map((item) => cell(item).frame({ width: 30 }).id(item.id)),
          ),
        ),
      ).frame({ maxWidth: Infinity, alignment: 'leading' });

// Each makes the content of a scroll view, lazy or eager. A cell is an item's, or else a label that is 15 long.
const KINDS = {
  'a stack': (isLazy, items, cell) => down(isLazy, ForEach(items, cell)),
  'a stack across, right to left': (isLazy, items, cell) =>
    (isLazy ? LazyHStack : HStack)({ spacing: 4 }, ForEach(items, cell)),
  'static children round rows': (isLazy, items, cell) =>
    down(isLazy, cell('top'), ForEach(items, cell), cell('end'), cell('last')).padding(7),
  'rows of several views or none': (isLazy, items, cell) =>
    down(
      isLazy,
      ForEach(items, (item) => [cell(item), item.id % 3 === 0 && cell(`after ${item.id}`), null]),
    ),
  sections: (isLazy, items, cell) =>
    down(
      isLazy,
      sections(items, ([key, own]) =>
        Section({ header: cell(`h${key}`), footer: cell(`f${key}`) }, ForEach(own, cell)),
      ),
    ),
  'a grid': grid,
  'sections of a grid': (isLazy, items, cell) => {
    const body = (own) => (isLazy ? ForEach(own, cell) : own.length > 0 && grid(false, own, cell));
    const content = sections(items, ([key, own]) => Section({ header: cell(`h${key}`) }, body(own)));
    return isLazy ? LazyVGrid({ columns: COLUMNS, alignment: 'leading', spacing: 4 }, content) : down(false, content);
  },
  'stacks in a stack': (isLazy, items, cell) =>
    down(
      isLazy,
      sections(items, ([key, own]) => [cell(`h${key}`), down(isLazy, ForEach(own, cell))]),
    ),
  'grids in a stack': (isLazy, items, cell) =>
    down(
      isLazy,
      sections(items, ([key, own]) => [cell(`h${key}`), grid(isLazy, own, cell)]),
    ),
};

const place = fc.nat(999);
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('wheel'), by: fc.integer({ min: -90, max: 90 }) }) },
  fc.record({ kind: fc.constant('wheel'), by: fc.integer({ min: -3000, max: 3000 }) }),
  fc.record({
    kind: fc.constant('scrollTo'),
    place,
    anchor: fc.constantFrom('topLeading', 'center', 'bottomTrailing'),
  }),
  fc.record({
    kind: fc.constantFrom('insert', 'remove', 'move', 'grow'),
    place,
    count: fc.integer({ min: 1, max: 30 }),
  }),
  fc.record({ kind: fc.constant('resize'), length: fc.integer({ min: 30, max: 100 }).map((half) => 2 * half) }),
);
const stories = fc.record({
  count: fc.nat(120),
  isEven: fc.boolean(),
  steps: fc.array(step, { minLength: 1, maxLength: 25, size: 'max' }),
});

function edited(items, { kind, place, count }, make) {
  const from = place % (items.length + 1);
  if (kind === 'insert') return items.toSpliced(from, 0, ...range(count).map(make));
  if (kind === 'grow') return items.map((item, index) => (index === from ? { ...item, length: make().length } : item));
  const rest = items.toSpliced(from, count);
  return kind === 'remove'
    ? rest
    : rest.toSpliced((7 * place) % (rest.length + 1), 0, ...items.slice(from, from + count));
}

async function twin(name, isLazy, items, length) {
  const isAcross = name.includes('across');
  const [axis, side] = isAcross ? ['x', 'width'] : ['y', 'height'];
  const ids = new Set<string>();
  let proxy: ScrollViewProxy;
  const cell = (item) => {
    const id = String(item.id ?? item);
    ids.add(id);
    return Color.red.frame({ [side]: item.id === undefined ? 15 : item.length }).accessibilityIdentifier(id);
  };
  const Root = view(() =>
    ScrollView(isAcross ? 'horizontal' : 'vertical', KINDS[name](isLazy, items.value, cell))
      .frame({ [side]: length.value })
      .frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: 'topLeading' })
      .environment(EnvironmentValues.layoutDirection, isAcross ? 'rightToLeft' : 'leftToRight'),
  );
  const reader = ScrollViewReader((given) => {
    proxy = given;
    return Root();
  });
  const stage = await createStage(reader, { width: 200, height: 200 });
  /** A cell as [id, start, length, position across], if it is built. */
  const find = (id) => {
    try {
      const frame = stage.frameOf(id);
      return [id, isAcross ? 200 - frame.x - frame.width : frame.y, frame[side], isAcross ? frame.y : frame.x];
    } catch {
      return undefined;
    }
  };
  return {
    stage,
    find,
    proxy,
    wheel: (by) => stage.scroll(at(isAcross ? 190 : 10, 10), { [axis]: isAcross ? -by : by }),
    shown() {
      stage.pixels();
      const cells = [...ids].map(find).filter((one) => one && one[1] + one[2] > 0 && one[1] < length.value);
      return cells.sort((a, b) => a[1] - b[1] || a[3] - b[3]);
    },
  };
}

// Rows that have never been built can only be estimated. So after an edit or a jump among uneven ones, the eager twin
// is first brought to the same place. Wherever lengths can be known, the two must agree by themselves.
test.each(Object.keys(KINDS))(
  '%s shows what its eager twin shows, under edits, scrolls and resizes',
  async (name) => {
    const property = fc.asyncProperty(stories, async ({ count, isEven, steps }) => {
      let made = 0;
      const make = () => ({ id: made++, length: isEven ? 20 : 8 + 2 * ((made * 7919) % 13) * (made % 11 ? 1 : 9) });
      const [items, length] = [state(range(count).map(make)), state(100)];
      const [lazy, eager] = [await twin(name, true, items, length), await twin(name, false, items, length)];
      const isKnown = isEven && /^a /.test(name);
      try {
        for (const step of steps) {
          const { kind, by, place, anchor } = step;
          if (kind === 'wheel') for (const one of [lazy, eager]) one.wheel(by);
          else if (kind === 'resize') length.value = step.length;
          else if (kind !== 'scrollTo') items.value = edited(items.value, step, make);
          else if (items.value.length > 0)
            for (const { proxy } of [lazy, eager])
              proxy.scrollTo(items.value[place % items.value.length].id, { anchor });
          const shown = lazy.shown();
          const isExact =
            isKnown || (kind === 'wheel' && Math.abs(by) <= 90) || (kind === 'scrollTo' && !/grid/.test(name));
          if (!isExact && shown.length > 0) eager.wheel(eager.find(shown[0][0])[1] - shown[0][1]);
          expect(shown, JSON.stringify(step)).toEqual(eager.shown());
        }
      } finally {
        for (const { stage } of [lazy, eager]) stage.dispose();
      }
    });
    await fc.assert(property, { seed: Number(process.env.LAZY_SEED ?? 18), numRuns: RUNS });
  },
  600_000,
);
