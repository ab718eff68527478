import fc from 'fast-check';
import {
  Angle,
  Animation,
  Circle,
  Color,
  ForEach,
  HStack,
  Rectangle,
  state,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { Box } from '../../src/layout/box.js';
import { HitIndex } from '../../src/layout/hit-index.js';
import { stageOf } from '../support/stages.js';

const indices = (length) => Array.from({ length }, (_, index) => index);

test.each([
  [
    'one stack',
    (count, dot) =>
      ZStack(
        ForEach(indices(count), (at) => dot(at).position({ x: 5 + (at % 40) * 10, y: 5 + Math.floor(at / 40) * 10 })),
      ),
  ],
  [
    'stacks in a stack',
    (count, dot) =>
      VStack(
        { spacing: 0 },
        ForEach(indices(count / 40), (row) =>
          HStack(
            { spacing: 0 },
            ForEach(indices(40), (at) => dot(40 * row + at)),
          ),
        ),
      ).frame({ height: 400, alignment: 'top' }),
  ],
])('a move over %s tests as many boxes among 8,000 views as among 400', async (_, arrange) => {
  const testsAmong = async (count) => {
    const entered = [];
    const dot = (at) =>
      Circle()
        .frame({ width: 10, height: 10 })
        .onHover((isOver) => isOver && entered.push(at));
    const stage = await stageOf(arrange(count, dot), { width: 400, height: 400 });
    const tests = vi.spyOn(Box.prototype, 'hitTest');
    tests.mockClear();
    stage.pointer('move', { x: 35, y: 25 });
    expect(entered).toEqual([83]);
    return tests.mock.calls.length;
  };
  expect(await testsAmong(8000)).toBe(await testsAmong(400));
});

const LOOKS = [
  (base) => base,
  (base) => base.offset({ x: 25, y: -15 }),
  (base) => base.scaleEffect(2.5),
  (base) => base.rotationEffect(Angle.degrees(40), { anchor: 'topLeading' }),
  (base) => base.hidden().contentShape(Rectangle().inset(-12)),
  (base) => base.overlay(Circle().stroke({ lineWidth: 14 })),
  (base) => ZStack(indices(5).map((at) => base.offset({ x: 6 * at }))),
];

test('while views move, change, come and go, a tap hits what it would without the index', async () => {
  const place = fc.integer({ min: 0, max: 200 });
  const item = fc.record({ x: place, y: place, look: fc.nat(LOOKS.length - 1), isShown: fc.boolean() });
  const edit = fc.record({ at: fc.nat(99), item, seconds: fc.constantFrom(0, 0.1, 2) });
  let hits = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(item, { minLength: 100, maxLength: 100 }),
      fc.array(edit, { minLength: 6 }),
      async (items, edits) => {
        const model = state(items.map((one, id) => ({ ...one, id })));
        let tapped: number | undefined;
        const show = ({ id, x, y, look, isShown }) =>
          (isShown || id % 4 > 0) &&
          LOOKS[id % 2 ? look : id % LOOKS.length](Color.red.frame({ width: 8, height: 8 }))
            .onTapGesture(() => {
              tapped = id;
            })
            .position({ x, y });
        const stage = await stageOf(view(() => ZStack(ForEach(model.value, show)))(), { width: 200, height: 200 });
        const tapsRound = ({ x, y }) =>
          indices(25).map((at) => {
            tapped = undefined;
            stage.tap({ x: x + 9 * ((at % 5) - 2), y: y + 9 * (Math.floor(at / 5) - 2) });
            return tapped;
          });
        for (const { at, item: next, seconds } of edits) {
          withAnimation(Animation.linear({ duration: 0.15 }), () => {
            model.value = model.value.with(at, { ...next, id: at });
          });
          await stage.advance(seconds);
          const indexed = tapsRound(next);
          const everything = vi
            .spyOn(HitIndex.prototype, 'candidates')
            .mockImplementation((box) => [...box.paintOrder]);
          expect(indexed).toEqual(tapsRound(next));
          everything.mockRestore();
          hits += indexed.filter((id) => id !== undefined).length;
        }
      },
    ),
    { seed: 1, numRuns: 8 },
  );
  expect(hits).toBeGreaterThan(200);
});
