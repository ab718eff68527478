import {
  Animation,
  Color,
  environmentKey,
  modifier,
  state,
  Transition,
  useEnvironment,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

test('a leaving view disappears at once when its container is removed', async () => {
  const [showsStack, showsChild] = [state(true), state(true)];
  const disappeared = vi.fn();
  const child = Color.red.onDisappear(disappeared);
  const stage = await stageOf(view(() => showsStack.value && VStack(showsChild.value && child))());
  withAnimation(Animation.linear({ duration: 1 }), () => {
    showsChild.value = false;
  });
  await stage.advance(0.25);
  expect(disappeared).not.toHaveBeenCalled();
  showsStack.value = false;
  await stage.advance(0);
  expect(disappeared).toHaveBeenCalledTimes(1);
});

test('a leaving view disappears when its stage is disposed', async () => {
  const shows = state(true);
  const disappeared = vi.fn();
  const stage = await stageOf(view(() => VStack(shows.value && Color.red.onDisappear(disappeared)))());
  withAnimation(Animation.linear({ duration: 1 }), () => {
    shows.value = false;
  });
  await stage.advance(0.25);
  expect(disappeared).not.toHaveBeenCalled();
  stage.dispose();
  expect(disappeared).toHaveBeenCalledTimes(1);
});

test("a transition's body follows the environment", async () => {
  const opacityKey = environmentKey(1);
  const opacity = state(1);
  const Dimmed = modifier((content) => content.opacity(useEnvironment(opacityKey)));
  const stack = VStack(Color.black.transition(Transition((content) => content.modifier(Dimmed()))));
  const stage = await stageOf(view(() => stack.environment(opacityKey, opacity.value))());
  expect(pixelAt(stage.pixels(), 50, 50)[3]).toBe(255);
  opacity.value = 0.2;
  expect(pixelAt(stage.pixels(), 50, 50)[3]).toBe(51);
});
