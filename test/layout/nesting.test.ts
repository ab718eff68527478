import { Circle, Color, HStack, Spacer, Text, VStack, ZStack } from 'kinetree';
import { describe, expect, test } from 'vitest';
import { stageOf } from '../support/stages.js';

const square = Color.red.frame({ width: 5, height: 5 });
const stack = (level) => (level % 2 ? HStack : VStack);
const onBaseline = (level, ...content) =>
  stack(level)({ alignment: level % 2 ? 'firstTextBaseline' : 'leading' }, ...content);

const SIBLINGS = {
  colours: Color.red,
  squares: square,
  spacers: Spacer(),
  circles: Circle(),
  texts: Text('two words'),
};

// Probing without a cache would take 3³⁰ measurements, and doubling at every other level 2¹⁵ times a level's cost.
describe.each([
  ['alone', 1500, (inner, beside, level) => stack(level)(inner, beside)],
  ['on baselines', 1500, (inner, beside, level) => onBaseline(level, inner, beside)],
  ['with ZStacks', 12_000, (inner, beside, level) => stack(level)(ZStack(inner, square), beside)],
  [
    'with frames',
    12_000,
    (inner, beside, level) => stack(level)(inner.frame({ maxWidth: Infinity, minHeight: 4 }).padding(1), beside),
  ],
])('30 alternating stacks %s', (_, most, wrap) => {
  test.each(Object.keys(SIBLINGS))(`take under ${most} measurements beside %s`, async (name) => {
    expect(await countFor((inner, level) => wrap(inner, SIBLINGS[name], level))).toBeLessThan(most);
  });
});

test.each(['colours', 'squares', 'spacers'])(
  '30 stacks with ZStacks, frames and baselines at once stay cheap beside %s',
  async (name) => {
    const wrap = (inner, level) =>
      onBaseline(
        level,
        level % 2 ? ZStack(inner, square).frame({ minWidth: 3 }) : inner.frame({ maxHeight: Infinity }),
        SIBLINGS[name],
      );
    expect(await countFor(wrap)).toBeLessThan(5000);
  },
);

async function countFor(wrap) {
  let root = Text('the core');
  for (let level = 0; level < 30; level++) root = wrap(root, level);
  const { measured } = (await stageOf(root, { width: 1500, height: 1100, scale: 0.25 })).stats;
  expect(measured).toBeGreaterThan(60);
  return measured;
}
