import {
  Color,
  type Content,
  EmptyView,
  environmentKey,
  ForEach,
  Group,
  HStack,
  If,
  modifier,
  type State,
  state,
  useEnvironment,
  useState,
  VStack,
  view,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';

/** Views whose width is their state, so that the picture tells whose state went where. */
function counters() {
  const states = new Map<string, State<number>>();
  const Counter = view(({ name }: { name: string }) => {
    const width = useState(10);
    states.set(name, width);
    return Color.red.frame({ width: width.value, height: 10 }).accessibilityIdentifier(name);
  });
  return { Counter, set: (name: string, width: number) => Object.assign(states.get(name) as object, { value: width }) };
}

const stageWith = (body: () => Content) => stageOf(view(body)());

test('state follows its key through a reorder', async () => {
  const { Counter, set } = counters();
  const names = state(['a', 'b', 'c']);
  const stage = await stageWith(() =>
    HStack(
      { spacing: 0 },
      ForEach(names.value, (name) => Counter({ name })),
    ),
  );
  set('a', 20);
  set('c', 30);
  names.value = ['c', 'a', 'b'];
  expect(['c', 'a', 'b'].map((name) => boxOf(stage, name))).toEqual([
    [20, 45, 30, 10],
    [50, 45, 20, 10],
    [70, 45, 10, 10],
  ]);
});

test('an item that is removed and added again starts afresh', async () => {
  const { Counter, set } = counters();
  const items = state([{ key: 'a' }]);
  const stage = await stageWith(() => ForEach(items.value, { id: 'key' }, ({ key }) => Counter({ name: key })));
  set('a', 20);
  items.value = [];
  await stage.advance(0);
  items.value = [{ key: 'a' }];
  expect(stage.frameOf('a').width).toBe(10);
});

test('a blank keeps its slot, so the view after it keeps its state', async () => {
  const { Counter, set } = counters();
  const shows = state(false);
  const stage = await stageWith(() =>
    VStack(shows.value && Counter({ name: 'first' }), null, Counter({ name: 'last' })),
  );
  set('last', 40);
  shows.value = true;
  expect([stage.frameOf('first').width, stage.frameOf('last').width]).toEqual([10, 40]);
});

test.each([
  ['a ternary of one view keeps', (on: boolean, make: () => Content) => (on ? make() : make()), 40],
  ['the branches of If reset', (on: boolean, make: () => Content) => If(on, make, make), 10],
  ['a new id resets', (on: boolean, make: () => Content) => Group(make()).id(on), 10],
])('%s its state', async (_, choose, width) => {
  const { Counter, set } = counters();
  const on = state(false);
  const stage = await stageWith(() => choose(on.value, () => Counter({ name: 'a' })));
  set('a', 40);
  await stage.advance(0);
  on.value = true;
  expect(stage.frameOf('a').width).toBe(width);
});

test('a view is a value: a modifier leaves it as it was, and it can be used twice', async () => {
  const square = Color.red.frame({ width: 10, height: 10 });
  const stage = await stageOf(
    HStack(
      { spacing: 0 },
      square.padding(5).accessibilityIdentifier('padded'),
      square.accessibilityIdentifier('plain'),
    ),
  );
  expect([stage.frameOf('padded').width, stage.frameOf('plain').width]).toEqual([20, 10]);
});

test('the order of modifiers matters', async () => {
  const square = Color.clear.frame({ width: 20, height: 20 });
  const outside = await stageOf(square.padding(10).background(Color.black));
  const inside = await stageOf(square.background(Color.black).padding(10));
  expect([pixelAt(outside.pixels(), 35, 50)[3], pixelAt(inside.pixels(), 35, 50)[3]]).toEqual([255, 0]);
});

test('a modifier on a group goes on each member, also as members come and go', async () => {
  const names = state(['a']);
  const Members = view(() =>
    Group(
      EmptyView(),
      ForEach(names.value, (name) => Color.red.frame({ width: 10, height: 10 }).accessibilityIdentifier(name)),
    ),
  );
  const stage = await stageOf(HStack({ spacing: 0 }, Members().padding(5)).accessibilityIdentifier('stack'));
  expect(stage.frameOf('stack').width).toBe(20);
  names.value = ['a', 'b', 'c'];
  expect([stage.frameOf('stack').width, stage.frameOf('c').x]).toEqual([60, 65]);
});

test('a modifier holds state of its own, and leaves its content’s alone', async () => {
  const { Counter, set } = counters();
  let margin = state(0);
  const spaced = modifier((content) => {
    margin = useState(0);
    return content.padding(margin.value).accessibilityIdentifier('outer');
  });
  const stage = await stageOf(Counter({ name: 'a' }).modifier(spaced()));
  set('a', 30);
  margin.value = 4;
  expect([stage.frameOf('a').width, stage.frameOf('outer').width]).toEqual([30, 38]);
});

test('a body with equal props is skipped, even when they are new objects', async () => {
  const tick = state(0);
  const body = vi.fn((_: { at: { x: number }; tint: Color }) => Color.red);
  const Child = view(body);
  const stage = await stageWith(() => Child({ at: { x: 1 }, tint: Color({ white: 0.5 }) }).padding(tick.value));
  tick.value = 1;
  await stage.advance(0);
  expect([body.mock.calls.length, stage.stats.bodies]).toEqual([1, 1]);
});

test('the environment gives the nearest value, and a change runs only the bodies that read it', async () => {
  const widthKey = environmentKey(5);
  const width = state(10);
  const Reader = view(({ id }: { id: string }) =>
    Color.red.frame({ width: useEnvironment(widthKey) }).accessibilityIdentifier(id),
  );
  const bystander = vi.fn(() => VStack(Reader({ id: 'outer' }), Reader({ id: 'inner' }).environment(widthKey, 20)));
  const Bystander = view(bystander);
  const stage = await stageWith(() =>
    VStack(Reader({ id: 'default' }), Bystander().environment(widthKey, width.value)),
  );
  width.value = 30;
  expect(['default', 'outer', 'inner'].map((id) => stage.frameOf(id).width)).toEqual([5, 30, 20]);
  expect(bystander).toHaveBeenCalledTimes(1);
});
