import { ForEach, HStack, LazyHStack, ScrollTargetBehavior, ScrollView, state, view } from 'kinetree';
import { describe, expect, test } from 'vitest';
import { drag } from '../input/drive.js';
import { stageOf } from '../support/stages.js';
import { cell, cells, isBuilt, leftOf, MIDDLE, mirrored, play } from './rig.js';

describe.each([
  ['an eager', HStack],
  ['a lazy', LazyHStack],
])('in %s row', (_, Stack) => {
  const row = (content, spacing = 0) => ScrollView('horizontal', Stack({ spacing }, content).scrollTargetLayout());
  const pager = row(ForEach(20, (id) => cell(id).containerRelativeFrame('horizontal'))).scrollTargetBehavior('paging');
  const cards = (behavior) =>
    row(cells(60, { width: 30 }), 10)
      .contentMargins('horizontal', 15)
      .scrollTargetBehavior(behavior);

  test.each([
    ['a slow drag of less than half goes back', 40, 2, 0],
    ['a slow drag of more than half goes on', 60, 2, 1],
    ['a short flick goes on', 20, 0.03, 1],
    ['a hard flick goes one page only', 90, 0.01, 1],
  ])('paging: %s', async (_, by, seconds, page) => {
    const stage = await stageOf(pager);
    await drag(stage, [95, 50], [95 - by, 50], { seconds });
    await stage.advance(2);
    expect([leftOf(stage, page), stage.isIdle]).toEqual([0, true]);
  });

  test("the glide starts at the flick's velocity", async () => {
    const stage = await stageOf(pager, { scale: 10 });
    await drag(stage, [95, 50], [55, 50], { seconds: 0.1 });
    await stage.advance(0.002);
    expect((-40 - leftOf(stage, 0)) / 0.002).toBeCloseTo(400, -2);
  });

  test('a key turns one page, and a wheel comes to rest on one', async () => {
    const stage = await stageOf(pager);
    for (const key of ['Tab', 'ArrowRight', 'ArrowRight']) stage.key(key);
    await stage.advance(1);
    expect(leftOf(stage, 2)).toBe(0);
    stage.scroll(MIDDLE, { x: 70 });
    await stage.advance(2);
    expect(leftOf(stage, 3)).toBe(0);
  });

  test('pages run from the right in a right-to-left layout', async () => {
    const stage = await stageOf(mirrored(pager));
    await drag(stage, [5, 50], [35, 50], { seconds: 0.05 });
    await stage.advance(2);
    expect(leftOf(stage, 1)).toBe(0);
  });

  test('viewAligned puts the nearest view at the leading margin', async () => {
    const stage = await stageOf(cards('viewAligned'));
    await drag(stage, [95, 50], [25, 50], { seconds: 3 });
    await stage.advance(2);
    expect(leftOf(stage, 2)).toBe(15);
  });

  test.each([
    ['alwaysByOne', 1],
    ['always', 2],
    ['never', 13],
  ])('a flick of 1000 points a second with the limit %s ends at view %i', async (limitBehavior, id) => {
    for (const steps of [1, 150]) {
      const stage = await stageOf(cards(ScrollTargetBehavior.viewAligned({ limitBehavior })));
      await drag(stage, [95, 50], [75, 50], { seconds: 0.02 });
      await (steps > 1 ? play(stage, 5) : stage.advance(5));
      expect(leftOf(stage, id)).toBe(15);
    }
  });

  test.each(['paging', 'viewAligned'])('%s keeps its view through a resize', async (behavior) => {
    const width = state(100);
    const sized = view(() =>
      row(ForEach(20, (id) => cell(id).containerRelativeFrame('horizontal')))
        .scrollTargetBehavior(behavior)
        .frame({ width: width.value }),
    );
    const stage = await stageOf(sized());
    stage.scroll(MIDDLE, { x: 700 });
    await stage.advance(2);
    width.value = 60;
    expect(stage.frameOf('7')).toMatchObject({ x: 20, width: 60 });
  });

  test('scrollPosition names the page that a flick has reached', async () => {
    const id = state(0);
    const stage = await stageOf(pager.scrollPosition({ id }));
    await drag(stage, [95, 50], [65, 50], { seconds: 0.05 });
    await stage.advance(2);
    expect([id.value, leftOf(stage, 1)]).toEqual([1, 0]);
  });

  test('a behaviour of your own moves the target', async () => {
    let seen = { x: 0 };
    const updateTarget = (target, context) => {
      seen = { x: target.rect.x, ...context };
      target.rect.x = 333;
    };
    const stage = await stageOf(row(cells(60, { width: 30 })).scrollTargetBehavior({ updateTarget }));
    await drag(stage, [95, 50], [75, 50], { seconds: 0.1 });
    await stage.advance(5);
    expect(leftOf(stage, 11)).toBe(-3);
    expect(seen.x).toBeCloseTo(20 + 0.4995 * 200, 0);
    expect(seen).toMatchObject({
      axes: ['horizontal'],
      contentSize: { width: 1800 },
      originalTarget: { rect: { x: 0 } },
    });
  });
});

test('a long flick over uneven lazy views ends on one', async () => {
  const row = LazyHStack(
    { spacing: 0 },
    ForEach(500, (id) => cell(id, { width: 20 + ((id * 37) % 50) })),
  );
  const behavior = ScrollTargetBehavior.viewAligned({ limitBehavior: 'never' });
  const stage = await stageOf(ScrollView('horizontal', row.scrollTargetLayout()).scrollTargetBehavior(behavior));
  await drag(stage, [95, 50], [35, 50], { seconds: 0.02 });
  await play(stage, 7);
  const lefts = [...Array(90).keys()].filter((id) => id > 20 && isBuilt(stage, id)).map((id) => leftOf(stage, id));
  expect(lefts).toContain(0);
});
