import {
  Animation,
  Color,
  ForEach,
  LazyVStack,
  ScrollPosition,
  ScrollView,
  state,
  view,
  withAnimation,
} from 'kinetree';
import { expect, test } from 'vitest';
import { boxOf, stageOf } from '../support/stages.js';

const row = (index: number) => Color.blue.frame({ height: 50 }).accessibilityIdentifier(`row ${index}`);

test.each([
  ['a curve', Animation.linear({ duration: 1 }), 1],
  ['a spring', Animation.smooth({ duration: 0.4 }).delay(0.1), 0.5],
  ['no animation', null, 0],
])('the completion of a scroll under %s runs when that is complete', async (_, animation, due) => {
  const position = state(ScrollPosition());
  const stage = await stageOf(ScrollView(LazyVStack(ForEach(200, row))).scrollPosition(position));
  const times: number[] = [];
  withAnimation(
    animation,
    () => position.value.scrollTo({ id: 100 }),
    () => times.push(stage.time),
  );
  await stage.advance(3);
  expect(times).toEqual([due]);
});

test('a flick through a feed loads the same pages in one step as in many', async () => {
  const outcomes = [];
  for (const steps of [1, 90]) {
    const count = state(8);
    const more = Color.red.frame({ height: 10 }).onAppear(() => {
      count.value += 8;
    });
    const Feed = view(() => ScrollView(LazyVStack({ spacing: 0 }, ForEach(count.value, row), more)));
    const stage = await stageOf(Feed(), { height: 200 });
    stage.pointer('down', { x: 50, y: 190 });
    for (let y = 160; y >= 10; y -= 30) {
      await stage.advance(1 / 60);
      stage.pointer('move', { x: 50, y });
    }
    stage.pointer('up', { x: 50, y: 10 });
    for (let step = 0; step < steps; step++) await stage.advance(1.5 / steps);
    // 1,800 points a second coasts about 850 points in that time.
    outcomes.push([count.value, boxOf(stage, 'row 21')]);
  }
  expect(outcomes[0]).toEqual(outcomes[1]);
  expect(outcomes[0][0]).toBe(32);
});

test('a scroll view that shrinks under an animation keeps the rows that still show, and then lets them go', async () => {
  const height = state(400);
  const List = view(() =>
    ScrollView(LazyVStack({ spacing: 0 }, ForEach(200, row)))
      .frame({ height: height.value })
      .frame({ height: 400, alignment: 'top' }),
  );
  const stage = await stageOf(List(), { height: 400 });
  withAnimation(Animation.linear({ duration: 1 }), () => {
    height.value = 40;
  });
  await stage.advance(0.1);
  expect(boxOf(stage, 'row 7')).toEqual([0, 350, 100, 50]);
  await stage.advance(1);
  expect(() => stage.frameOf('row 2')).toThrow();
});
