import { state, Transition, view, ZStack } from 'kinetree';
import { expect, test } from 'vitest';
import { animate, square } from '../support/animation.js';
import { boxOf, stageOf } from '../support/stages.js';

const { asymmetric, move, offset, opacity, scale } = Transition;
const [fromRight, toLeft, toTop] = ['trailing', 'leading', 'top'].map((edge) => move({ edge }));
const shifted = Transition((content, phase) => content.offset({ x: phase === 'identity' ? 0 : -40 }));

/** How far a view 40 square is from its place at 0.75 s, when it comes or goes at 0 s and turns round at 0.5 s. */
async function turnRound(transition, isShownFirst: boolean) {
  const isShown = state(isShownFirst);
  const stage = await stageOf(view(() => ZStack(isShown.value && square('a', 40).transition(transition)))());
  animate(isShown, !isShownFirst);
  await stage.advance(0.5);
  animate(isShown, isShownFirst);
  await stage.advance(0.25);
  const [x, y, width, height] = boxOf(stage, 'a');
  return [x + width / 2 - 50, y + height / 2 - 50];
}

// The entry has 10 points left to go, and the exit is a quarter of the way from there to its own end.
test.each([
  ['a slide', asymmetric({ insertion: fromRight, removal: toLeft }), [-2.5, 0]],
  ['a move on the other axis', asymmetric({ insertion: fromRight, removal: toTop }), [7.5, -10]],
  ['an offset', asymmetric({ insertion: fromRight, removal: offset({ x: -40 }) }), [-2.5, 0]],
  ['a custom offset', asymmetric({ insertion: fromRight, removal: shifted }), [-2.5, 0]],
  [
    'moves with fades',
    asymmetric({ insertion: fromRight.combined(opacity), removal: toLeft.combined(opacity) }),
    [-2.5, 0],
  ],
  ['a fade, which leaves the entry to run on', asymmetric({ insertion: fromRight, removal: opacity }), [10, 0]],
])('an entry from the right blends into %s', async (_, transition, expected) => {
  expect(await turnRound(transition, false)).toEqual(expected);
});

test('an exit blends into the way back', async () => {
  // The exit has gone 30 points, and the return takes a quarter of that off.
  expect(await turnRound(asymmetric({ insertion: fromRight, removal: toLeft }), true)).toEqual([-22.5, 0]);
});

test('a move that is inside a scale is a position of its own', async () => {
  const transition = asymmetric({ insertion: fromRight.combined(scale(1)), removal: toLeft });
  expect(await turnRound(transition, false)).toEqual([0, 0]);
});
