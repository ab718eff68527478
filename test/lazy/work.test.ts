import {
  Angle,
  Canvas,
  Circle,
  Color,
  ForEach,
  HStack,
  Image,
  LazyHStack,
  LazyVStack,
  LinearGradient,
  ScrollView,
  Section,
  state,
  Text,
  view,
} from 'kinetree';
import { expect, test } from 'vitest';
import { range } from '../input/drive.js';
import { cell, MIDDLE } from '../scrolling/rig.js';
import { difference, stageOf } from '../support/stages.js';

const Row = view(({ id }) => HStack(Text(`Row ${id}`), Color.red).frame({ height: 40 }));

/** How many bodies an action runs, and how many boxes it measures. */
function costOf(stage, action) {
  stage.pixels();
  action();
  stage.pixels();
  return [stage.stats.bodies, stage.stats.measured];
}

async function feed(height, content) {
  const list = view(() => ScrollView(LazyVStack({ spacing: 0, pinnedViews: 'sectionHeaders' }, content())));
  const stage = await stageOf(list(), { height });
  stage.scroll(MIDDLE, { y: 4010 });
  return stage;
}

test.each([
  ['rows', () => ForEach(10_000, (id) => Row({ id }))],
  [
    'a pinned section',
    () =>
      Section(
        { header: cell('header', 40) },
        ForEach(10_000, (id) => Row({ id })),
      ),
  ],
])('scrolling %s costs nothing until a row comes in, and then as much in any viewport', async (_, content) => {
  const costs = [];
  for (const height of [160, 800]) {
    const stage = await feed(height, content);
    expect(costOf(stage, () => stage.scroll(MIDDLE, { y: 5 }))).toEqual([0, 0]);
    costs.push(costOf(stage, () => stage.scroll(MIDDLE, { y: 40 })));
  }
  expect([costs[0][0], costs[1]]).toEqual([1, costs[0]]);
  expect(costs[0][1]).toBeLessThan(20);
});

test('an insertion runs the closures of the rows in the window, and the body of the new one alone', async () => {
  const ids = state(range(10_000));
  let closures = 0;
  const stage = await feed(160, () => ForEach(ids.value, (id) => ++closures && Row({ id })));
  closures = 0;
  const [bodies, measured] = costOf(stage, () => {
    ids.value = ids.value.toSpliced(102, 0, -1);
  });
  expect(bodies).toBe(2);
  expect(closures).toBeLessThan(10);
  expect(measured).toBeLessThan(25);
});

test('the last of a million rows draws as the first ones do', async () => {
  const picture = await (await stageOf(Circle().fill(Color.orange), { width: 42, height: 42 })).toPNG();
  const ramp = LinearGradient({ colors: [Color.red, Color.blue], startPoint: 'top', endPoint: 'bottom' });
  const row = HStack(
    { spacing: 3 },
    Image(picture).resizable(),
    Text('gy').underline().foregroundStyle(ramp),
    ramp.clipShape(Circle()),
    Color.green.mask(Circle()),
    Circle().stroke(ramp, { lineWidth: 3 }).shadow({ radius: 2, y: 1 }),
    Circle().blur({ radius: 1 }),
    Color.pink.rotationEffect(Angle.degrees(20)).compositingGroup().opacity(0.5),
    Color.teal.rotation3DEffect(Angle.degrees(40), { axis: { x: 1, y: 0, z: 0 } }),
    Canvas((context) => context.fillRect(3, 3, 9, 9)),
  )
    .frame({ height: 21 })
    .frame({ height: 61 });
  const list = ScrollView(
    { showsIndicators: false },
    LazyVStack(
      { spacing: 0 },
      ForEach(1_000_000, () => row),
    ),
  );
  const stage = await stageOf(list, { width: 220, height: 130, scale: 2 });
  await stage.whenLoaded();
  const near = stage.pixels();
  stage.scroll(MIDDLE, { y: 61 * 999_991 });
  await stage.whenLoaded();
  expect(difference(near, stage.pixels()).largest).toBeLessThanOrEqual(1);
});

test('a thin first row does not make it build thousands', async () => {
  let built = 0;
  await stageOf(
    ScrollView(
      LazyVStack(
        { spacing: 0 },
        ForEach(50_000, (id) => ++built && cell(id, id ? 50 : 0.1)),
      ),
    ),
  );
  expect(built).toBeLessThan(60);
});

test('lazy rows in a lazy column are measured at once, so a table jumps exactly and builds little', async () => {
  let built = 0;
  const line = (row) =>
    LazyHStack(
      { spacing: 0 },
      ForEach(999, (at) => ++built && cell(`${row}.${at}`, { width: 20, height: 20 })),
    );
  const stage = await stageOf(ScrollView(['horizontal', 'vertical'], LazyVStack({ spacing: 0 }, ForEach(999, line))));
  stage.scroll(MIDDLE, { x: 2000, y: 4000 });
  stage.scroll(MIDDLE, { y: 4000 });
  expect(stage.frameOf('400.100')).toMatchObject({ x: 0, y: 0 });
  expect(built).toBeLessThan(400);
});
