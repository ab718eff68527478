import {
  Angle,
  Animation,
  Capsule,
  Circle,
  Color,
  Ellipse,
  HStack,
  RadialGradient,
  RoundedRectangle,
  state,
  UnevenRoundedRectangle,
  type View,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { expect, test } from 'vitest';
import { difference, pixelAt, stageOf } from '../support/stages.js';

const OVERSHOOTING: Record<string, (amount: number) => View> = {
  'a circle’s frame': (size) => Circle().stroke({ lineWidth: 4 }).frame({ width: size, height: size }),
  'a capsule’s frame': (size) => Capsule().strokeBorder({ lineWidth: 9 }).frame({ width: size, height: 30 }),
  'a corner radius': (cornerRadius) => RoundedRectangle({ cornerRadius }).cornerRadius(cornerRadius),
  'an uneven radius': (radius) => UnevenRoundedRectangle({ topLeadingRadius: radius }),
  'a shape’s size': (size) => Ellipse().size({ width: size, height: size }),
  'a line width': (lineWidth) => Circle().stroke({ lineWidth, dash: [4, 2] }),
  'a trim': (amount) =>
    Circle()
      .trim({ to: amount / 40 })
      .stroke(),
  'a gradient’s radii': (radius) =>
    RadialGradient({ colors: [Color.red, Color.blue], startRadius: radius / 2, endRadius: radius }),
  'a blur and a shadow': (amount) =>
    Circle()
      .blur({ radius: amount / 8 })
      .shadow({ radius: amount / 8 }),
  'a scale': (amount) =>
    Circle()
      .shadow({ radius: 2 })
      .mask(Capsule())
      .scaleEffect(amount / 40),
};

/** Values that would make a canvas throw, or leave its context broken for later drawing. */
export function testExtremes(backend: 'skia' | 'node-canvas'): void {
  const witness = Color('#0f0').frame({ width: 4, height: 4 });

  test.each(Object.keys(OVERSHOOTING))('a spring may take %s below zero', async (name) => {
    const amount = state(40);
    const scene = (value: number) => ZStack(OVERSHOOTING[name](value), witness);
    const stage = await stageOf(view(() => scene(amount.value))(), { backend });
    withAnimation(Animation.spring({ duration: 0.5, bounce: 0.7 }), () => {
      amount.value = 0;
    });
    for (let frame = 0; frame < 6; frame++) {
      await stage.advance(0.06);
      expect(pixelAt(stage.pixels(), 50, 50)).toEqual([0, 255, 0, 255]);
    }
    await stage.advance(20);
    expect(difference(stage.pixels(), (await stageOf(scene(0), { backend })).pixels()).largest).toBe(0);
  });

  test('a negative scale mirrors, shadows included', async () => {
    const card = (first: Color, second: Color, x: number) =>
      HStack({ spacing: 0 }, first, second)
        .frame({ width: 40, height: 40 })
        .compositingGroup()
        .shadow({ radius: 2, x });
    const mirrored = await stageOf(card(Color.red, Color.blue, 9).scaleEffect({ x: -1, y: 1 }), { backend });
    const expected = await stageOf(card(Color.blue, Color.red, -9), { backend });
    expect(difference(mirrored.pixels(), expected.pixels()).largest).toBeLessThanOrEqual(1);
  });

  test.each<[string, (view: View) => View]>([
    ['scaled to nothing', (view) => view.scaleEffect(0)],
    ['scaled to a line', (view) => view.scaleEffect({ x: 1, y: 0 }).rotationEffect(Angle.degrees(30))],
    ['scaled to nothing and blurred', (view) => view.scaleEffect(0).blur({ radius: 3 })],
    ['seen edge on', (view) => view.rotation3DEffect(Angle.degrees(90), { axis: { y: 1 } })],
  ])('a view %s draws nothing, and spoils nothing after it', async (_, flatten) => {
    const stage = await stageOf(ZStack(flatten(Circle().shadow({ radius: 3 })), witness), { backend });
    expect(difference(stage.pixels(), (await stageOf(witness, { backend })).pixels()).largest).toBe(0);
  });
}
