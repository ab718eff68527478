import { Color, state, VStack, view } from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

const bar = (id: string, width: () => number) =>
  view(() => Color.red.frame({ width: width() }).accessibilityIdentifier(id))();

test('every view that reads a state follows it, however many there are', async () => {
  const width = state(10);
  const ids = ['a', 'b', 'c', 'd'];
  const stage = await stageOf(VStack(...ids.map((id) => bar(id, () => width.value))));
  for (const next of [20, 30]) {
    width.value = next;
    expect(ids.map((id) => stage.frameOf(id).width)).toEqual([next, next, next, next]);
  }
});

test('a view that once read a state does not cut off the view that reads it now', async () => {
  const [shared, own, isHandedOver] = [state(10), state(5), state(false)];
  const former = bar('former', () => (isHandedOver.value ? own.value : shared.value));
  const present = bar('present', () => (isHandedOver.value ? shared.value : 5));
  const stage = await stageOf(VStack(former, present));
  isHandedOver.value = true;
  await stage.advance(0);
  own.value = 7;
  await stage.advance(0);
  shared.value = 40;
  expect([stage.frameOf('former').width, stage.frameOf('present').width]).toEqual([7, 40]);
});
