import { Animation, type Animation as AnimationType, DragGesture, state, view } from 'kinetree';
import { expect, test } from 'vitest';
import { animate, linear, smoothAt, square } from '../../support/animation.js';
import { stageOf } from '../../support/stages.js';

/** A square whose offset follows `x`. `at` waits, and gives the offset shown. */
async function slider() {
  const x = state(0);
  const stage = await stageOf(view(() => square('a').offset({ x: x.value }))());
  const at = async (wait: number) => {
    await stage.advance(wait);
    return stage.frameOf('a').x - 45;
  };
  return { x, at, stage };
}

test('a linear animation sent back at 0.498 rises on to 0.561, as measured in SwiftUI', async () => {
  const { x, at, stage } = await slider();
  animate(x, 1000, linear(0.6));
  expect(await at(0.6 * 0.498)).toBeCloseTo(498);
  animate(x, 0, linear(0.6));
  const values: number[] = [];
  for (let frame = 0; frame < 60; frame++) values.push(await at(0.01));
  expect(Math.max(...values) / 1000).toBeCloseTo(0.561, 3);
  expect([values.at(-1), stage.isIdle]).toEqual([0, true]);
});

test('when the newest layer finishes, the older ones are dropped', async () => {
  const { x, at, stage } = await slider();
  animate(x, 100, linear(10));
  await at(1);
  animate(x, 50, linear(1));
  expect(await at(0.5)).toBeCloseTo(15 + 0.5 * (50 - 15));
  expect([await at(0.5), stage.isIdle]).toEqual([50, true]);
});

test('a spring keeps the position and the velocity of the spring it interrupts', async () => {
  const { x, at } = await slider();
  const omega = 2 * Math.PI;
  animate(x, 100, Animation.smooth({ duration: 1 }));
  const position = await at(0.2);
  expect(position).toBeCloseTo(100 * smoothAt(0.2, 1));
  const velocity = 100 * omega ** 2 * 0.2 * Math.exp(-omega * 0.2);
  animate(x, 0, Animation.smooth({ duration: 1 }));
  expect(await at(0.1)).toBeCloseTo((position + (velocity + omega * position) * 0.1) * Math.exp(-omega * 0.1));
});

test('a spring that interrupts a curve starts from rest', async () => {
  const { x, at } = await slider();
  animate(x, 100);
  await at(0.5);
  animate(x, 0, Animation.smooth({ duration: 1 }));
  expect(await at(0.2)).toBeCloseTo(50 * (1 - smoothAt(0.2, 1)));
});

test('a change without animation jumps by its own size, and the running animation carries on', async () => {
  const { x, at } = await slider();
  animate(x, 40);
  await at(0.25);
  x.value = 60;
  expect([await at(0), await at(0.25), await at(0.5)]).toEqual([30, 40, 60]);
});

test('an endless repeat survives a plain change and an equal value, and any finite animation stops it', async () => {
  const { x, at, stage } = await slider();
  animate(x, 40, linear().repeatForever());
  x.value = 50;
  animate(x, 50, linear(0));
  expect(await at(1.25)).toBeCloseTo(40);
  animate(x, 0, linear(0));
  expect([await at(0), stage.isIdle]).toEqual([0, true]);
});

test.each<[string, AnimationType, number, number]>([
  ['a delay inside a speed is shortened', linear().delay(1).speed(2), 0.75, 50],
  ['a delay outside a speed is not', linear().speed(2).delay(1), 1.25, 50],
  ['a delay inside a repeat comes before every pass', linear().delay(1).repeatForever(), 3.25, 75],
  ['a delay outside a repeat comes once', linear().repeatForever().delay(1), 3.25, 25],
  ['an even count ends at the start value', linear().repeatCount(2), 1.99, 1],
  ['an even count then jumps to the target', linear().repeatCount(2), 2, 100],
  ['a return pass is not reversed in time', Animation.easeIn({ duration: 1 }).repeatCount(2), 1.5, 100 - 31.536],
  ['the default is a spring of response 0.55', Animation.default, 0.2, 100 * smoothAt(0.2, 0.55)],
])('%s', async (_, animation, time, expected) => {
  const { x, at } = await slider();
  animate(x, 100, animation);
  expect(await at(time)).toBeCloseTo(expected, 2);
});

test('a spring inherits the velocity of a drag', async () => {
  const x = state(0);
  const drag = DragGesture({ minimumDistance: 0 })
    .onChanged(({ translation }) => void Object.assign(x, { value: translation.width }))
    .onEnded(() => animate(x, 0, Animation.smooth({ duration: 1 })));
  const stage = await stageOf(view(() => square('a').offset({ x: x.value }).gesture(drag))());
  stage.pointer('down', { x: 50, y: 50 });
  for (let move = 1; move <= 5; move++) {
    await stage.advance(0.02);
    stage.pointer('move', { x: 50 + 4 * move, y: 50 });
  }
  stage.pointer('up', { x: 70, y: 50 });
  await stage.advance(0.1);
  const omega = 2 * Math.PI;
  expect(stage.frameOf('a').x - 45).toBeCloseTo((20 + (200 + omega * 20) * 0.1) * Math.exp(-omega * 0.1));
});

const ramp = (value: readonly number[], time: number) => (time < 1 ? value.map((part) => part * time) : null);

test('a custom animation is layered, unless it asks to merge and so takes over the clock', async () => {
  const shown: number[] = [];
  for (const merges of [false, true]) {
    const { x, at } = await slider();
    const animation = Animation({ animate: ramp, shouldMerge: () => merges });
    animate(x, 40, animation);
    await at(0.5);
    animate(x, 100, animation);
    shown.push(await at(0.25));
  }
  expect(shown).toEqual([30 + 0.25 * (100 - 30), 75]);
});

test('a spring inherits the velocity that a custom animation reports', async () => {
  const { x, at } = await slider();
  animate(x, 100, Animation({ animate: ramp, velocity: (value) => value }));
  await at(0.5);
  animate(x, 50, Animation.smooth({ duration: 1 }));
  expect(await at(0.1)).toBeCloseTo(50 + 100 * 0.1 * Math.exp(-0.2 * Math.PI));
});

test('a custom animation keeps state, and may complete logically before it finishes', async () => {
  const { x, at, stage } = await slider();
  const times: number[] = [];
  const counting = Animation<{ calls: number }>({
    animate(value, time, context) {
      context.state.calls = (context.state.calls ?? -1) + 1;
      context.isLogicallyComplete = time >= 0.5;
      return ramp(value, context.state.calls / 120);
    },
  });
  animate(x, 120, counting, () => times.push(stage.time));
  expect([await at(0.25), await at(0.5), times]).toEqual([30, 90, [0.5]]);
});

test('a custom animation that throws is reported, and the value still arrives', async () => {
  const { x, at, stage } = await slider();
  const broken = Animation({
    animate() {
      throw new Error('no curve');
    },
  });
  animate(x, 40, broken);
  await expect(stage.advance(0)).rejects.toThrow('no curve');
  expect([await at(0.1), stage.isIdle]).toEqual([40, true]);
});
