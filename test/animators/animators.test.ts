import {
  Animation,
  Color,
  type Content,
  CubicKeyframe,
  KeyframeAnimator,
  LinearKeyframe,
  MoveKeyframe,
  PhaseAnimator,
  Spring,
  SpringKeyframe,
  state,
  TimelineSchedule,
  TimelineView,
  view,
} from 'kinetree';
import { expect, test } from 'vitest';
import { animate, expectNear, holdings, linear, smoothAt, square } from '../support/animation.js';
import { pixelAt, stageOf } from '../support/stages.js';

const marker = (x: number) => square('a').offset({ x });

/** Shows a body, and gives a function that waits and reads the marker's offset. */
async function watching(body: () => Content) {
  const stage = await stageOf(view(body)());
  const at = async (wait: number) => {
    await stage.advance(wait);
    return Math.round((stage.frameOf('a').x - 45) * 1000) / 1000 + 0;
  };
  return { stage, at };
}

test('triggered keyframes wait, play once, hold, and restart from the initial value', async () => {
  const trigger = state(0);
  const { stage, at } = await watching(() =>
    KeyframeAnimator({ initialValue: 4, trigger: trigger.value }, marker, [LinearKeyframe(24, { duration: 1 })]),
  );
  expect([await at(1), stage.isIdle]).toEqual([4, true]);
  trigger.value++;
  expect([await at(0.5), await at(5), stage.isIdle]).toEqual([14, 24, true]);
  trigger.value++;
  expect([await at(0), await at(0.25)]).toEqual([4, 9]);
});

test('a trigger in flight goes on from the present value and velocity', async () => {
  const trigger = state(0);
  const spring = Spring({ duration: 1 });
  const { at } = await watching(() =>
    KeyframeAnimator({ initialValue: 0, trigger: trigger.value }, marker, [SpringKeyframe(40, { spring })]),
  );
  trigger.value++;
  await at(0.2);
  trigger.value++;
  expect(await at(0.1)).toBeCloseTo(40 * smoothAt(0.3, 1), 2);
});

test('tracks of all four kinds run in parallel, and untracked fields keep their value', async () => {
  const seen = [];
  const initialValue = { a: 0, b: 0, c: 0, d: 7, tint: Color('#000') };
  const stage = await stageOf(
    square('a').keyframeAnimator(
      { initialValue },
      (content, value) => seen.push(value) && content.overlay(value.tint),
      {
        a: [CubicKeyframe(32, { duration: 2 })],
        b: [LinearKeyframe(5, { duration: 0.1 }), MoveKeyframe(9)],
        c: [SpringKeyframe(10, { duration: 0.2, spring: Spring({ duration: 1 }) })],
        tint: [LinearKeyframe(Color('#fff'), { duration: 1 })],
      },
    ),
  );
  await stage.advance(0.5);
  expect(seen.at(-1)).toMatchObject({ a: 5, b: 9, c: expect.closeTo(10 * smoothAt(0.2, 1), 5), d: 7 });
  expectNear(pixelAt(stage.pixels(), 50, 50), [99, 99, 99, 255], 1);
});

test('repeating keyframes wrap round, and pause where they are', async () => {
  const repeating = state(true);
  const { stage, at } = await watching(() =>
    KeyframeAnimator({ initialValue: 0, repeating: repeating.value }, marker, [LinearKeyframe(40, { duration: 1 })]),
  );
  expect(await at(3.25)).toBe(10);
  repeating.value = false;
  expect([await at(0.4), stage.isIdle]).toEqual([10, true]);
  repeating.value = true;
  expect(await at(0.25)).toBe(20);
});

test('phases loop from appearing, each under the animation for the phase being entered', async () => {
  const { at } = await watching(() => PhaseAnimator([0, 10, 40], marker, (phase) => linear(phase === 40 ? 2 : 1)));
  expect([await at(0.5), await at(1.5), await at(1.5), await at(1)]).toEqual([5, 25, 20, 5]);
});

test('phases advance on logical completion, under the default animation unless given one', async () => {
  const entered: number[] = [];
  const { stage, at } = await watching(() => PhaseAnimator([0, 40], (phase) => entered.push(phase) && marker(phase)));
  expect(await at(0.54)).toBeCloseTo(40 * smoothAt(0.54, 0.55), 2);
  expect(entered).toEqual([0, 40]);
  await stage.advance(0.01);
  expect(entered).toEqual([0, 40, 0]);
});

async function triggeredPhases(options = {}, phases = [0, 10, 40]) {
  const trigger = state(0);
  const body = () =>
    square('a').phaseAnimator(
      phases,
      { trigger: trigger.value, ...options },
      (content, x) => content.offset({ x }),
      () => linear(),
    );
  return { ...(await watching(body)), fire: () => trigger.value++ };
}

test('a trigger plays a full cycle, and a repeated phase makes no pause', async () => {
  const { stage, at, fire } = await triggeredPhases({}, [0, 10, 10, 40]);
  expect([await at(1), stage.isIdle]).toEqual([0, true]);
  fire();
  expect([await at(1), await at(1), await at(0.5), await at(0.5), stage.isIdle]).toEqual([10, 40, 20, 0, true]);
});

test('a trigger in mid-cycle heads for phase 1 again, and does not skip it when already on the way', async () => {
  const { at, fire } = await triggeredPhases();
  fire();
  await at(0.5);
  fire();
  expect([await at(0.5), await at(0.5)]).toEqual([10, 25]);
  fire();
  expect([await at(1), await at(1), await at(1), await at(1)]).toEqual([10, 40, 0, 0]);
});

test("advance: 'step' moves one phase for each trigger", async () => {
  const { at, fire } = await triggeredPhases({ advance: 'step' });
  for (const expected of [10, 40, 0, 10]) {
    fire();
    expect(await at(5)).toBe(expected);
  }
});

test('a loop in which nothing animates parks itself', async () => {
  for (const content of [PhaseAnimator([1, 2], () => marker(0)), PhaseAnimator([0, 9], marker, () => null)]) {
    const { stage, at } = await watching(() => content);
    await at(1);
    expect([stage.isIdle, holdings(stage).nextDue]).toEqual([true, Infinity]);
  }
});

test('an animation timeline follows every frame until it is paused', async () => {
  const paused = state(false);
  const { stage, at } = await watching(() =>
    TimelineView(TimelineSchedule.animation({ paused: paused.value }), ({ time }) => marker(10 * time)),
  );
  expect([await at(0.123), stage.isIdle]).toEqual([1.23, false]);
  paused.value = true;
  expect([await at(1), stage.isIdle]).toEqual([1.23, true]);
  paused.value = false;
  expect(await at(0.877)).toBe(20);
});

test.each([
  [TimelineSchedule.periodic({ by: 0.5 }), [0, 0.5, 1]],
  [TimelineSchedule.periodic({ from: 0.2, by: 0.5 }), [-0.3, 0.2, 0.7, 1.2]],
  [TimelineSchedule.animation({ minimumInterval: 0.4 }), [0, 0.4, 0.8, 1.2]],
])('a timeline with an interval runs at exactly its entries, and rests between them', async (schedule, expected) => {
  const times: number[] = [];
  const stage = await stageOf(TimelineView(schedule, ({ time }) => times.push(time) && marker(0)));
  await stage.advance(1.3);
  expect([times, stage.isIdle]).toEqual([expected, true]);
});

test('a periodic timeline can start an animation at each entry', async () => {
  const { at } = await watching(() =>
    TimelineView(TimelineSchedule.periodic({ by: 2 }), ({ time }) =>
      marker(10 * time).animation(linear(), { value: time }),
    ),
  );
  expect(await at(4.5)).toBe(30);
});

test.each([
  ['phase animator', () => PhaseAnimator([0, 10], marker, () => linear(0.2))],
  ['keyframe animator', () => KeyframeAnimator({ initialValue: 0 }, marker, [LinearKeyframe(9, { duration: 0.7 })])],
  ['periodic timeline', () => TimelineView(TimelineSchedule.periodic({ by: 0.1 }), ({ time }) => marker(10 * time))],
])('a %s runs on after turning round, and leaves nothing behind once removed', async (_, content) => {
  const isShown = state(false);
  const { stage, at } = await watching(() => isShown.value && content());
  const empty = holdings(stage);
  isShown.value = true;
  await at(0.1);
  animate(isShown, false);
  await at(0.7);
  animate(isShown, true, Animation.smooth());
  expect(await at(3.05)).not.toBe(await at(0.17));
  animate(isShown, false);
  await stage.advance(2);
  expect(holdings(stage)).toEqual(empty);
});

test('bad phases, keyframes and schedules are errors that say what to pass', () => {
  expect(() => PhaseAnimator([], marker)).toThrow('at least one phase');
  expect(() => square('a').phaseAnimator([], (content) => content)).toThrow(/phaseAnimator.*at least one phase/s);
  expect(() => PhaseAnimator([0], { advance: 'step' }, marker)).toThrow('Pass a trigger');
  expect(() => KeyframeAnimator({ initialValue: 0 }, marker)).toThrow('no keyframes');
  expect(() => TimelineSchedule.periodic({ by: 0 })).toThrow('0.001 or more');
});
