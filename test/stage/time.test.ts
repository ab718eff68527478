import { Animation, Circle, Color, LinearGradient, Rectangle, useState, view, withAnimation, ZStack } from 'kinetree';
import { renderToPNG } from 'kinetree/node';
import { expect, test, vi } from 'vitest';
import { stageOf } from '../support/stages.js';

/** Timers interrupt springs and curves at times that fall on no frame. */
const Restless = view(() => {
  const step = useState(0);
  const isOut = step.value % 2 === 1;
  const next = (animation: Animation) => () =>
    withAnimation(animation, () => {
      step.value++;
    });
  return ZStack(
    LinearGradient({ colors: [Color.blue, isOut ? Color.red : Color.green], startPoint: 'top', endPoint: 'bottom' })
      .mask(Circle().scaleEffect(isOut ? 1 : 0.4))
      .opacity(isOut ? 1 : 0.5),
    Circle()
      .trim({ to: isOut ? 1 : 0.2 })
      .stroke(Color.orange, { lineWidth: 5 })
      .frame({ width: 40, height: 40 })
      .overlay(Color.black.frame({ width: 8, height: 8 }).shadow({ radius: 4 }))
      .clipShape(Rectangle())
      .offset({ x: isOut ? 25 : -25 }),
  )
    .onAppear(next(Animation.easeInOut({ duration: 0.9 })))
    .onTimer({ every: 0.37 }, next(Animation.bouncy()))
    .task(async ({ sleep }) => {
      await sleep(1.234);
      next(Animation.easeOut({ duration: 2 }))();
    });
});

test('one step of 2 s and 120 steps give the same bytes', async () => {
  const [leap, walk, early] = [await stageOf(Restless()), await stageOf(Restless()), await stageOf(Restless())];
  await leap.advance(2);
  await early.advance(1.99);
  for (let frame = 0; frame < 120; frame++) {
    await walk.advance(1 / 60);
    if (frame % 10 === 0) walk.pixels();
  }
  expect([leap.time, walk.time, leap.isIdle]).toEqual([2, 2, false]);
  const png = Buffer.from(await leap.toPNG());
  expect(png.equals(await walk.toPNG())).toBe(true);
  expect(png.equals(await renderToPNG(Restless(), { width: 100, height: 100, time: 2 }))).toBe(true);
  expect(png.equals(await early.toPNG())).toBe(false);
});

test('a day of a repeating animation is one step that runs no body', async () => {
  const Swinging = view(() => {
    const x = useState(0);
    return Color.red
      .frame({ width: 10, height: 10 })
      .accessibilityIdentifier('a')
      .offset({ x: x.value })
      .onAppear(() =>
        withAnimation(Animation.linear({ duration: 1 }).repeatForever(), () => {
          x.value = 40;
        }),
      );
  });
  const stage = await stageOf(Swinging());
  await stage.advance(86_400 + 1.25);
  expect(stage.frameOf('a').x).toBeCloseTo(45 + 30);
  expect(stage.stats).toMatchObject({ bodies: 0, measured: 0 });
});

test('a loop of captures lets the event loop turn, so that their memory is freed, even under fake timers', async () => {
  const stage = await stageOf(Restless());
  const turned = vi.fn();
  for (const capture of [() => stage.toPNG(), () => stage.pixels() && stage.advance(0.1)]) {
    setImmediate(turned);
    vi.useFakeTimers();
    await capture().finally(() => vi.useRealTimers());
  }
  expect(turned).toHaveBeenCalledTimes(2);
});
