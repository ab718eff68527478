import {
  Angle,
  AsyncImage,
  Button,
  CATransform3DConcat,
  CATransform3DIdentity,
  CATransform3DRotate,
  CATransform3DScale,
  CATransform3DTranslate,
  Canvas,
  CGAffineTransform,
  Color,
  ContentTransition,
  geometryEffect,
  Icon,
  layout,
  NavigationLink,
  NavigationStack,
  ProjectionTransform,
  ProposedViewSize,
  Rectangle,
  state,
  Text,
  Toggle,
  useClock,
  view,
} from 'kinetree';
import { Square } from 'lucide';
import { describe, expect, test } from 'vitest';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';

const RED = [255, 0, 0, 255];
const red = Color('#f00');
const size = { width: 100, height: 100 };
const pixelOf = async (content, x, y, options = {}) =>
  pixelAt((await stageOf(content, { ...size, ...options })).pixels(), x, y);

test.each([
  ['fill', Color.systemFill],
  ['separator', Color.separator],
  ['placeholder', Color.tertiaryLabel],
  ['link', Color.blue],
])('the style %s is a system colour in both schemes, whatever the foreground', async (name, color) => {
  for (const colorScheme of ['light', 'dark']) {
    const named = Rectangle().fill(name).foregroundStyle(red).accentColor(red);
    expect(await pixelOf(named, 5, 5, { colorScheme })).toEqual(await pixelOf(color, 5, 5, { colorScheme }));
  }
});

describe('a second trailing closure is the last argument', () => {
  const draw = (_, __, graphics) => graphics.draw(graphics.resolveSymbol({ id: 0 }), { at: { x: 50, y: 50 } });
  const symbol = red.frame({ width: 10, height: 10 }).tag(0);

  test.each([
    ['a view', () => Canvas(draw, symbol)],
    ['a function', () => Canvas(draw, () => symbol)],
    ['several, after options', () => Canvas({ opaque: true }, draw, false, Color.blue.tag(1), symbol)],
  ])('symbols as %s', async (_, make) => expect(await pixelOf(make(), 50, 50)).toEqual(RED));

  test('symbols are given once, and an index is none', () => {
    expect(() => Canvas({ symbols: symbol }, draw, symbol)).toThrow(/given twice/);
    expect([draw, draw].map(Canvas)).toHaveLength(2);
  });

  test('a placeholder', async () => {
    expect(
      await pixelOf(
        AsyncImage({ url: null }, (image) => image, red),
        50,
        50,
      ),
    ).toEqual(RED);
  });

  test("a link's label", async () => {
    const stage = await stageOf(NavigationStack(NavigationLink(red, Text('Go').accessibilityIdentifier('go'))), size);
    expect(pixelAt(stage.pixels(), 50, 90)).not.toEqual(RED);
    stage.tap({ x: 50, y: 50 });
    await stage.advance(2);
    expect(pixelAt(stage.pixels(), 50, 90)).toEqual(RED);
  });
});

test('a handler that sleeps wakes at the exact time, and never once its view has gone', async () => {
  const times = [];
  const isShown = state(true);
  const Sleeper = view(() => {
    const clock = useClock();
    const run = async () => {
      for (;;) {
        await clock.sleep(0.25);
        times.push(clock.time);
      }
    };
    return red.onTapGesture(() => void run());
  });
  const stage = await stageOf(view(() => isShown.value && Sleeper())(), size);
  stage.tap({ x: 50, y: 50 });
  await stage.advance(0.8);
  isShown.value = false;
  await stage.advance(5);
  expect(times).toEqual([0.25, 0.5, 0.75]);
});

test.each([
  ['automatic', [false, true, true]],
  [{ roundedRectangle: { radius: 0 } }, [true, true, true]],
  ['capsule', [false, false, true]],
  ['circle', [false, false, false]],
])('a button and a toggle take the border shape %o', async (shape, expected) => {
  // The bezel is 100 × 60, from y = 20.
  const label = Color.clear.frame({ width: 76, height: 46 });
  const button = Button(() => {}, label).buttonStyle('borderedProminent');
  for (const control of [button, Toggle({ isOn: state(true) }, label).toggleStyle('button')]) {
    const pixels = (await stageOf(control.buttonBorderShape(shape), size)).pixels();
    const places = [
      [0, 20],
      [5, 25],
      [5, 50],
    ];
    expect(places.map(([x, y]) => pixelAt(pixels, x, y)[3] > 0)).toEqual(expected);
  }
  expect(() => button.buttonBorderShape({ radius: 2 })).toThrow(/buttonBorderShape.*roundedRectangle: \{ radius/);
});

test("an effect's name may say how it treats layers", async () => {
  const shown = async (name) => {
    const stage = await stageOf(Icon(Square).symbolEffect(name), size);
    await stage.advance(0.2);
    return stage.pixels().data.join();
  };
  expect(await shown('bounce.down.byLayer')).toBe(await shown('bounce.down'));
  expect(await shown('bounce.wholeSymbol.down')).toBe(await shown('bounce.down'));
  expect(ContentTransition.symbolEffect('replace.downUp.byLayer')).toEqual(ContentTransition.symbolEffect());
  expect(() => Icon(Square).symbolEffect('byLayer')).toThrow(/the effect is 'byLayer'/);
});

test('ProposedViewSize makes proposals', async () => {
  const sizes = [];
  const Probe = layout({
    sizeThatFits: () => size,
    placeSubviews(bounds, _, [child]) {
      sizes.push(
        ...['unspecified', 'zero', 'infinity'].map((name) => child.sizeThatFits(ProposedViewSize[name]).width),
      );
      child.place(bounds, { proposal: ProposedViewSize({ width: 30 }) });
    },
  });
  const stage = await stageOf(Probe(red.accessibilityIdentifier('child')), size);
  expect(sizes.slice(0, 3)).toEqual([10, 0, Infinity]);
  expect(boxOf(stage, 'child')).toEqual([0, 0, 30, 10]);
});

describe('3D transforms', () => {
  test('each step acts before those already there', () => {
    const moved = CATransform3DTranslate(CATransform3DIdentity, 1, 2, 3);
    const scaled = CATransform3DScale(CATransform3DIdentity, 2, 3, 4);
    expect(CATransform3DTranslate(scaled, 1, 2, 3)).toMatchObject({ m11: 2, m41: 2, m42: 6, m43: 12 });
    expect(CATransform3DConcat(scaled, moved)).toMatchObject({ m11: 2, m41: 1, m42: 2, m43: 3 });
    expect(CATransform3DRotate(moved, 1, 0, 0, 0)).toEqual(moved);
    expect(() => CATransform3DScale(moved, 1, 1)).toThrow(/CATransform3DScale: z is undefined/);
    expect(() => ProjectionTransform({ m44: 1 })).toThrow(/m11 to m44/);
  });

  test('a projection is concatenated and inverted', () => {
    const double = ProjectionTransform({ m11: 2 });
    expect(double.concatenating({ m31: 5 })).toMatchObject({ m11: 2, m31: 5 });
    expect(double.concatenating(double.inverted()).isIdentity).toBe(true);
    expect([double.isIdentity, double.isAffine, ProjectionTransform({ m13: 1 }).isAffine]).toEqual([
      false,
      true,
      false,
    ]);
  });

  test.each([
    { x: 0, y: 1, z: 0 },
    { x: 1, y: 2, z: 3 },
  ])('a turn about %o, in perspective, lands where rotation3DEffect does', async (axis) => {
    const turn = geometryEffect(() => {
      const turned = CATransform3DRotate({ ...CATransform3DIdentity, m34: -1 / 40 }, 1, axis.x, axis.y, axis.z);
      return ProjectionTransform(CATransform3DTranslate(turned, -20, -10, 0)).concatenating(
        CGAffineTransform({ translationX: 20, y: 10 }),
      );
    });
    const card = red.frame({ width: 40, height: 20 }).accessibilityIdentifier('card');
    const expected = boxOf(await stageOf(card.rotation3DEffect(Angle.radians(1), { axis }), size), 'card');
    expect(boxOf(await stageOf(card.modifier(turn()), size), 'card')).toEqual(
      expected.map((part) => expect.closeTo(part)),
    );
  });
});
