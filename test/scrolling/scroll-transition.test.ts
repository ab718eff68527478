import { Animation, Color, ScrollTransitionConfiguration, ScrollView, UnitCurve } from 'kinetree';
import { expect, test } from 'vitest';
import { at } from '../input/drive.js';
import { stageOf } from '../support/stages.js';

const SHIFTS = { topLeading: -100, identity: 0, bottomTrailing: 100 };
const linear = ScrollTransitionConfiguration.interactive({ timingCurve: UnitCurve.linear });

/** A row of 40 that starts just below a viewport of 100, and shows its phase as an offset of ±100. */
async function rowStage(...style) {
  const row = Color.red
    .frame({ height: 40 })
    .accessibilityIdentifier('row')
    .scrollTransition(...style, (content, phase) => content.offset({ x: SHIFTS[phase] }));
  const stage = await stageOf(ScrollView(row.padding({ top: 100, bottom: 200 })));
  let position = 0;
  const shiftAt = (next) => {
    stage.scroll(at(50, 50), { y: next - position });
    position = next;
    return Math.round(stage.frameOf('row').x * 10) / 10 + 0;
  };
  return { stage, shiftAt };
}

test.each([
  // The Bézier curve (0.42, 0, 0.58, 1) is 0.129 at a quarter.
  ['eases in and out by default', [], [0, 10, 20, 40, 100, 120, 140], [100, 87.1, 50, 0, 0, -50, -100]],
  ['takes a curve', [linear], [10, 130], [75, -75]],
  ['takes a fraction as its threshold', [linear.threshold(0.5)], [10, 20, 130], [50, 0, -50]],
  ['can wait until the view is centred', [linear.threshold('centered')], [35, 70, 105], [50, 0, -50]],
  ['can be inset', [linear.threshold('visible', { inset: 10 })], [25, 50], [50, 0]],
  ['is separate for each end', [{ topLeading: 'identity', bottomTrailing: linear }], [10, 130], [75, 0]],
])('an interactive transition %s', async (_, style, positions, shifts) => {
  const { stage, shiftAt } = await rowStage(...style);
  await stage.advance(0);
  expect(positions.map(shiftAt)).toEqual(shifts);
  await stage.advance(0.01);
  expect(stage.stats).toMatchObject({ bodies: 0, measured: 0 });
});

test('an animated transition plays when the view crosses the threshold', async () => {
  const { stage, shiftAt } = await rowStage(ScrollTransitionConfiguration.animated(Animation.linear({ duration: 1 })));
  expect([shiftAt(39), shiftAt(40)]).toEqual([100, 100]);
  await stage.advance(0.25);
  expect(shiftAt(40)).toBe(75);
  await stage.advance(1);
  shiftAt(101);
  await stage.advance(0.5);
  expect(shiftAt(101)).toBe(-50);
});

test('an animated transition that jumps from one end to the other passes through identity', async () => {
  const { stage, shiftAt } = await rowStage(ScrollTransitionConfiguration.animated(Animation.linear({ duration: 1 })));
  expect(shiftAt(130)).toBe(100);
  await stage.advance(0.75);
  expect(shiftAt(130)).toBe(-50);
});

test('effects that change layout are refused', () => {
  expect(() => Color.red.scrollTransition((content) => content.padding())).toThrow(
    'must apply the same visual effects',
  );
});
