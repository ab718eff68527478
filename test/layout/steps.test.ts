import fc from 'fast-check';
import {
  Animation,
  Circle,
  Color,
  HStack,
  LinearGradient,
  Rectangle,
  state,
  Text,
  type View,
  view,
  withAnimation,
} from 'kinetree';
import { createStage } from 'kinetree/node';
import { expect, test } from 'vitest';
import { boxOf, difference } from '../support/stages.js';

const length = fc.integer({ min: 0, max: 240 }).map((quarters) => quarters / 4);
const axis = (name: 'Width' | 'Height') =>
  fc.oneof(
    length.map((value) => ({ [name.toLowerCase()]: value })),
    fc.record({ [`min${name}`]: length, [`ideal${name}`]: length, [`max${name}`]: length }, { requiredKeys: [] }),
  );
const point = fc.record({ x: length, y: length });
const alignment = fc.constantFrom('center', 'topLeading', 'bottomTrailing', 'leadingFirstTextBaseline');
const ARGUMENTS = {
  frame: fc
    .tuple(axis('Width'), axis('Height'), alignment)
    .map(([across, down, alignment]) => [{ ...across, ...down, alignment }]),
  padding: fc.tuple(
    fc.constantFrom('all', 'top', 'leading', 'vertical'),
    length.map((value) => value / 4 - 2),
  ),
  position: fc.tuple(point),
  offset: fc.tuple(point),
  fixedSize: fc.tuple(fc.record({ horizontal: fc.boolean(), vertical: fc.boolean() })),
  aspectRatio: fc.tuple(fc.constantFrom(null, 0.5, 2), fc.record({ contentMode: fc.constantFrom('fit', 'fill') })),
};
/** A modifier, with its arguments before and after a change. */
const step = fc.oneof(
  ...Object.entries(ARGUMENTS).map(([name, parts]) =>
    fc.tuple(parts, parts, fc.boolean()).map(([from, to, changes]) => ({ name, parts: [from, changes ? to : from] })),
  ),
);
const paint = LinearGradient({ colors: [Color.red, Color.blue], startPoint: 'top', endPoint: 'trailing' });
const SUBJECTS = {
  circle: () => Circle().fill(paint),
  'rectangle that becomes a circle': (phase) => (phase ? Circle() : Rectangle()).fill(paint),
  text: (phase) => Text(phase ? 'Two words' : 'One'),
  'colour with a guide': () => Color.red.alignmentGuide('firstTextBaseline', ({ height }) => height / 3),
};

test.each(Object.keys(SUBJECTS))(
  'a chain of steps on a %s measures, looks and animates as separate boxes do',
  async (name) => {
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 1, maxLength: 6 }),
      fc.boolean(),
      async (steps, isMirrored) => {
        const phase = state(0);
        const staged = (between: (inner: View) => View) => {
          const Subject = view(() => {
            const chain = steps.reduce(
              (inner, { name, parts }) => between(inner)[name](...parts[phase.value]),
              SUBJECTS[name](phase.value),
            );
            return HStack(
              { alignment: 'firstTextBaseline' },
              chain.accessibilityIdentifier('a'),
              Color.green.frame({ minWidth: 10, height: 9 }),
            );
          });
          return createStage(Subject(), {
            width: 120,
            height: 90,
            scale: 2,
            layoutDirection: isMirrored ? 'rightToLeft' : 'leftToRight',
          });
        };
        const [chained, separate] = [await staged((inner) => inner), await staged((inner) => inner.zIndex(0))];
        withAnimation(Animation.linear({ duration: 1 }), () => {
          phase.value = 1;
        });
        for (const seconds of [0, 0.5, 0.5]) {
          await Promise.all([chained.advance(seconds), separate.advance(seconds)]);
          expect(boxOf(chained, 'a')).toEqual(boxOf(separate, 'a'));
          expect(difference(chained.pixels(), separate.pixels()).largest).toBeLessThanOrEqual(2);
        }
        chained.dispose();
        separate.dispose();
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 50 });
  },
);

test('a chain is one box, and a new position measures nothing', async () => {
  const x = state(20);
  const Label = view(() => Text('a').padding(2).frame({ width: 30, height: 20 }).position({ x: x.value, y: 20 }));
  const measured = async (content: View) => {
    const stage = await createStage(content, { width: 100, height: 50 });
    const counts = [stage.stats.measured];
    x.value += 10;
    await stage.advance(0);
    counts.push(stage.stats.measured);
    stage.dispose();
    return counts;
  };
  const [bare] = await measured(Text('a'));
  expect(await measured(Label())).toEqual([bare + 1, 0]);
});
