import { Animation, state, TimelineView, VStack, view, withAnimation, withTransaction } from 'kinetree';
import { expect, test, vi } from 'vitest';
import { alphaAt, animate, linear, square } from '../../support/animation.js';
import { stageOf } from '../../support/stages.js';

const marker = (x: number, id = 'a') => square(id).offset({ x });
const offsetOf = (stage, id = 'a') => stage.frameOf(id).x - 45;

test('.animation covers every change in an update where its value changed, and no other update', async () => {
  const [x, watched] = [state(8), state(0)];
  const stage = await stageOf(view(() => marker(x.value).animation(linear(), { value: watched.value }))());
  expect(stage.isIdle).toBe(true);
  x.value = 0;
  expect(offsetOf(stage)).toBe(0);
  x.value = 40;
  watched.value++;
  await stage.advance(0.25);
  expect(offsetOf(stage)).toBe(10);
});

test('.animation reaches a view inside that runs for a state of its own', async () => {
  const x = state(0);
  const Inner = view(() => marker(x.value));
  const stage = await stageOf(view(() => Inner().animation(linear(), { value: x.value }))());
  x.value = 40;
  await stage.advance(0.25);
  expect(offsetOf(stage)).toBe(10);
});

test('stacked .animation modifiers each take what is written before them, and null suppresses', async () => {
  const isOn = state(false);
  const Stacked = view(() => {
    const { value } = isOn;
    return square('a')
      .scaleEffect(value ? 3 : 1)
      .animation(linear(2), { value })
      .scaleEffect({ x: value ? 2 : 1 })
      .animation(null, { value })
      .opacity(value ? 0 : 1)
      .animation(linear(4), { value });
  });
  const stage = await stageOf(Stacked());
  animate(isOn, true);
  await stage.advance(1);
  expect(stage.frameOf('a')).toMatchObject({ width: 40, height: 20 });
  expect(alphaAt(stage)).toBe(191);
});

test('what is written after .animation does not take it', async () => {
  const level = state(1);
  const stage = await stageOf(
    view(() => square('a').animation(linear(), { value: level.value }).opacity(level.value))(),
  );
  level.value = 0.2;
  expect(alphaAt(stage)).toBe(51);
});

test('disablesAnimations switches off .animation, but not the transaction’s own animation', async () => {
  const x = state(0);
  const stage = await stageOf(view(() => marker(x.value).animation(linear(10), { value: x.value }))());
  withTransaction({ disablesAnimations: true }, () => void Object.assign(x, { value: 20 }));
  expect(offsetOf(stage)).toBe(20);
  withTransaction({ disablesAnimations: true, animation: linear() }, () => void Object.assign(x, { value: 40 }));
  await stage.advance(0.5);
  expect(offsetOf(stage)).toBe(30);
});

test('.transaction rewrites every update, or only those that change its value', async () => {
  const [x, watched] = [state(0), state(0)];
  const slow = (transaction) => {
    transaction.animation = transaction.animation?.speed(0.5) ?? linear();
  };
  const Pair = view(() =>
    VStack(marker(x.value).transaction(slow), marker(x.value, 'b').transaction({ value: watched.value }, slow)),
  );
  const stage = await stageOf(Pair());
  x.value = 40;
  await stage.advance(0.5);
  expect([offsetOf(stage), offsetOf(stage, 'b')]).toEqual([20, 40]);
  await stage.advance(0.5);
  withAnimation(linear(), () => {
    x.value = 0;
    watched.value++;
  });
  await stage.advance(0.5);
  expect([offsetOf(stage), offsetOf(stage, 'b')]).toEqual([30, 30]);
});

test('.transaction leaves alone what a frame changes by itself', async () => {
  const stage = await stageOf(
    TimelineView('animation', ({ time }) => marker(40 * time)).transaction((transaction) => {
      transaction.animation = linear();
    }),
  );
  await stage.advance(0.5);
  expect(offsetOf(stage)).toBe(20);
});

test('a binding’s animation animates the writes made through it', async () => {
  const x = state(0);
  const stage = await stageOf(view(() => marker(x.value))());
  const binding = x.animation(linear());
  binding.value = 40;
  await stage.advance(0.25);
  expect([binding.value, offsetOf(stage)]).toEqual([40, 10]);
});

test('a completion runs straight away if nothing animated', async () => {
  const x = state(0);
  await stageOf(view(() => marker(x.value).animation(null, { value: x.value }))());
  const done = vi.fn();
  animate(x, 0, linear(), done);
  animate(x, 40, linear(), done);
  withTransaction({ completion: done }, () => {});
  expect(done).toHaveBeenCalledTimes(3);
});

async function timedCompletions(animation, criteria: 'logicallyComplete' | 'removed', then = (_x, _isShown) => {}) {
  const [x, isShown] = [state(0), state(true)];
  const stage = await stageOf(view(() => isShown.value && marker(x.value))());
  const times: number[] = [];
  const change = () => void Object.assign(x, { value: 40 });
  withAnimation(animation, { completionCriteria: criteria }, change, () => times.push(stage.time));
  await stage.advance(0.25);
  then(x, isShown);
  await stage.advance(20);
  return times;
}

test('a spring is logically complete after its duration, and removed after its tail', async () => {
  expect(await timedCompletions(Animation.smooth(), 'logicallyComplete')).toEqual([0.5]);
  // The acceleration 40·ω²·(ωt − 1)·e^(−ωt), with ω = 4π, is the last to fall to 0.06: at 1.1256 s.
  expect(await timedCompletions(Animation.smooth(), 'removed')).toEqual([expect.closeTo(1.1256, 2)]);
});

test('a logical completion ignores an interruption, which a removal waits for', async () => {
  const interrupt = (x) => animate(x, 0, linear(2));
  expect(await timedCompletions(linear(), 'logicallyComplete', interrupt)).toEqual([1]);
  expect(await timedCompletions(linear(), 'removed', interrupt)).toEqual([2.25]);
});

test('the completion of an endless animation runs when the animation is stopped or its view goes', async () => {
  const endless = linear().repeatForever();
  expect(await timedCompletions(endless, 'logicallyComplete')).toEqual([]);
  expect(await timedCompletions(endless, 'logicallyComplete', (x) => animate(x, 0))).toEqual([1.25]);
  expect(await timedCompletions(endless, 'removed', (_, isShown) => animate(isShown, false, null))).toEqual([0.25]);
});

test('a completion waits for the slowest animation that its change began, and can start the next', async () => {
  const x = state(0);
  const Pair = view(() => VStack(marker(x.value), marker(x.value, 'b').animation(linear(2), { value: x.value })));
  const stage = await stageOf(Pair());
  animate(x, 40, linear(), () => animate(x, 0));
  await stage.advance(2.5);
  expect([offsetOf(stage), offsetOf(stage, 'b')]).toEqual([20, 30]);
});

test('a bad animation or criterion is an error that says what to pass', () => {
  expect(() => withAnimation(Animation.easeIn as never, () => {})).toThrow(/withAnimation.*Animation/s);
  expect(() => withAnimation(null, { completionCriteria: 'done' as never }, () => {})).toThrow(/logicallyComplete/);
  expect(() => square('a').animation(linear(), {} as never)).toThrow(/no value to watch/);
  expect(() => square('a').animation(linear(), { value: state(0) })).toThrow(/\.value/);
});
