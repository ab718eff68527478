import { Color, HStack, withAnimation, ZStack } from 'kinetree';
import {
  AnimatableAngularGradient,
  AnimatableLinearGradient,
  AnimatableRadialGradient,
  ColorSplash,
  FillClear,
  FlowText,
  maskReveal,
  ScrimLoader,
  shimmer,
  skeleton,
} from 'kinetree/effects';
import { expect, it } from 'vitest';
import { stageOf } from '../support/stages.js';

const blend = (isOn) => ({
  startColors: [Color.red, Color.blue],
  endColors: [Color.green, Color.black],
  progress: isOn ? 1 : 0,
});
const block = Color.gray.frame({ width: 100, height: 60 });

/** Each effect, and how far it may draw outside its frame: by half a line's width, or by its bob. */
const EFFECTS = [
  ['FillClear', () => FillClear(), 2],
  ['ScrimLoader', () => ScrimLoader({ pulseDuration: 1 }), 0],
  ['shimmer', () => block.modifier(shimmer({ bandWidth: 200 })), 0],
  ['shimmer without a mask', () => block.modifier(shimmer({ masked: false })), 0],
  ['skeleton', (isOn) => block.modifier(skeleton({ loading: !isOn })), 0],
  ['maskReveal', () => block.modifier(maskReveal()), 10],
  ['ColorSplash', (isOn) => ColorSplash({ color: isOn ? Color.red : Color.blue, wipe: 'circle' }), 0],
  ['FlowText', () => FlowText('Flow', { picture: HStack(Color.red, Color.blue) }), 0],
  ['AnimatableLinearGradient', (isOn) => AnimatableLinearGradient(blend(isOn)), 0],
  ['AnimatableRadialGradient', (isOn) => AnimatableRadialGradient({ ...blend(isOn), endRadius: 500 }), 0],
  ['AnimatableAngularGradient', (isOn) => AnimatableAngularGradient(blend(isOn)), 0],
];

/** Damage is rounded outwards, and has room for smoothed edges. */
const ROUNDING = 2;

it.each(EFFECTS)('%s repaints no more than its own bounds', async (_, effect, reach) => {
  const placed = (isOn) =>
    ZStack(Color.white, effect(isOn).accessibilityIdentifier('effect').frame({ width: 120, height: 80 }));
  const stage = await stageOf(placed(false), { width: 600, height: 600 });
  const { width, height } = stage.frameOf('effect');
  const painted = [];
  for (let frame = 0; frame < 100; frame++) {
    if (frame === 30) withAnimation(() => stage.setView(placed(true)));
    await stage.advance(1 / 30);
    painted.push(stage.stats.paintedPixels);
  }
  const margin = 2 * (reach + ROUNDING);
  expect(Math.max(...painted)).toBeGreaterThan(0);
  expect(Math.max(...painted)).toBeLessThanOrEqual((width + margin) * (height + margin));
});
