import { Angle, Animation, Circle, Color, withAnimation } from 'kinetree';
import { AnimatableAngularGradient, AnimatableLinearGradient, AnimatableRadialGradient } from 'kinetree/effects';
import { describe, expect, it } from 'vitest';
import { expectColor } from '../support/figures.js';
import { seek } from '../support/gallery.js';
import { boxOf, stageOf } from '../support/stages.js';

const [red, green, blue] = ['#f00', '#0f0', '#00f'].map((css) => Color(css));
const centre = { x: 50, y: 50 };
const greys = { startColors: [Color.black, Color.black], endColors: [Color.white, Color.white] };

describe.each([
  ['linear', AnimatableLinearGradient],
  ['radial', (options) => AnimatableRadialGradient({ endRadius: 50, ...options })],
  ['angular', AnimatableAngularGradient],
])('a %s gradient', (_, gradient) => {
  it('blends in Oklab as its progress animates, and clamps it', async () => {
    const stage = await stageOf(gradient({ ...greys, progress: -1 }));
    withAnimation(Animation.linear({ duration: 3 }), () => stage.setView(gradient({ ...greys, progress: 2 })));
    // A lightness of 0.5 is 0.125 in linear light, which is 99 in sRGB.
    for (const [time, level] of [
      [0.9, 0],
      [1.5, 99],
      [2.1, 255],
    ]) {
      await seek(stage, time);
      expectColor(stage, centre, [level, level, level, 255]);
    }
  });

  it('cuts the longer list to the shorter', async () => {
    const longer = [green, blue, blue];
    expectColor(
      await stageOf(gradient({ startColors: [red], endColors: longer, progress: 1 })),
      { x: 90, y: 20 },
      [0, 255, 0],
    );
    expectColor(
      await stageOf(gradient({ startColors: longer, endColors: [red], progress: 0 })),
      { x: 90, y: 20 },
      [0, 255, 0],
    );
  });

  it('draws nothing for an empty list, and keeps its place', async () => {
    const stage = await stageOf(gradient({ ...greys, endColors: [], progress: 0 }).accessibilityIdentifier('empty'));
    expect(stage.pixels().data.some((level) => level > 0)).toBe(false);
    expect(boxOf(stage, 'empty')).toEqual([0, 0, 100, 100]);
  });

  it('fills a base shape behind a view', async () => {
    const stage = await stageOf(Color.clear.background(gradient({ ...greys, progress: 1, shape: Circle() })));
    expectColor(stage, centre, [255, 255, 255, 255]);
    expectColor(stage, { x: 5, y: 5 }, [0, 0, 0, 0]);
  });
});

const pair = { startColors: [red, red, blue, blue], endColors: [red, red, red, red], progress: 0 };

it.each([
  ['points', AnimatableLinearGradient({ ...pair, startPoint: 'bottom', endPoint: 'top' }), [10, 90], [90, 10]],
  [
    'radii',
    AnimatableRadialGradient({ ...pair, center: 'topLeading', startRadius: 60, endRadius: 70 }),
    [58, 0],
    [50, 50],
  ],
  ['angle', AnimatableAngularGradient({ ...pair, angle: Angle.degrees(180) }), [10, 45], [10, 55]],
  [
    'start and end',
    AnimatableAngularGradient({
      ...pair,
      center: 'topLeading',
      startAngle: Angle.degrees(40),
      endAngle: Angle.degrees(50),
    }),
    [60, 45],
    [45, 60],
  ],
])('runs from first to last colour by its %s', async (_, gradient, first, last) => {
  const stage = await stageOf(gradient);
  expectColor(stage, { x: first[0], y: first[1] }, [255, 0, 0]);
  expectColor(stage, { x: last[0], y: last[1] }, [0, 0, 255]);
});
