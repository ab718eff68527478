import {
  Angle,
  AngularGradient,
  Circle,
  Color,
  HStack,
  LinearGradient,
  Material,
  modifier,
  Path,
  RadialGradient,
  Rectangle,
  RoundedRectangle,
  shape,
  state,
  Text,
  UnevenRoundedRectangle,
  type View,
  view,
  ZStack,
} from 'kinetree';
import { expect, test } from 'vitest';
import { animate, expectNear, square } from '../../support/animation.js';
import { boxOf, difference, pixelAt, stageOf } from '../../support/stages.js';

const tile = Color('#c84').frame({ width: 40, height: 40 });
const framed = (content: View) => content.frame({ width: 60, height: 60 });
const [RED, BLUE, BLACK, WHITE] = ['#f00', '#00f', '#000', '#fff'].map((css) => Color(css));
const across = (...colors: Color[]) => LinearGradient({ colors, startPoint: 'leading', endPoint: 'trailing' });

const Wedge = shape(
  { animatable: ['tip', 'turn'] },
  (rect, { tip, turn }: { tip: { x: number; y: number }; turn: Angle }) =>
    Path().move(tip).addLine({ x: rect.width, y: turn.degrees }).addLine({ x: 0, y: rect.height }).closeSubpath(),
);

test.each<[string, (p: number) => View]>([
  ['position', (p) => tile.position({ x: 20 + 40 * p, y: 50 })],
  ['a scale and its anchor', (p) => tile.scaleEffect(1 + p, { anchor: { x: p, y: 0 } })],
  ['a rotation', (p) => tile.rotationEffect(Angle.degrees(80 * p))],
  ['a 3D rotation', (p) => tile.rotation3DEffect(Angle.degrees(80 * p), { axis: { y: 1 } })],
  ['an affine transform', (p) => tile.transformEffect({ a: 1, b: p, c: 0, d: 1, tx: 8 * p, ty: 0 })],
  [
    'a trim',
    (p) =>
      framed(
        Circle()
          .trim({ from: p / 4, to: 0.3 + p / 2 })
          .stroke(RED, { lineWidth: 4 }),
      ),
  ],
  ['a stroke width', (p) => framed(Circle().stroke(RED, { lineWidth: 2 + 8 * p }))],
  ['a border stroke', (p) => framed(Circle().strokeBorder(RED, { lineWidth: 2 + 8 * p }))],
  ['a dash phase', (p) => framed(Rectangle().stroke(RED, { lineWidth: 4, dash: [9, 9], dashPhase: 8 * p }))],
  ['an inset', (p) => framed(Circle().inset(16 * p))],
  ['a corner radius', (p) => framed(RoundedRectangle({ cornerRadius: 24 * p }))],
  ['uneven corner radii', (p) => framed(UnevenRoundedRectangle({ topLeadingRadius: 24 * p }))],
  ['a clip’s corner radius', (p) => tile.cornerRadius(16 * p)],
  ['a shape in a changing frame', (p) => Circle().frame({ width: 20 + 40 * p })],
  ['a custom shape’s point and angle', (p) => framed(Wedge({ tip: { x: 40 * p, y: 0 }, turn: Angle.degrees(40 * p) }))],
  ['a colour’s opacity', (p) => framed(RED.opacity(p))],
  [
    'a gradient’s points',
    (p) => LinearGradient({ colors: [RED, BLUE], startPoint: { x: p, y: 0 }, endPoint: 'bottom' }),
  ],
  ['a gradient’s radii', (p) => RadialGradient({ colors: [RED, BLUE], startRadius: 10 * p, endRadius: 20 + 40 * p })],
  ['a gradient’s angle', (p) => AngularGradient({ colors: [RED, BLUE, RED], angle: Angle.degrees(90 * p) })],
  ['a shadow', (p) => tile.shadow({ color: BLACK.opacity(0.2 + 0.8 * p), radius: 8 * p, x: 8 * p, y: -8 * p })],
  ['a blur', (p) => tile.blur({ radius: 8 * p })],
  ['opacity', (p) => tile.opacity(p)],
  ['brightness', (p) => tile.brightness(p / 2)],
  ['contrast', (p) => tile.contrast(1 - p)],
  ['saturation', (p) => tile.saturation(1 - p)],
  ['grayscale', (p) => tile.grayscale(p)],
  ['a hue rotation', (p) => tile.hueRotation(Angle.degrees(180 * p))],
  ['a mask', (p) => tile.mask(Rectangle().frame({ width: 8 + 32 * p }))],
])('%s shows, a quarter of the way, what a still picture of that value does', async (_, make) => {
  const progress = state(0);
  const [stage, still] = [await stageOf(view(() => make(progress.value))()), await stageOf(make(0.25))];
  expect(difference(stage.pixels(), still.pixels()).largest).toBeGreaterThan(10);
  animate(progress, 1);
  await stage.advance(0.25);
  expect(difference(stage.pixels(), still.pixels()).largest).toBeLessThanOrEqual(2);
});

async function painted(first) {
  const paint = state(first);
  return { paint, stage: await stageOf(view(() => Rectangle().fill(paint.value))()) };
}

test.each([
  ['red to blue', RED, BLUE, [140, 83, 162, 255]],
  ['black to white', BLACK, WHITE, [99, 99, 99, 255]],
  ['clear red to blue', RED.opacity(0), BLUE, [0, 0, 255, 128]],
])('%s passes through premultiplied Oklab', async (_, from, to, expected) => {
  const { paint, stage } = await painted(from);
  animate(paint, to);
  await stage.advance(0.5);
  expectNear(pixelAt(stage.pixels(), 50, 50), expected, 2);
});

test('the colour of text animates', async () => {
  const color = state(BLACK);
  const stage = await stageOf(view(() => Text('I').scaleEffect(12).foregroundStyle(color.value))());
  animate(color, WHITE);
  await stage.advance(0.5);
  expectNear(pixelAt(stage.pixels(), 50, 50), [99, 99, 99, 255], 1);
});

test('gradients with unequal stops blend over the union of their locations', async () => {
  const { paint, stage } = await painted(across(BLACK, WHITE));
  animate(paint, across(BLACK, WHITE, BLACK));
  await stage.advance(0.5);
  // Oklab lightness: ⅜ at a quarter, ¾ in the middle, ⅝ at three quarters.
  expectNear(
    [25, 50, 75].map((x) => pixelAt(stage.pixels(), x, 50)[0]),
    [66, 174, 135],
    3,
  );
});

const PAINTS = {
  colour: Color.green,
  linear: across(RED, BLUE),
  'linear with more stops': LinearGradient({
    colors: [WHITE, RED, Color.yellow],
    startPoint: 'top',
    endPoint: 'bottom',
  }),
  'linear in sRGB': LinearGradient({
    colors: [RED, Color.green],
    startPoint: 'leading',
    endPoint: 'trailing',
    colorSpace: 'device',
  }),
  radial: RadialGradient({ colors: [WHITE, BLUE], endRadius: 60 }),
  angular: AngularGradient({ colors: [RED, Color.yellow, RED] }),
};

test.each(Object.keys(PAINTS))('a paint that is %s becomes any other without a jump', async (name) => {
  for (const target of Object.values(PAINTS)) {
    const paint = state(PAINTS[name]);
    const stage = await stageOf(view(() => Rectangle().fill(paint.value))(), { width: 24, height: 24 });
    let before = stage.pixels();
    animate(paint, target);
    expect(difference(before, stage.pixels()).largest).toBeLessThanOrEqual(3);
    for (const wait of [0.4999, 0.4997]) {
      await stage.advance(wait);
      before = stage.pixels();
      await stage.advance(0.0002);
      expect(difference(before, stage.pixels()).largest).toBeLessThanOrEqual(3);
    }
  }
});

test('a paint interrupted by one of each kind in turn never jumps', async () => {
  const { paint, stage } = await painted(BLACK);
  for (const target of [...Object.values(PAINTS), BLUE, PAINTS.linear]) {
    const before = stage.pixels();
    animate(paint, target);
    expect(difference(before, stage.pixels()).largest).toBeLessThanOrEqual(3);
    await stage.advance(0.3);
  }
});

test('a material’s blur fades out as it becomes a colour', async () => {
  const paint = state<Material | Color>(Material.thin);
  const stage = await stageOf(view(() => ZStack(square('a', 20), Rectangle().fill(paint.value)))(), {
    background: WHITE,
  });
  const before = stage.pixels();
  animate(paint, Color.clear);
  expect(difference(before, stage.pixels()).largest).toBeLessThanOrEqual(1);
});

test('a view’s animatable props may be numbers, angles, colours, points, and arrays and objects of those', async () => {
  const seen = [];
  const Probe = view({ animatable: ['count', 'turn', 'tint', 'nest'] }, (props) => {
    seen.push(props);
    return props.tint;
  });
  const p = state(0);
  const propsAt = (at: number) => ({
    count: 8 * at,
    turn: Angle.degrees(90 * at),
    tint: at ? WHITE : BLACK,
    nest: { points: [{ x: 4 * at, y: 2 }], depth: [[-2 * at]] },
    label: at,
  });
  const stage = await stageOf(view(() => Probe(propsAt(p.value)))());
  animate(p, 1);
  await stage.advance(0.5);
  expect(seen.at(-1)).toMatchObject({ count: 4, nest: { points: [{ x: 2, y: 2 }], depth: [[-1]] }, label: 1 });
  expect(seen.at(-1).turn.degrees).toBeCloseTo(45);
  expectNear(pixelAt(stage.pixels(), 50, 50), [99, 99, 99, 255], 1);
  await stage.advance(0.5);
  expect([seen.at(-1).tint === WHITE, stage.isIdle]).toEqual([true, true]);
});

test('a shape’s animatable props may be colours and arrays too', async () => {
  const seen = [];
  const Probe = shape({ animatable: ['tint', 'levels'] }, (_, props) => {
    seen.push(props);
    return Path();
  });
  const p = state(0);
  const stage = await stageOf(view(() => Probe({ tint: p.value ? WHITE : BLACK, levels: [p.value, 2] }))());
  animate(p, 1);
  await stage.advance(0.5);
  expect(seen.at(-1).levels).toEqual([0.5, 2]);
  expectNear(pixelAt((await stageOf(seen.at(-1).tint)).pixels(), 50, 50), [99, 99, 99, 255], 1);
});

test('an animatable modifier runs its body and layout on every frame', async () => {
  const squared = modifier({ animatable: ['root'] }, (content, { root }: { root: number }) =>
    content.frame({ width: root ** 2, height: 10 }),
  );
  const root = state(0);
  const stage = await stageOf(
    view(() => HStack({ spacing: 0 }, BLACK.modifier(squared({ root: root.value })), square('next')))(),
  );
  animate(root, 8);
  await stage.advance(0.5);
  expect(boxOf(stage, 'next')[0]).toBe(45 + 16 / 2);
  expect(stage.stats.measured).toBeGreaterThan(0);
});

test('an animatable array that changes its length changes at once', async () => {
  const Sum = view({ animatable: ['parts'] }, ({ parts }: { parts: number[] }) =>
    square(
      'a',
      parts.reduce((a, b) => a + b),
    ),
  );
  const parts = state([10]);
  const stage = await stageOf(view(() => Sum({ parts: parts.value }))());
  animate(parts, [10, 20]);
  await stage.advance(1);
  expect([boxOf(stage, 'a')[2], stage.isIdle]).toEqual([30, true]);
});

test('a prop that cannot be animated is an error that names it', async () => {
  const Named = view({ animatable: ['name'] }, ({ name }: { name: string }) => Text(name));
  await expect(stageOf(Named({ name: 'x' }))).rejects.toThrow(/at 'name' cannot be animated/);
});
