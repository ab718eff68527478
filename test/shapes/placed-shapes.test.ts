import fc from 'fast-check';
import {
  Animation,
  Circle,
  Color,
  HStack,
  LinearGradient,
  Rectangle,
  state,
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
const look = fc.record({
  horizontal: axis('Width'),
  vertical: axis('Height'),
  alignment: fc.constantFrom('center', 'topLeading', 'bottomTrailing', 'leadingFirstTextBaseline' as const),
  point: fc.record({ x: length, y: length }),
  isRound: fc.boolean(),
});

test('a shape fused with its frame and its position or offset looks, measures and animates as the separate boxes do', async () => {
  const paint = LinearGradient({ colors: [Color.red, Color.blue], startPoint: 'top', endPoint: 'trailing' });
  const move = fc.constantFrom('position', 'offset', null);
  const property = fc.asyncProperty(look, look, move, fc.boolean(), async (from, to, how, isIdeal) => {
    const current = state(from);
    const staged = (separate: (shape: View) => View) => {
      const Subject = view(() => {
        const { horizontal, vertical, alignment, point, isRound } = current.value;
        const framed = separate((isRound ? Circle() : Rectangle()).fill(paint)).frame({
          ...horizontal,
          ...vertical,
          alignment,
        });
        const moved = (how ? framed[how](point) : framed).accessibilityIdentifier('a');
        return HStack(isIdeal ? moved.fixedSize() : moved, Color.green.frame({ minWidth: 10 }));
      });
      return createStage(Subject(), { width: 120, height: 90, scale: 2 });
    };
    const [fused, separate] = [await staged((shape) => shape), await staged((shape) => shape.zIndex(0))];
    withAnimation(Animation.linear({ duration: 1 }), () => {
      current.value = to;
    });
    for (const step of [0, 0.5, 0.5]) {
      await Promise.all([fused.advance(step), separate.advance(step)]);
      expect(boxOf(fused, 'a')).toEqual(boxOf(separate, 'a'));
      expect(difference(fused.pixels(), separate.pixels()).largest).toBeLessThanOrEqual(2);
    }
    fused.dispose();
    separate.dispose();
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});
