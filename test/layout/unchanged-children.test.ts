import { Color, state, VStack, view } from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

test('a stack that is built again with the same children measures nothing', async () => {
  const opacity = state(1);
  const stage = await stageOf(view(() => VStack(Color.black.opacity(opacity.value), Color.blue))());
  opacity.value = 0.2;
  await stage.advance(0);
  expect(stage.stats).toMatchObject({ bodies: 1, measured: 0 });
  expect(pixelAt(stage.pixels(), 50, 10)[3]).toBe(51);
});
