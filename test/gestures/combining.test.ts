import {
  Color,
  DragGesture,
  LongPressGesture,
  MagnificationGesture,
  MagnifyGesture,
  RotateGesture,
  ScrollView,
  state,
  TapGesture,
  useGestureState,
  useState,
  VStack,
  view,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, drag, recorder } from '../input/drive.js';
import { linear } from '../support/animation.js';
import { stageOf } from '../support/stages.js';

const MIDDLE = at(50, 50);

/** A card that is moved by a gesture state. */
async function cardOf(make, options?) {
  const Card = view(() => {
    const x = useGestureState(0, options);
    return Color.red.accessibilityIdentifier('card').offset({ x: x.value }).gesture(make(x));
  });
  const stage = await stageOf(Card());
  return [stage, () => stage.frameOf('card').x] as const;
}

async function hold(stage, seconds, to = MIDDLE) {
  stage.pointer('down', MIDDLE);
  await stage.advance(seconds);
  stage.pointer('move', to);
}

describe('a gesture state', () => {
  test.each(['up', 'cancel'])('follows a drag in the order written, and is reset on %s before onEnded', async (end) => {
    const log = [];
    const [stage, x] = await cardOf((held) =>
      DragGesture()
        .onChanged(() => log.push(held.value))
        .updating(held, ({ translation }) => translation.width)
        .onChanged(() => log.push(held.value))
        .onEnded(() => log.push(held.value)),
    );
    await hold(stage, 0, at(55, 50));
    expect(x()).toBe(0);
    stage.pointer('move', at(80, 50));
    expect(x()).toBe(30);
    stage.pointer(end, at(80, 50));
    expect([x(), log]).toEqual([0, [0, 30, 0]]);
  });

  test('is written once by a long press, reset when that succeeds or fails, and never written by a tap', async () => {
    const [stage, x] = await cardOf((held) =>
      LongPressGesture()
        .updating(held, (_, current) => current + 7)
        .simultaneously(TapGesture().updating(held, expect.unreachable)),
    );
    await hold(stage, 0.4, at(52, 50));
    expect(x()).toBe(7);
    await stage.advance(0.1);
    expect(x()).toBe(0);
    stage.tap(MIDDLE);
    await stage.advance(0);
    expect(x()).toBe(0);
  });

  test.each([
    [{ resetTransaction: { animation: linear(2) } }],
    [{ reset: (x, t) => Object.assign(t, { animation: linear(x / 20) }) }],
  ])('animates only as its function and its reset say: %#', async (options) => {
    const next = ({ translation }, _, transaction) => {
      transaction.animation = linear();
      return translation.width;
    };
    const [stage, x] = await cardOf((held) => DragGesture().updating(held, next), options);
    await hold(stage, 0, at(90, 50));
    await stage.advance(0.5);
    expect(x()).toBe(20);
    await stage.advance(0.5);
    stage.pointer('up', at(90, 50));
    await stage.advance(0.5);
    expect(x()).toBe(30);
  });

  test('is reset in the commit of onEnded, so a card that keeps its place does not move', async () => {
    const Card = view(() => {
      const [pull, place] = [useGestureState(0), useState(0)];
      const gesture = DragGesture()
        .updating(pull, ({ translation }) => translation.width)
        .onEnded(({ translation }) => Object.assign(place, { value: translation.width }));
      const x = pull.value + place.value;
      return Color.red
        .offset({ x })
        .onChange(x, (now) => seen.push(now))
        .gesture(gesture);
    });
    const seen = [];
    const stage = await stageOf(Card());
    await hold(stage, 0, at(90, 50));
    stage.pointer('up', at(90, 50));
    expect(seen).toEqual([40]);
  });

  test('outlasts the failure of a gesture that runs alongside', async () => {
    const [stage, x] = await cardOf((held) =>
      DragGesture()
        .simultaneously(LongPressGesture())
        .updating(held, () => 9),
    );
    await hold(stage, 0, at(90, 50));
    expect(x()).toBe(9);
  });

  test('names a wrong state, and a function that returns nothing', async () => {
    expect(() => DragGesture().updating(state(0), () => 1)).toThrow('Pass a state from useGestureState()');
    const [stage] = await cardOf((held) => DragGesture().updating(held, () => {}));
    await hold(stage, 0, at(90, 50));
    await expect(stage.advance(0)).rejects.toThrow('updating: its function returned nothing');
  });
});

describe('a sequence', () => {
  const pickUp = (held, log) =>
    LongPressGesture()
      .sequenced({ before: DragGesture() })
      .updating(held, ({ kind, second }) => (kind === 'first' ? 1 : (second?.translation.width ?? 2)))
      .onEnded(({ first, second }) => log.push([first, second?.translation.width]));

  test('drags once the press has lasted, and can be made again', async () => {
    const log = [];
    const [stage, x] = await cardOf((held) => pickUp(held, log));
    for (const to of [80, 90]) {
      await hold(stage, 0.4);
      expect(x()).toBe(1);
      await stage.advance(0.1);
      expect(x()).toBe(2);
      stage.pointer('move', at(to, 50));
      expect(x()).toBe(to - 50);
      stage.pointer('up', at(to, 50));
      expect([x(), log.splice(0)]).toEqual([0, [[true, to - 50]]]);
    }
  });

  test('fails with its first gesture, and ends without a value if its second never begins', async () => {
    const log = [];
    const [stage, x] = await cardOf((held) => pickUp(held, log));
    await drag(stage, [50, 50], [90, 50], { holds: true });
    await stage.advance(1);
    expect([x(), log]).toEqual([0, []]);
    await hold(stage, 1);
    stage.pointer('up', MIDDLE);
    expect([x(), log]).toEqual([0, [[true, undefined]]]);
  });

  test('leaves a quick drag to the scroll view, and keeps one that follows a press', async () => {
    const [log, note] = recorder();
    const gesture = LongPressGesture().sequenced({ before: DragGesture().onChanged(note('drag')) });
    const stage = await stageOf(
      ScrollView(Color.red.frame({ height: 900 }).accessibilityIdentifier('row').gesture(gesture)),
    );
    await hold(stage, 1, at(50, 20));
    expect([stage.frameOf('row').y, log]).toEqual([0, ['drag']]);
    await hold(stage, 0.1, at(50, 20));
    expect([stage.frameOf('row').y, log]).toEqual([-30, ['drag']]);
  });

  test('that begins with a tap goes on with the next pointer', async () => {
    const [log, note] = recorder();
    const stage = await stageOf(
      Color.red.gesture(TapGesture().sequenced({ before: DragGesture() }).onEnded(note('both'))),
    );
    await drag(stage, [10, 50], [90, 50]);
    stage.tap(MIDDLE);
    expect(log).toEqual([]);
    for (let times = 0; times < 2; times++) await drag(stage, [10, 50], [90, 50]);
    expect(log).toEqual(['both']);
  });
});

describe.each(['gesture', 'simultaneousGesture'])('exclusively, as a %s', (attach) => {
  const tap = (stage) => stage.tap(MIDDLE);
  const twice = (stage) => [tap(stage), tap(stage)];
  const long = (stage) => hold(stage, 1, at(90, 50)).then(() => stage.pointer('up', at(90, 50)));
  const by = (x) => (stage) => drag(stage, [10, 50], [10 + x, 50]);
  const dragOf = (minimumDistance) => DragGesture({ minimumDistance });

  test.each([
    ['a double tap, tapped once', TapGesture({ count: 2 }), TapGesture(), tap, 'second'],
    ['a double tap, tapped twice', TapGesture({ count: 2 }), TapGesture(), twice, 'first'],
    ['a long press that lasts', LongPressGesture(), dragOf(0), long, 'first'],
    ['a long press that strays', LongPressGesture(), dragOf(0), by(50), 'second'],
    ['a long press that is short', LongPressGesture(), TapGesture(), tap, 'second'],
    ['a tap that is held', TapGesture(), LongPressGesture(), long, 'second'],
    ['a long drag', dragOf(30), dragOf(10), by(50), 'first'],
    ['a short drag', dragOf(30), dragOf(10), by(20), 'second'],
    ['a pinch with one finger', MagnifyGesture(), dragOf(10), by(50), 'second'],
  ])('%s', async (_, first, second, act, winner) => {
    const [log, note] = recorder();
    const either = first
      .onEnded(note('first'))
      .exclusively({ before: second.onEnded(note('second')) })
      .onEnded((value) => log.push(value.kind, value[value.kind] !== null));
    const stage = await stageOf(Color.red[attach](either));
    for (let times = 0; times < 2; times++) {
      await act(stage);
      await stage.advance(1);
      expect(log.splice(0)).toEqual([winner, winner, true]);
    }
  });
});

test('gestures made at once carry both values, and the older pinch is a number', async () => {
  const values = [];
  const both = MagnificationGesture().simultaneously(RotateGesture());
  const stage = await stageOf(Color.red.gesture(both.onChanged((value) => values.push(value))));
  stage.pointer('down', at(60, 50), { altKey: true });
  stage.pointer('move', at(50, 80));
  expect([values[0], values[1].first, values[1].second.rotation.degrees]).toEqual([3, 3, 90]);
});

test.each([
  [{}, ['inner', 'outer']],
  [{ including: 'gesture' }, ['outer']],
  [{ including: 'subviews' }, ['inner']],
  [{ including: 'none' }, []],
  [{ isEnabled: false }, ['inner']],
])('a gesture attached with %o', async (options, expected) => {
  const [log, note] = recorder();
  const inner = VStack(Color.red.onTapGesture({ perform: note('inner') }));
  (await stageOf(inner.simultaneousGesture(TapGesture().onEnded(note('outer')), options))).tap(MIDDLE);
  expect(log).toEqual(expected);
});

test('a press may be endless, and a tap may be located on the stage', async () => {
  const log = [];
  const add = (value) => log.push(value);
  const options = { minimumDuration: Infinity, maximumDistance: Infinity, pressing: add, perform: expect.unreachable };
  const dot = Color.red.frame({ width: 20, height: 20 });
  const stage = await stageOf(dot.onLongPressGesture(options).onTapGesture({ coordinateSpace: 'global' }, add));
  await hold(stage, 1e6);
  stage.pointer('up', MIDDLE);
  expect(log).toEqual([true, false, MIDDLE]);
});
