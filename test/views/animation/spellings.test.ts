import {
  Animation,
  Button,
  CGPoint,
  CGSize,
  Color,
  ForEach,
  HStack,
  ScrollTransitionPhase,
  Spring,
  scene,
  state,
  Text,
  TimelineSchedule,
  TimelineView,
  Transition,
  TransitionPhase,
  useClock,
  view,
  withAnimation,
  withTransaction,
  ZStack,
} from 'kinetree';
import { expect, test } from 'vitest';
import { at } from '../../input/drive.js';
import { boxOf, pixelAt, stageOf } from '../../support/stages.js';

const second = Animation.linear({ duration: 1 });
const shown = (animation, ...times) => times.map((time) => animation.animate([100], time)?.[0] ?? null);
const bar = (width = 20, id = 'bar') => Color.red.frame({ width, height: 10 }).accessibilityIdentifier(id);

test('a negative delay starts part of the way through, and ends that much sooner', () => {
  expect(shown(second.delay(-0.25), 0, 0.5, 0.75)).toEqual([25, 75, null]);
  expect(shown(second.delay(-5), 0)).toEqual([null]);
  expect(shown(second.repeatForever().delay(-1.25), 0, 1)).toEqual([75, 25]);
  expect(shown(second.delay(-0.5).repeatCount(2, { autoreverses: false }), 0.25, 0.75, 1)).toEqual([75, 75, null]);
  expect(shown(Animation.smooth().delay(-0.1), 0.1)[0]).toBeCloseTo(shown(Animation.smooth(), 0.2)[0]);
});

test('the zeros that SwiftUI takes', () => {
  expect(shown(second.repeatCount(0), 0.5, 1)).toEqual([50, null]);
  expect(shown(Animation.linear({ duration: 0 }).speed(0), 0)).toEqual([null]);
  for (const animation of [second, Animation.bouncy()]) expect(shown(animation.speed(0), 9)).toEqual([0]);
  expect(Spring({ duration: 0 }).value({ target: 3, time: 0.01 })).toBe(3);
  expect(shown(Animation.interpolatingSpring({ duration: 0 }), 0.01, 1)).toEqual([100, null]);
  expect(TimelineSchedule.animation({ minimumInterval: null })).toEqual(TimelineSchedule.animation());
});

test('an animation without a value takes every change, beats withAnimation and obeys disablesAnimations', async () => {
  const width = state(20);
  const stage = await stageOf(view(() => bar(width.value).animation(second))());
  withAnimation(Animation.linear({ duration: 9 }), () => Object.assign(width, { value: 60 }));
  await stage.advance(0.5);
  expect(boxOf(stage, 'bar')).toEqual([30, 45, 40, 10]);
  await stage.advance(0.5);
  withTransaction({ disablesAnimations: true }, () => Object.assign(width, { value: 10 }));
  expect(stage.frameOf('bar').width).toBe(10);
});

test("an animation without a value takes a parent's move, and plays the transition written before it", async () => {
  const isOn = state(false);
  const slide = bar(20, 'new').transition(Transition.offset({ width: 0, height: 40 }));
  const stage = await stageOf(
    view(() => HStack({ spacing: 0 }, isOn.value && slide.animation(second), bar().animation(second)))(),
  );
  for (const y of [75, 55]) {
    isOn.toggle();
    await stage.advance(0.25);
    expect([stage.frameOf('new').y, stage.frameOf('bar').x]).toEqual([y, isOn.value ? 42.5 : 47.5]);
    await stage.advance(1);
  }
});

test.each([
  ['animation', (content, body) => content.animation(second, body)],
  ['transaction', (content, body) => content.transaction((t) => Object.assign(t, { animation: second }), body)],
])('%s with a body animates only the modifiers in it', async (_, scoped) => {
  const isOn = state(false);
  const Bar = view(() => bar(isOn.value ? 60 : 20));
  const stage = await stageOf(
    view(() => {
      const body = (content) => content.offset({ y: isOn.value ? 20 : 0 }).opacity(isOn.value ? 0 : 1);
      return ZStack(scoped(Bar(), body), scoped(bar(isOn.value ? 60 : 20, 'plain').hidden(), body));
    })(),
  );
  isOn.toggle();
  await stage.advance(0.5);
  for (const id of ['bar', 'plain']) expect(boxOf(stage, id)).toEqual([20, 55, 60, 10]);
  expect(pixelAt(stage.pixels(), 50, 60)[3]).toBeCloseTo(127.5, -0.5);
  await stage.advance(1);
  withAnimation(Animation.linear({ duration: 2 }), () => isOn.toggle());
  await stage.advance(0.5);
  expect(boxOf(stage, 'bar')).toEqual([25, 55, 50, 10]);
});

test('ForEach takes a count or any iterable, and gives an id function the index', async () => {
  const rows = [];
  const row = (item, index) => void rows.push(`${item}@${index}`);
  const letters = ForEach('aa', { id: (_, index) => index }, row);
  await stageOf(HStack(ForEach(0, row), ForEach(2, row), ForEach(new Set(['x']).values(), row), letters));
  expect(rows).toEqual(['0@0', '1@1', 'x@0', 'a@0', 'a@1']);
  for (const bad of [-1, 1.5, null, state([])]) expect(() => ForEach(bad, row)).toThrow('ForEach: the list of items');
});

test('a repeating timer keeps exact times, may stop itself, and goes with its view', async () => {
  const times = [];
  const Timers = view(() => {
    const { every, after } = useClock();
    return bar().onAppear({
      perform() {
        const stop = every(0.1, (time) => times.push(time) === 4 && stop());
        every(1, (time) => times.push(time));
        after(-1, () => times.push('late'));
      },
    });
  });
  const stage = await stageOf(Timers().onDisappear(null));
  await stage.advance(2.5);
  stage.setView(bar());
  await stage.advance(5);
  expect(times).toEqual(['late', 0.1, 0.2, 0.3, 1, 2]);
});

test('a phase has a value, and is the identity or not', () => {
  expect(['willAppear', 'identity', 'didDisappear'].map(TransitionPhase.value)).toEqual([-1, 0, 1]);
  expect(['topLeading', 'bottomTrailing'].map(ScrollTransitionPhase.value)).toEqual([-1, 1]);
  expect(['identity', 'topLeading'].map(TransitionPhase.isIdentity)).toEqual([true, false]);
  expect(() => TransitionPhase.value('gone')).toThrow("TransitionPhase.value: the phase is 'gone'");
});

test("a fault names the user's file: in a scene's body, and in a handler of the library's own views", async () => {
  const size = { width: 100, height: 100, duration: 1 };
  await expect(stageOf(scene(size, () => Text('a').opacity(Number.NaN)))).rejects.toThrow(/at spellings.test.ts:\d+$/);
  const stage = await stageOf(scene(size, () => Button('Fail', () => JSON.parse(''))));
  stage.tap(at(50, 50));
  await expect(stage.advance(0)).rejects.toThrow(/at spellings.test.ts:\d+$/);
});

test.each([
  ['a body and its completion', (body, completion) => withAnimation(body, completion)],
  ['a labelled completion', (body, completion) => withAnimation(body, { completion })],
  ['an animation too', (body, completion) => withAnimation(Animation.default, body, { completion })],
  ['criteria first', (body, done) => withAnimation({ completionCriteria: 'logicallyComplete' }, body, done)],
])('withAnimation takes %s', async (_, animate) => {
  const width = state(20);
  const stage = await stageOf(view(() => bar(width.value))());
  const times = [];
  animate(
    () => Object.assign(width, { value: 60 }),
    () => times.push(stage.time),
  );
  await stage.advance(2);
  expect(times).toEqual([0.55]);
});

test('a preset that was not called is no body', () => {
  expect(() => withAnimation(Animation.easeIn, () => {})).toThrow('Pass an Animation, such as Animation.easeIn()');
});

test('a timeline may run on each whole minute', async () => {
  const times = [];
  const stage = await stageOf(bar());
  await stage.advance(70);
  stage.setView(TimelineView('everyMinute', ({ time }) => void times.push(time)));
  await stage.advance(115);
  expect(times).toEqual([60, 120, 180]);
});

test("Swift's points and sizes are plain data", () => {
  expect([CGPoint.zero, CGPoint({ x: 1, y: 2 })]).toEqual([at(0, 0), at(1, 2)]);
  expect([CGSize(), CGSize({ width: 1, height: 2 })]).toEqual([CGSize.zero, { width: 1, height: 2 }]);
  expect(() => CGSize({ x: 1, y: 2 })).toThrow('CGSize: the size is');
});

test('a preferred colour scheme applies inside, and null keeps the outer one', async () => {
  const ink = async (scheme, colorScheme) =>
    pixelAt((await stageOf(Color.primary.preferredColorScheme(scheme), { colorScheme })).pixels(), 5, 5)[0];
  expect([await ink('dark', 'light'), await ink(null, 'dark'), await ink(null, 'light')]).toEqual([255, 255, 0]);
});
