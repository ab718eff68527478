import { Animation, Binding, Color, HStack, state, useState, VStack, view, withAnimation } from 'kinetree';
import { expect, test, vi } from 'vitest';
import { stageOf } from '../support/stages.js';

const linear = (duration: number) => Animation.linear({ duration });
const marker = (id: string, x: number) =>
  Color.red.frame({ width: 10, height: 10 }).accessibilityIdentifier(id).offset({ x });
/** A marker 10 wide, centred on a stage 100 wide, starts here. */
const REST = 45;

test('a reset followed by an animation starts from the reset', async () => {
  const x = state(40);
  const stage = await stageOf(view(() => marker('a', x.value))());
  x.value = 0;
  withAnimation(linear(1), () => {
    x.value = 20;
  });
  expect(stage.frameOf('a').x).toBe(REST);
  await stage.advance(0.25);
  expect(stage.frameOf('a').x).toBeCloseTo(REST + 5);
});

test('a reset inside a handler is committed before the animation that follows it', async () => {
  const Resetting = view(() => {
    const x = useState(40);
    return marker('a', x.value).onAppear(() => {
      x.value = 0;
      withAnimation(linear(1), () => {
        x.value = 20;
      });
    });
  });
  const stage = await stageOf(Resetting());
  await stage.advance(0.5);
  expect(stage.frameOf('a').x).toBeCloseTo(REST + 10);
});

test('two transactions in one tick keep their own curves', async () => {
  const [a, b] = [state(0), state(0)];
  const stage = await stageOf(view(() => VStack(marker('a', a.value), marker('b', b.value)))());
  withAnimation(linear(1), () => {
    a.value = 40;
  });
  withAnimation(Animation.easeIn({ duration: 1 }), () => {
    b.value = 40;
  });
  await stage.advance(0.5);
  expect(stage.frameOf('a').x).toBeCloseTo(REST + 20);
  // The Bézier (0.42, 0, 1, 1) is at 0.31536 half way.
  expect(stage.frameOf('b').x).toBeCloseTo(REST + 40 * 0.31536, 2);
});

test('a nested transaction takes only its own writes', async () => {
  const [a, b, c] = [state(0), state(0), state(0)];
  const stage = await stageOf(view(() => VStack(marker('a', a.value), marker('b', b.value), marker('c', c.value)))());
  withAnimation(linear(1), () => {
    a.value = 40;
    withAnimation(linear(2), () => {
      b.value = 40;
    });
    c.value = 40;
  });
  await stage.advance(0.5);
  expect(['a', 'b', 'c'].map((id) => stage.frameOf(id).x - REST)).toEqual([20, 10, 20]);
});

test('plain writes in one tick share one run of the body, and an equal value runs none', async () => {
  const [a, b] = [state(0), state(0)];
  const body = vi.fn(() => HStack(marker('a', a.value), marker('b', b.value)));
  const stage = await stageOf(view(body)());
  a.value = 1;
  b.value = 2;
  await stage.advance(0);
  a.value = 1;
  await stage.advance(0);
  expect(body).toHaveBeenCalledTimes(2);
});

test('a body stops following a state that it no longer reads', async () => {
  const [reads, x] = [state(true), state(0)];
  const body = vi.fn(() => marker('a', reads.value ? x.value : 0));
  const stage = await stageOf(view(body)());
  reads.value = false;
  await stage.advance(0);
  x.value = 5;
  await stage.advance(0);
  expect(body).toHaveBeenCalledTimes(2);
});

test('one state animates on two stages, each on its own clock', async () => {
  const x = state(0);
  const Shared = view(() => marker('a', x.value));
  const [first, second] = [await stageOf(Shared()), await stageOf(Shared())];
  withAnimation(linear(1), () => {
    x.value = 40;
  });
  await first.advance(0.5);
  expect([first.frameOf('a').x, second.frameOf('a').x]).toEqual([REST + 20, REST]);
});

test('a Binding reads and writes one field of another state', async () => {
  const point = state({ x: 0, y: 7 });
  const x = Binding({
    get: () => point.value.x,
    set(next) {
      point.value = { ...point.value, x: next };
    },
  });
  const stage = await stageOf(view(() => marker('a', x.value))());
  x.value = 12;
  expect([point.value, stage.frameOf('a').x]).toEqual([{ x: 12, y: 7 }, REST + 12]);
});

test('a transaction whose body throws does not leak its animation into later writes', async () => {
  const x = state(0);
  const stage = await stageOf(view(() => marker('a', x.value))());
  expect(() =>
    withAnimation(linear(1), () => {
      throw new Error('oops');
    }),
  ).toThrow('oops');
  x.value = 30;
  expect(stage.frameOf('a').x).toBe(REST + 30);
});
