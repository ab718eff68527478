import {
  Animation,
  CGAffineTransform,
  CGRect,
  Circle,
  Color,
  EllipticalGradient,
  GeometryReader,
  Gradient,
  LinearGradient,
  MeshGradient,
  Path,
  Rectangle,
  shape,
  state,
  Text,
  UnevenRoundedRectangle,
  view,
  withAnimation,
} from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

const [black, white, red, blue] = ['#000', '#fff', '#f00', '#00f'].map(Color);
const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];
const pixelsOf = async (view, options?) => (await stageOf(view, options)).pixels();
const middleOf = async (view, options?) => pixelAt(await pixelsOf(view, options), 50, 50);

test('foregroundColor paints, inherits for null, and leaves a Text a Text', async () => {
  expect(await middleOf(Circle().foregroundColor(red))).toEqual(RED);
  expect(await middleOf(Circle().foregroundColor(null).foregroundColor(blue))).toEqual(BLUE);
  const [old, modern] = ['foregroundColor', 'foregroundStyle'].map((name) => Text('a', Text('b')[name](red).bold()));
  expect((await pixelsOf(old)).data).toEqual((await pixelsOf(modern)).data);
  expect(() => Circle().foregroundColor('red')).toThrow("foregroundColor: the style is 'red'");
});

test('further foreground styles stand for the lower levels', async () => {
  expect(await middleOf(Circle().fill('secondary').foregroundStyle(red, blue))).toEqual(BLUE);
  expect(await middleOf(Circle().fill('quaternary').foregroundStyle(white, blue, red))).toEqual(RED);
  expect(await middleOf(Circle().fill('secondary').foregroundStyle(red, 'primary').foregroundStyle(blue))).toEqual(
    BLUE,
  );
});

test('accentColor sets Color.accentColor and the default tint, which tint(null) goes back to', async () => {
  expect(await middleOf(Color.accentColor.opacity(0.2).accentColor(red))).toEqual([255, 0, 0, 51]);
  expect(await middleOf(Circle().fill('tint').tint(null).tint(blue).accentColor(null).accentColor(red))).toEqual(RED);
  expect(await middleOf(Color.accentColor.tint(red))).toEqual([0, 122, 255, 255]);
});

test('the system greys and backgrounds follow the scheme', async () => {
  expect(await middleOf(Color.systemGray5)).toEqual([229, 229, 234, 255]);
  expect(await middleOf(Color.systemGray5, { colorScheme: 'dark' })).toEqual([44, 44, 46, 255]);
  expect(await middleOf(Circle().fill('background'), { colorScheme: 'dark' })).toEqual([0, 0, 0, 255]);
  expect(Color.systemTeal).toBe(Color.teal);
});

test('colours take a white in any space, and mix in sRGB if asked', () => {
  expect(Color('sRGBLinear', { white: 0.2 }).resolve().green).toBeCloseTo(0.4845, 3);
  expect(black.mix(white, { by: 0.25, in: 'device' }).resolve().red).toBeCloseTo(0.25);
});

test('a Gradient serves any kind of gradient, and alone runs from top to bottom', async () => {
  const gradient = Gradient({ stops: [Gradient.Stop({ color: red, location: 0.2 }), { color: blue, location: 1 }] });
  const down = { startPoint: 'top', endPoint: 'bottom' } as const;
  const { data } = await pixelsOf(LinearGradient({ stops: gradient.stops, ...down }));
  expect((await pixelsOf(LinearGradient({ gradient, ...down }))).data).toEqual(data);
  expect((await pixelsOf(Rectangle().fill(gradient))).data).toEqual(data);
  expect(() => LinearGradient({ gradient, colors: [], ...down })).toThrow('colours are given beside a gradient');
});

test('a linear gradient of no length paints its last colour', async () => {
  const pixels = await pixelsOf(LinearGradient({ colors: [red, blue], startPoint: 'center', endPoint: 'center' }));
  expect([pixelAt(pixels, 2, 50), pixelAt(pixels, 97, 50)]).toEqual([BLUE, BLUE]);
});

test('an elliptical gradient is stretched with its frame, in a fill or a stroke, and animates', async () => {
  const end = state(0.5);
  const paint = () =>
    EllipticalGradient({ colors: [black, white], colorSpace: 'device', endRadiusFraction: end.value });
  const size = { width: 202, height: 102 };
  const greys = (pixels) =>
    [pixelAt(pixels, 151, 51)[0], pixelAt(pixels, 101, 76)[0]].map((grey) => Math.round(grey / 8));
  expect(greys(await pixelsOf(Path('M0 51H202').stroke(paint(), { lineWidth: 80 }), size))).toEqual([16, 16]);
  const stage = await stageOf(view(paint)(), size);
  expect(greys(stage.pixels())).toEqual([16, 16]);
  withAnimation(Animation.linear({ duration: 1 }), () => Object.assign(end, { value: 1.5 }));
  await stage.advance(0.5);
  expect(greys(stage.pixels())).toEqual([8, 8]);
});

test('CGAffineTransform gives plain data, and each step acts before those already there', () => {
  expect(CGAffineTransform({ rotationAngle: 0 })).toStrictEqual({ a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 });
  const moved = CGAffineTransform({ scaleX: 2, y: 3 }).translatedBy({ x: 1, y: 1 });
  expect(moved).toStrictEqual({ a: 2, b: 0, c: 0, d: 3, tx: 2, ty: 3 });
  expect(moved.concatenating(CGAffineTransform({ translationX: 1, y: 1 }))).toMatchObject({ tx: 3, ty: 4 });
  expect(moved.concatenating(moved.inverted()).isIdentity).toBe(true);
  expect(String(Path('M1 0').applying(CGAffineTransform.identity.rotated(Math.PI / 2)))).toBe('M0 1');
  expect(() => CGAffineTransform({ scaleX: 2 })).toThrow('CGAffineTransform: y is undefined');
});

test("CGRect gives a rectangle's middle, ends and insets", () => {
  const rect = CGRect({ origin: { x: 10, y: 20 }, size: { width: 100, height: -10 } });
  expect([rect.minX, rect.midX, rect.maxX, rect.minY, rect.midY, rect.maxY]).toEqual([10, 60, 110, 10, 15, 20]);
  expect(rect.insetBy({ dx: 5, dy: 50 }).offsetBy({ dx: 1 })).toStrictEqual({ x: 16, y: 15, width: 90, height: 0 });
  expect([rect.contains(rect.center), rect.intersects(CGRect.zero)]).toEqual([true, false]);
});

test("shapes and paths take SwiftUI's other overloads", () => {
  const rect = { x: 0, y: 0, width: 40, height: 20 };
  expect(String(Path(rect))).toBe('M0 0 L40 0 L40 20 L0 20 Z');
  expect(String(Path({ ellipseIn: rect }))).toBe(String(Path().addEllipse(rect)));
  expect(String(Path({ roundedRect: rect, cornerRadius: 4 }))).toBe(
    String(Path().addRoundedRect(rect, { cornerRadius: 4 })),
  );
  expect(String(UnevenRoundedRectangle({ cornerRadii: { topTrailing: 5 } }).path(rect))).toBe(
    String(UnevenRoundedRectangle({ topTrailingRadius: 5 }).path(rect)),
  );
  expect(Rectangle().size({ width: 10, height: 10, anchor: 'center' }).path(rect).boundingRect).toMatchObject({
    x: 15,
    y: 5,
  });
  expect(() => Circle().fill(red, { antialiased: false })).toThrow('a canvas always antialiases');
});

test('a miter limit of 0 bevels every corner, and an opaque drawing group is drawn on black', async () => {
  const corner = (style) => pixelsOf(Path('M20 80V20H80').stroke({ lineWidth: 20, ...style }));
  expect((await corner({ miterLimit: 0 })).data).toEqual((await corner({ lineJoin: 'bevel' })).data);
  expect(await middleOf(Color.clear.drawingGroup({ opaque: true }))).toEqual([0, 0, 0, 255]);
});

test("a shape's rectangle and a path's bounds have the helpers, and are still plain data", () => {
  const Dot = shape((rect) => Path({ ellipseIn: rect.insetBy({ dx: rect.midX - 5, dy: rect.maxY / 4 }) }));
  const bounds = Dot().path({ x: 0, y: 0, width: 40, height: 20 }).boundingRect;
  expect([bounds, bounds.maxX]).toStrictEqual([{ x: 15, y: 5, width: 10, height: 10 }, 25]);
});

test('a stroke without a paint is a shape, which can be filled, stroked, moved and clipped to', async () => {
  const ring = Rectangle().inset(20).stroke({ lineWidth: 20 });
  const inked = async (view) => {
    const pixels = (await stageOf(view)).pixels();
    return [9, 10, 20, 29, 50].map((x) => pixelAt(pixels, x, 50)[3] / 255);
  };
  for (const same of [ring, ring.fill(Color.red), Color.red.clipShape(ring)])
    expect(await inked(same)).toEqual([0, 1, 1, 1, 0]);
  expect(await inked(ring.stroke(Color.red, { lineWidth: 2, antialiased: true }))).toEqual([1, 1, 0, 1, 0]);
  for (const moved of [ring.offset({ x: 11 }), ring.offset({ x: 11 }).fill(Color.red)])
    expect(await inked(moved)).toEqual([0, 0, 0, 1, 0]);
});

test('a shape tells its size', () => {
  expect(Circle().sizeThatFits({ width: 30, height: null })).toEqual({ width: 30, height: 30 });
});

test('a program may still set a field of its own that has the name of a helper', () => {
  const bounds = Object.assign(Path('M0 0 L4 2').boundingRect, { center: 'mine' });
  expect(bounds).toStrictEqual({ x: 0, y: 0, width: 4, height: 2, center: 'mine' });
});

test("a geometry proxy's frames have the helpers too", async () => {
  const middles = [];
  const reader = GeometryReader((proxy) => {
    middles.push(proxy.frame('global').midX);
    return null;
  });
  await stageOf(reader.padding('leading', 20));
  expect(middles.at(-1)).toBe(60);
});

test('gradients of every kind follow the accent', async () => {
  const colors = Array(4).fill(Color.accentColor.opacity(0.2));
  const mesh = MeshGradient({
    width: 2,
    height: 2,
    points: ['topLeading', 'topTrailing', 'bottomLeading', 'bottomTrailing'],
    colors,
  });
  for (const paint of [mesh, EllipticalGradient({ gradient: Gradient({ colors }) }), colors[0].gradient]) {
    const pixels = (await stageOf(paint.accentColor(Color('#f00')))).pixels();
    expect(pixelAt(pixels, 50, 99).map((value) => Math.round(value / 51))).toEqual([5, 0, 0, 1]);
  }
});
