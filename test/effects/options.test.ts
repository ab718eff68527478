import { Angle, Animation, Circle, Color, state, Text } from 'kinetree';
import {
  AnimatableAngularGradient,
  AnimatableLinearGradient,
  AnimatableRadialGradient,
  ColorSplash,
  FillClear,
  FlowText,
  maskReveal,
  ScrimLoader,
  SkeletonBar,
  SkeletonCircle,
  SkeletonText,
  SplashShape,
  shimmer,
  skeleton,
} from 'kinetree/effects';
import { describe, expect, it } from 'vitest';

const blend = { startColors: [Color.red], endColors: [Color.blue], progress: 0 };

/** Each call, the options it needs, and a wrong value for each of its options. */
const CALLS = {
  FillClear: [FillClear, {}, { shape: Circle().fill(Color.red), style: 'red', lineWidth: 0, duration: -1 }],
  ScrimLoader: [
    ScrimLoader,
    {},
    {
      active: state(true),
      width: 0,
      height: '4',
      color: 'black',
      trackColor: 0,
      restOpacity: 2,
      pulseDuration: -1,
      rampDuration: 0,
      sweepDuration: 0,
      restDuration: Number.NaN,
    },
  ],
  shimmer: [
    shimmer,
    {},
    {
      active: 1,
      duration: 0,
      bandFraction: 0,
      bandWidth: Infinity,
      highlight: Color.red.gradient,
      base: '#fff',
      masked: 'yes',
    },
  ],
  skeleton: [
    skeleton,
    { loading: true },
    { loading: undefined, placeholder: SkeletonBar, animation: Animation.linear },
  ],
  SkeletonBar: [SkeletonBar, {}, { width: -1, height: -1, cornerRadius: -1, color: 'gray' }],
  SkeletonCircle: [SkeletonCircle, {}, { size: -1, color: null }],
  SkeletonText: [SkeletonText, {}, { lines: 1.5, lineHeight: 0, spacing: -1, lastLineFraction: 70, color: 'gray' }],
  maskReveal: [maskReveal, {}, { revealed: 0, animation: 1, bob: Number.NaN, bobAnimation: null }],
  ColorSplash: [ColorSplash, { color: Color.red }, { color: undefined, wipe: 45, animation: 0.5 }],
  SplashShape: [SplashShape, { progress: 0 }, { progress: undefined, wipe: 'left' }],
  FlowText: [(options) => FlowText('Flow', options), { picture: Color.red }, { picture: 'a.png', font: 45, speed: 0 }],
  AnimatableLinearGradient: [
    AnimatableLinearGradient,
    blend,
    {
      startColors: ['red'],
      endColors: undefined,
      progress: Number.NaN,
      shape: Circle,
      startPoint: 'left',
      endPoint: { x: 1 },
    },
  ],
  AnimatableRadialGradient: [
    AnimatableRadialGradient,
    { ...blend, endRadius: 1 },
    { center: 0.5, startRadius: '0', endRadius: undefined },
  ],
  AnimatableAngularGradient: [
    AnimatableAngularGradient,
    blend,
    { center: 'middle', angle: 90, startAngle: 0, endAngle: 360 },
  ],
};

describe.each(Object.entries(CALLS))('%s', (name, [call, needed, wrong]) => {
  it('names itself, the option and the remedy for each wrong value', () => {
    for (const [key, value] of Object.entries(wrong))
      expect(() => call({ ...needed, [key]: value })).toThrow(new RegExp(`^${name}: ${key} is .+\\. Pass .+`));
  });

  it('refuses an option it does not have', () => {
    expect(() => call({ ...needed, colour: Color.red })).toThrow(`${name}: there is no option 'colour'`);
  });
});

it('refuses options that contradict each other, and text that is no string', () => {
  expect(() => shimmer({ bandWidth: 200, bandFraction: 0.4 })).toThrow(
    'shimmer: bandFraction is 0.4 and bandWidth is 200',
  );
  expect(() => AnimatableAngularGradient({ ...blend, angle: Angle.zero, endAngle: Angle.zero })).toThrow(
    'AnimatableAngularGradient: angle is given beside',
  );
  expect(() => FlowText(Text('Flow'), { picture: Color.red })).toThrow('FlowText: the text is');
});
