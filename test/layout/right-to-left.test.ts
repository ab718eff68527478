import {
  Angle,
  Canvas,
  Color,
  EnvironmentValues,
  GeometryReader,
  Grid,
  GridRow,
  geometryEffect,
  HStack,
  LinearGradient,
  layout,
  Path,
  Rectangle,
  Spacer,
  shape,
  state,
  Text,
  Transition,
  UnevenRoundedRectangle,
  useNamespace,
  VStack,
  view,
  ZStack,
} from 'kinetree';
import { expect, test, vi } from 'vitest';
import { animate, square } from '../support/animation.js';
import { boxOf, difference, stageOf } from '../support/stages.js';

const RIGHT_TO_LEFT = { layoutDirection: 'rightToLeft' };
const directed = (content, direction) => content.environment(EnvironmentValues.layoutDirection, direction);

const [red, blue] = [square('a', 20, Color.red), square('b', 10, Color.blue)];
const pair = HStack({ alignment: 'top', spacing: 4 }, red, blue);
const wedge = ({ width, height }) => Path(`M0 0 L${width} 0 L0 ${height} Z`);
const Corner = layout({
  sizeThatFits: () => ({ width: 80, height: 80 }),
  placeSubviews: (bounds, _, [child]) => child.place(bounds),
});
const skew = geometryEffect(() => ({ m21: 0.5, m31: 10 }));
const Matched = view(() => {
  const match = { id: 0, in: useNamespace(), properties: 'position', anchor: 'topLeading' };
  return HStack(red.matchedGeometryEffect(match), blue.matchedGeometryEffect({ ...match, isSource: false }));
});

function mirrored({ width, height, data }) {
  const pixels = new Uint32Array(data.slice().buffer);
  for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}

/** How many pixels of the right-to-left picture differ from the left-to-right one, and from its mirror image. */
async function compare(content) {
  const [usual, turned] = [(await stageOf(content)).pixels(), (await stageOf(content, RIGHT_TO_LEFT)).pixels()];
  const alphas = ({ data, ...size }) => ({ ...size, data: data.map((value, at) => (value * data[at | 3]) / 255) });
  const count = (other) => difference(alphas(turned), alphas(other), 64).over;
  return { fromUsual: count(usual), fromMirrored: count(mirrored(usual)) };
}

test.each([
  ['a stack', HStack(red, Spacer(), blue)],
  ['a grid', Grid({ alignment: 'leading' }, GridRow(red, blue), GridRow(blue))],
  ['a custom layout', Corner(red)],
  ['an alignment', ZStack({ alignment: 'topLeading' }, red, blue).frame({ width: 80, alignment: 'trailing' })],
  ['an overlay', red.overlay({ alignment: 'bottomTrailing' }, blue)],
  [
    'a guide',
    VStack(
      { alignment: 'leading' },
      red,
      blue.alignmentGuide('leading', () => -30),
    ),
  ],
  ['padding', red.padding('leading', 30)],
  ['a position', pair.position({ x: 21, y: 30 })],
  ['the position of a bare colour', Color.red.frame({ width: 20, height: 20 }).position({ x: 20, y: 30 })],
  ['an offset', pair.offset({ x: 20 })],
  ['the offset of a bare colour', Color.red.frame({ width: 20, height: 20 }).offset({ x: 20 })],
  ['a scale', pair.scaleEffect(1.5, { anchor: 'leading' })],
  ['a rotation', pair.rotationEffect(Angle.degrees(30), { anchor: 'topLeading' })],
  ['a rotation in space', pair.rotation3DEffect(Angle.degrees(40), { axis: { x: 1, y: 1 }, anchor: 'leading' })],
  ['a transform', pair.transformEffect({ a: 1, b: 0.3, c: 0.2, d: 1, tx: 10, ty: 0 })],
  ['a projection', pair.projectionEffect({ m13: 0.01, m31: 10 })],
  ['a geometry effect', pair.modifier(skew())],
  ['a shape', shape(wedge)()],
  ['a trimmed shape', Rectangle().inset(10).trim({ to: 0.4 }).stroke(Color.red, { lineWidth: 4 })],
  ['a clip', Color.red.clipShape(UnevenRoundedRectangle({ topLeadingRadius: 40 }))],
  ['the content of a GeometryReader', GeometryReader(() => red)],
  ['the anchor of a match', Matched()],
  [
    'a view that asks to be flipped',
    HStack(Text('F').frame({ width: 20 }), blue).flipsForRightToLeftLayoutDirection(true),
  ],
])('%s is mirrored', async (_, content) => {
  const { fromUsual, fromMirrored } = await compare(content);
  expect(fromUsual).toBeGreaterThan(40);
  expect(fromMirrored).toBeLessThan(4);
});

test.each([
  ['a Canvas', Canvas((context) => context.fillRect(0, 0, 30, 30))],
  ['a gradient', LinearGradient({ colors: [Color.black, Color.white], startPoint: 'leading', endPoint: 'trailing' })],
  ['a fixed shape', shape({ layoutDirectionBehavior: 'fixed' }, wedge)()],
  ['a left-to-right island', directed(pair, 'leftToRight')],
])('%s is not mirrored', async (_, content) => {
  const { fromUsual, fromMirrored } = await compare(content);
  expect(fromUsual).toBe(0);
  expect(fromMirrored).toBeGreaterThan(40);
});

test('an island moves whole, and a modifier outside the change keeps its side', async () => {
  const island = await stageOf(HStack(directed(pair, 'leftToRight'), Spacer()), RIGHT_TO_LEFT);
  expect([boxOf(island, 'a')[0], boxOf(island, 'b')[0]]).toEqual([66, 90]);
  const outside = await stageOf(directed(pair, 'rightToLeft').padding('leading', 66));
  expect([boxOf(outside, 'a')[0], boxOf(outside, 'b')[0]]).toEqual([80, 66]);
});

test('measured coordinates still run from the left', async () => {
  const onChange = vi.fn();
  await stageOf(
    HStack(
      red.onGeometryChange(
        (proxy) => proxy.frame('global').x,
        (x) => onChange(x),
      ),
      Spacer(),
    ),
    RIGHT_TO_LEFT,
  );
  expect(onChange.mock.calls).toEqual([[80]]);
});

test('a view slides in from the right', async () => {
  const isShown = state(false);
  const stage = await stageOf(view(() => ZStack(isShown.value && red.transition(Transition.slide)))(), RIGHT_TO_LEFT);
  animate(isShown, true);
  await stage.advance(0.25);
  expect(boxOf(stage, 'a')[0]).toBe(55);
});

test('views glide across when the direction changes, and are hit where they are shown', async () => {
  const [direction, onTap] = [state('leftToRight'), vi.fn()];
  const row = HStack(red.onTapGesture(onTap).offset({ x: 10 }), Spacer());
  const stage = await stageOf(view(() => directed(row, direction.value))());
  animate(direction, 'rightToLeft');
  await stage.advance(0.75);
  expect(boxOf(stage, 'a')[0]).toBe(55);
  stage.tap({ x: 56, y: 50 });
  expect(onTap).toHaveBeenCalledTimes(1);
});

test('a direction that is none is refused', async () => {
  expect(() => directed(red, 'rtl')).toThrow(/'rtl'.*'rightToLeft'/);
  await expect(stageOf(red, { layoutDirection: 'rtl' })).rejects.toThrow(/layoutDirection.*'rightToLeft'/);
});
