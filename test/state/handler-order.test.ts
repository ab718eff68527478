import { Color, state, VStack, view, withAnimation } from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

test('a handler that animates a change runs to its end, and so do its peers, before the handlers it causes', async () => {
  const log: string[] = [];
  const count = state(0);
  const first = Color.red.onAppear(() => {
    withAnimation(() => {
      count.value = 1;
    });
    log.push('first');
  });
  const second = Color.green.onAppear(() => log.push('second'));
  const follower = view(() => Color.blue.onChange(count.value, () => log.push('caused')))();
  await stageOf(VStack(first, second, follower));
  expect(log).toEqual(['first', 'second', 'caused']);
});
