import { Color, DragGesture, TapGesture, VStack } from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

test.each([
  ['taps', TapGesture, 50],
  ['drags', DragGesture, 90],
] as const)('among nested high-priority %s, the outermost wins', async (_, make, x) => {
  const ended: string[] = [];
  const named = (name: string) => make().onEnded(() => ended.push(name));
  const inner = Color.red.highPriorityGesture(named('inner'));
  const middle = VStack(inner).highPriorityGesture(named('middle'));
  const stage = await stageOf(VStack(middle).highPriorityGesture(named('outer')));
  stage.pointer('down', { x: 50, y: 50 });
  stage.pointer('move', { x, y: 50 });
  stage.pointer('up', { x, y: 50 });
  expect(ended).toEqual(['outer']);
});
