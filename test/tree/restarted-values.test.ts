import { Animation, Path, shape, state, view, withAnimation } from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

test('a list that changes its length in mid-animation shows its new values at once, and the stage rests', async () => {
  let drawn: number[] = [];
  const Bars = shape({ animatable: ['levels'] }, (_, props: { levels: number[] }) => {
    drawn = props.levels;
    return Path();
  });
  const levels = state([0, 0]);
  const stage = await stageOf(view(() => Bars({ levels: levels.value }))());
  withAnimation(Animation.linear({ duration: 1 }), () => {
    levels.value = [40, 80];
  });
  await stage.advance(0.25);
  expect(drawn).toEqual([10, 20]);
  levels.value = [1, 2, 3];
  await stage.advance(0.25);
  expect([drawn, stage.isIdle]).toEqual([[1, 2, 3], true]);
});
