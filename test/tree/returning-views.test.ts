import { Animation, Color, environmentKey, state, useEnvironment, VStack, view, withAnimation } from 'kinetree';
import { expect, test, vi } from 'vitest';
import { stageOf } from '../support/stages.js';

test('a view that comes back during its exit takes up the environment that changed while it was leaving', async () => {
  const widthKey = environmentKey(0);
  const [shows, width] = [state(true), state(10)];
  const appeared = vi.fn();
  const reader = view(() =>
    Color.red
      .frame({ width: useEnvironment(widthKey) })
      .accessibilityIdentifier('reader')
      .onAppear(appeared),
  )();
  const stage = await stageOf(view(() => VStack(shows.value && reader).environment(widthKey, width.value))());
  const show = (isShown: boolean) =>
    withAnimation(Animation.linear({ duration: 1 }), () => {
      shows.value = isShown;
    });
  show(false);
  await stage.advance(0.25);
  width.value = 30;
  await stage.advance(0.25);
  show(true);
  await stage.advance(2);
  expect(stage.frameOf('reader').width).toBe(30);
  // A view built afresh would have the new width too.
  expect(appeared).toHaveBeenCalledTimes(1);
});
