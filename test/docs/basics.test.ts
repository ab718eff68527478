import { Angle, Color, Font, If, state, Text, useState, VStack, view } from 'kinetree';
import { expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

/** How often a child's body ran, and how many states it had, over one change of its parent. */
async function afterChange(build) {
  const isOn = state(false);
  const states = [];
  const define = () =>
    view(() => {
      states.push(useState(0));
      return Color.red;
    });
  const [A, B] = [define(), define()];
  const stage = await stageOf(view(() => VStack(build(isOn.value, A, B)))());
  isOn.value = true;
  await stage.advance(0);
  return { runs: states.length, identities: new Set(states).size };
}

const nested = (depth: number) => (depth === 0 ? 1 : [nested(depth - 1)]);

test.each([
  ['a view', () => Text('a').bold().padding(), 1],
  [
    'a colour, a font, an angle and a date',
    () => [Color({ white: 1 }), Font.body.bold(), Angle.degrees(1), new Date(0)],
    1,
  ],
  ['data 10 deep', () => nested(10), 1],
  ['data 13 deep', () => nested(13), 2],
  ['a function', () => () => {}, 2],
  ['a map', () => new Map(), 2],
])('a prop that is made anew and holds %s skips or runs the body as the page says', async (_, make, runs) => {
  expect(await afterChange((_isOn, A) => A({ prop: make() }))).toEqual({ runs, identities: 1 });
});

test.each([
  ['one kind with other props', (isOn, A) => (isOn ? A({ x: 1 }) : A({ x: 2 })), 1],
  ['two kinds', (isOn, A, B) => (isOn ? A() : B()), 2],
  ['one kind with another modifier', (isOn, A) => (isOn ? A() : A().padding()), 2],
  ['the branches of an If', (isOn, A) => If(isOn, A, A), 2],
  ['a changed id', (isOn, A) => A().id(isOn), 2],
])('identity is as the page says for %s', async (_, build, identities) => {
  expect((await afterChange(build)).identities).toBe(identities);
});
