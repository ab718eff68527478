import {
  Animation,
  Circle,
  Color,
  type Content,
  Glass,
  GlassEffectContainer,
  HStack,
  If,
  type Namespace,
  type Pixels,
  Rectangle,
  state,
  useNamespace,
  type View,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { expect, test } from 'vitest';
import { difference, pixelAt, stageOf } from '../support/stages.js';

const pane = (width: number, height = 40) => Color.clear.frame({ width, height });
const isGlass = (pixels: Pixels, x: number, y: number) => pixelAt(pixels, x, y)[0] > 50;
/** The first and last column of glass in a row. */
const extent = (pixels: Pixels, y: number) => {
  const columns = Array.from({ length: pixels.width }, (_, x) => x).filter((x) => isGlass(pixels, x, y));
  return [columns[0], columns.at(-1) as number];
};
const onBlack = (content: View) => stageOf(content, { width: 200, height: 100, background: Color.black });

async function toggled(body: (isOn: boolean, namespace: Namespace) => Content) {
  const isOn = state(false);
  const stage = await onBlack(view(() => GlassEffectContainer({ spacing: 8 }, body(isOn.value, useNamespace())))());
  const toggle = () =>
    withAnimation(Animation.linear({ duration: 1 }), () => {
      isOn.value = !isOn.value;
    });
  return { stage, toggle };
}

test('glass blurs and brightens what lies behind it, inside its shape only, and has a lit rim', async () => {
  const halves = HStack({ spacing: 0 }, Color.black, Color({ white: 0.6 }));
  const pixels = (await onBlack(ZStack(halves, pane(120, 60).glassEffect()))).pixels();
  const red = (x: number, y: number) => pixelAt(pixels, x, y)[0];
  expect([red(99, 10), red(100, 10), red(42, 22)]).toEqual([0, 153, 0]);
  expect(Math.abs(red(99, 50) - red(100, 50))).toBeLessThan(12);
  // 5% brighter, under white at 0.32.
  expect(red(60, 50)).toBeCloseTo(0.68 * 13 + 0.32 * 255, -0.6);
  expect(red(135, 50)).toBeCloseTo(0.68 * 166 + 0.32 * 255, -0.6);
  expect(red(70, 20)).toBeGreaterThan(red(70, 26) + 30);
});

test('glass takes a tint and any shape', async () => {
  const pixels = (
    await onBlack(pane(60, 60).glassEffect(Glass.regular.tint(Color('#f00')), { in: Rectangle() }))
  ).pixels();
  const [red, green] = pixelAt(pixels, 74, 24);
  expect([red > 190, green < 20]).toEqual([true, true]);
});

test.each([
  [18, true],
  [22, false],
])('with a spacing of 20, shapes %i apart are joined: %s', async (spacing, isJoined) => {
  const stage = await onBlack(
    GlassEffectContainer({ spacing: 20 }, HStack({ spacing }, pane(40).glassEffect(), pane(40).glassEffect())),
  );
  expect(isGlass(stage.pixels(), 100, 50)).toBe(isJoined);
  expect(isGlass(stage.pixels(), 100, 34)).toBe(false);
});

test('shapes well beyond the spacing keep their own outlines', async () => {
  const row = HStack({ spacing: 16 }, pane(40).glassEffect(), pane(40).glassEffect());
  const [contained, free] = [await onBlack(GlassEffectContainer({ spacing: 12 }, row)), await onBlack(row)];
  expect(difference(contained.pixels(), free.pixels()).largest).toBeLessThan(2);
});

test('glass in a container follows its view’s own animation, and repaints only round itself', async () => {
  const { stage, toggle } = await toggled((isOn) =>
    pane(40)
      .glassEffect()
      .offset({ x: isOn ? 60 : 0 }),
  );
  toggle();
  await stage.advance(0.45);
  await stage.advance(0.05);
  expect(stage.stats.bodies).toBe(0);
  expect(stage.stats.paintedPixels).toBeLessThan(52 * 48);
  expect(extent(stage.pixels(), 50)[0]).toBeCloseTo(110, -0.4);
});

test('views of one id morph, frame and shape', async () => {
  const { stage, toggle } = await toggled((isOn, namespace) =>
    If(
      isOn,
      () =>
        pane(80, 80)
          .glassEffect(Glass.regular, { in: Rectangle() })
          .glassEffectID('a', { in: namespace })
          .offset({ x: 40 }),
      () => pane(40).glassEffect(Glass.regular, { in: Circle() }).glassEffectID('a', { in: namespace }),
    ),
  );
  const before = stage.pixels();
  toggle();
  expect(difference(stage.pixels(), before).largest).toBe(0);
  await stage.advance(0.5);
  const pixels = stage.pixels();
  // Half way it is 60 across and centred on 120. On the diagonal a circle ends 21 out, and a square 30.
  expect(extent(pixels, 50).map((x) => Math.round(x / 2) * 2)).toEqual([90, 150]);
  expect([isGlass(pixels, 120 + 22, 50 + 22), isGlass(pixels, 120 + 28, 50 + 28)]).toEqual([true, false]);
});

test('a new id buds from its nearest neighbour, and goes back into it', async () => {
  const { stage, toggle } = await toggled((isOn, namespace) => {
    const at = (x: number) =>
      pane(30, 30)
        .glassEffect()
        .accessibilityIdentifier(`${x}`)
        .glassEffectID(x, { in: namespace })
        .position({ x, y: 50 });
    return ZStack(at(20), at(100), isOn && at(170));
  });
  const before = stage.pixels();
  toggle();
  expect(difference(stage.pixels(), before, 80).over).toBe(0);
  await stage.advance(0.5);
  expect([isGlass(stage.pixels(), 135, 50), isGlass(stage.pixels(), 170, 50), stage.frameOf('170').x]).toEqual([
    true,
    false,
    // Half way from 18 wide inside its neighbour at 100 to 30 wide at 170.
    135 - 12,
  ]);
  await stage.advance(0.5);
  expect([isGlass(stage.pixels(), 135, 50), isGlass(stage.pixels(), 170, 50)]).toEqual([false, true]);
  toggle();
  await stage.advance(0.5);
  expect(isGlass(stage.pixels(), 135, 50)).toBe(true);
  await stage.advance(0.5);
  expect([difference(stage.pixels(), before).largest, stage.isIdle]).toEqual([0, true]);
});

test('a glass id and a matched geometry id of the same name work side by side', async () => {
  const { stage, toggle } = await toggled((isOn, namespace) => {
    const at = (x: number) => () => [
      pane(30, 30).glassEffect().glassEffectID('a', { in: namespace }).position({ x, y: 30 }),
      Color.red
        .accessibilityIdentifier('dot')
        .matchedGeometryEffect({ id: 'a', in: namespace })
        .frame({ width: 10, height: 10 })
        .position({ x: 200 - x, y: 80 }),
    ];
    return If(isOn, at(160), at(40));
  });
  toggle();
  await stage.advance(0.25);
  expect(stage.frameOf('dot')).toMatchObject({ x: 125, y: 75 });
  expect(extent(stage.pixels(), 30)[0]).toBeCloseTo(55, -0.4);
});
