import {
  Animation,
  Color,
  Group,
  modifier,
  state,
  Text,
  Transition,
  TransitionPhase,
  textRenderer,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../../support/stages.js';

const linear = (duration) => Animation.linear({ duration });
const ink = (stage) => stage.pixels().data.reduce((sum, value, at) => sum + (at % 4 === 3 ? value : 0), 0);

async function switched(content) {
  const isOn = state(false);
  const stage = await stageOf(view(() => VStack(isOn.value && content).frame({ width: 100, height: 60 }))(), {
    width: 100,
    height: 60,
  });
  return { stage, isOn, toggle: (animation = linear(1)) => withAnimation(animation, () => isOn.toggle()) };
}

const fading = textRenderer({ animatable: ['part'] }, (layout, context, { part }) => {
  context.opacity = part;
  for (const line of layout) context.draw(line);
});
const partFor = (phase) => fading({ part: Number(TransitionPhase.isIdentity(phase)) });
const byRenderer = Transition((content, phase) => content.textRenderer(partFor(phase)));
const word = Text('Hill').font('title');

test.each([
  ['a text', word],
  ['texts further in', VStack(word, word).padding(1)],
  ['a member of a group', Group(word).padding(1)],
])("a transition's renderer draws %s in and out", async (_, content) => {
  const { stage, toggle } = await switched(content.transition(byRenderer));
  toggle();
  expect(ink(stage)).toBe(0);
  await stage.advance(0.25);
  const early = ink(stage);
  await stage.advance(1);
  const full = ink(stage);
  expect(early / full).toBeCloseTo(0.25, 1);
  toggle();
  await stage.advance(0.25);
  expect(ink(stage) / full).toBeCloseTo(0.75, 1);
  await stage.advance(1);
  expect([ink(stage), stage.isIdle]).toEqual([0, true]);
});

test('it takes a text that came without animation out, at its own pace, and turns round', async () => {
  const slow = Transition((content, phase) =>
    content.transaction(
      (change) => Object.assign(change, { animation: linear(2) }),
      (text) => text.textRenderer(partFor(phase)),
    ),
  );
  const { stage, toggle } = await switched(word.transition(slow));
  toggle(null);
  const full = ink(stage);
  toggle(linear(0.1));
  await stage.advance(1.5);
  expect(ink(stage) / full).toBeCloseTo(0.25, 1);
  toggle();
  await stage.advance(3);
  expect(ink(stage) / full).toBeCloseTo(1, 1);
});

test("a renderer inside the view wins over the transition's", async () => {
  const { stage, toggle } = await switched(word.textRenderer(fading({ part: 1 })).transition(byRenderer));
  toggle();
  expect(ink(stage)).toBeGreaterThan(0);
});

test('an animatable modifier in a transition runs on each frame, so a step in its body is not faded', async () => {
  const step = modifier({ animatable: ['part'] }, (content, { part }) => content.opacity(part < 0.5 ? 0 : 1));
  const { stage, toggle } = await switched(
    Color.red.transition(Transition.modifier({ active: step({ part: 0 }), identity: step({ part: 1 }) })),
  );
  toggle();
  await stage.advance(0.4);
  expect(pixelAt(stage.pixels(), 5, 5)[3]).toBe(0);
  await stage.advance(0.2);
  expect(pixelAt(stage.pixels(), 5, 5)[3]).toBe(255);
});
