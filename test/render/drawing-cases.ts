import {
  Angle,
  AngularGradient,
  Canvas,
  Capsule,
  Circle,
  Color,
  Ellipse,
  EllipticalGradient,
  GraphicsContext,
  HStack,
  Icon,
  LinearGradient,
  Material,
  MeshGradient,
  Path,
  RadialGradient,
  Rectangle,
  RoundedRectangle,
  ShadowStyle,
  type ShapeStyle,
  shape,
  Text,
  UnevenRoundedRectangle,
  type View,
  ZStack,
} from 'kinetree';
import { Heart } from 'lucide';

/** A picture, and the same picture with its feature left out. It runs in Node and in a page. */
export type DrawingCase = (isOn: boolean) => View;

export const CASE_SIZE = { width: 80, height: 64 };

const colors = [Color.red, Color.yellow, Color.blue];
const box = (view: View) => view.frame({ width: 60, height: 44 });
const small = (view: View) => view.frame({ width: 40, height: 32 });
const degrees = Angle.degrees;

const STAR = 'M30 0 L44 44 L6 17 L54 17 L16 44 Z';
const Wedge = shape(({ width, height }) => {
  const center = { x: width / 2, y: height / 2 };
  return Path()
    .move(center)
    .addArc({ center, radius: height / 2, startAngle: degrees(30), endAngle: degrees(330), clockwise: false })
    .closeSubpath();
});

const stripes = HStack({ spacing: 0 }, Color.red, Color.yellow, Color.green, Color.blue);
const card = small(stripes.overlay({ alignment: 'topLeading' }, Color.black.frame({ width: 16, height: 8 })));
const disc = (color: Color, x: number) => Circle().fill(color).frame({ width: 34, height: 34 }).offset({ x });
const pair = ZStack(disc(Color.orange, -9), disc(Color.blue, 9));

const either =
  (on: View, off: View): DrawingCase =>
  (isOn) =>
    isOn ? on : off;
const effect = (view: View, apply: (view: View) => View) => either(apply(view), view);
const shaped = (on: View, off: View = Rectangle()) =>
  either(box(on).foregroundStyle(Color.blue), box(off).foregroundStyle(Color.blue));
const painted = (paint: ShapeStyle) => shaped(Rectangle().fill(paint));
const zigzag = (style: object) => Path('M6 38 L20 10 L38 34 L54 8').stroke({ lineWidth: 9, ...style });
const across = { startPoint: 'leading', endPoint: 'trailing' } as const;
const bar = RoundedRectangle({ cornerRadius: 4 }).inset(10);
const wheel = AngularGradient({ colors: [...colors, Color.red] });
const word = (paint: ShapeStyle) => Text('Wave').bold().foregroundStyle(paint).scaleEffect(1.6);

const mesh = (x: number) =>
  MeshGradient({
    width: 3,
    height: 3,
    points: [0, 1, 2, 3, 4, 5, 6, 7, 8].map((at) => (at === 4 ? [x, 0.4] : [(at % 3) / 2, Math.floor(at / 3) / 2])),
    colors: [...colors, Color.purple, Color.white, Color.mint, ...colors.toReversed()],
  });
const { Filter } = GraphicsContext;
const blobs = (...filters) =>
  Canvas((_, __, graphics) => {
    for (const filter of filters) graphics.addFilter(filter);
    graphics.drawLayer((layer) => {
      for (const x of [8, 41]) layer.fill(Path({ ellipseIn: { x, y: 16, width: 31, height: 31 } }), Color.indigo);
    });
  });
const heart = Icon(Heart).resizable().frame({ width: 48, height: 48 }).foregroundStyle(Color.pink);

export const DRAWING_CASES: Record<string, DrawingCase> = {
  rectangle: shaped(Rectangle(), Color.clear),
  'rounded-rectangle': shaped(RoundedRectangle({ cornerRadius: 14 })),
  'circular-corners': shaped(RoundedRectangle({ cornerRadius: 14, style: 'circular' })),
  'uneven-rounded-rectangle': shaped(UnevenRoundedRectangle({ topLeadingRadius: 22, bottomTrailingRadius: 12 })),
  capsule: shaped(Capsule()),
  circle: shaped(Circle(), Ellipse()),
  ellipse: shaped(Ellipse()),
  'custom-shape': shaped(Wedge(), Circle()),
  path: shaped(Path(STAR)),
  'even-odd': shaped(Path(STAR).fill({ eoFill: true }), Path(STAR)),
  trim: shaped(Circle().trim({ to: 0.7 }).stroke({ lineWidth: 6 }), Circle().stroke({ lineWidth: 6 })),
  inset: shaped(Capsule().inset(8), Capsule()),
  'shape-offset': shaped(bar.offset({ x: 12, y: -8 }), bar),
  'shape-scale': shaped(bar.scale({ x: 0.5, y: 2 }), bar),
  'shape-rotation': shaped(bar.rotation(degrees(30)), bar),
  'shape-size': shaped(Ellipse().size({ width: 30, height: 20 }), Ellipse()),
  'shape-transform': shaped(bar.transform({ a: 1, b: 0, c: -0.6, d: 1, tx: 13, ty: 0 }), bar),
  stroke: shaped(zigzag({}), zigzag({ lineWidth: 1 })),
  'round-caps-and-joins': shaped(zigzag({ lineCap: 'round', lineJoin: 'round' }), zigzag({})),
  'square-caps-and-bevels': shaped(zigzag({ lineCap: 'square', lineJoin: 'bevel' }), zigzag({})),
  dashes: shaped(
    Rectangle().stroke({ lineWidth: 4, dash: [10, 6], dashPhase: 2 }),
    Rectangle().stroke({ lineWidth: 4 }),
  ),
  'stroke-border': shaped(Capsule().strokeBorder({ lineWidth: 8 }), Capsule().stroke({ lineWidth: 8 })),
  border: effect(card, (view) => view.padding(6).border(Color.indigo, { width: 3 })),

  'color-gradient': painted(Color.blue.gradient),
  'linear-gradient': painted(LinearGradient({ colors: [Color('#f00'), Color('#00f')], ...across })),
  'device-gradient': either(
    box(LinearGradient({ colors: [Color('#f00'), Color('#00f')], ...across, colorSpace: 'device' })),
    box(LinearGradient({ colors: [Color('#f00'), Color('#00f')], ...across })),
  ),
  'radial-gradient': painted(RadialGradient({ colors, startRadius: 4, endRadius: 28 })),
  'angular-gradient': painted(wheel),
  'angular-span': painted(AngularGradient({ colors, startAngle: degrees(0), endAngle: degrees(180) })),
  'gradient-stroke': shaped(Circle().stroke(wheel, { lineWidth: 8 }), Circle().stroke({ lineWidth: 8 })),
  'gradient-text': either(word(LinearGradient({ colors, ...across })), word(Color.red)),
  'angular-text': either(word(wheel), word(Color.red)),
  material: either(
    stripes.overlay(box(Capsule().fill(Material.ultraThin))),
    stripes.overlay(box(Capsule().fill(Color('#f5f5f5').opacity(0.44)))),
  ),

  'rotation-effect': effect(card, (view) => view.rotationEffect(degrees(25))),
  'scale-effect': effect(card, (view) => view.scaleEffect(1.6)),
  mirror: effect(card, (view) => view.scaleEffect({ x: -1, y: 1 })),
  'transform-effect': effect(card, (view) => view.transformEffect({ a: 1, b: 0.3, c: 0, d: 1, tx: 0, ty: -6 })),
  'rotation-3d': either(
    card.rotation3DEffect(degrees(45), { axis: { y: 1 } }),
    card.rotation3DEffect(degrees(45), { axis: { y: 1 }, perspective: 0 }),
  ),
  'clip-shape': effect(box(stripes), (view) => view.clipShape(Ellipse())),
  clipped: effect(small(Circle().scale(1.4).fill(Color.blue)), (view) => view.clipped()),
  'corner-radius': effect(box(stripes), (view) => view.cornerRadius(14)),
  mask: effect(box(stripes), (view) =>
    view.mask(RadialGradient({ colors: [Color.black, Color.clear], startRadius: 8, endRadius: 24 })),
  ),
  opacity: effect(pair, (view) => view.opacity(0.5)),
  'compositing-group': either(pair.compositingGroup().opacity(0.5), pair.opacity(0.5)),
  'drawing-group': effect(pair, (view) => view.drawingGroup()),
  shadow: effect(pair, (view) => view.shadow({ radius: 3, y: 4 })),
  blur: effect(card, (view) => view.blur({ radius: 3 })),
  'wide-blur': either(card.blur({ radius: 8 }), card.blur({ radius: 6 })),
  'opaque-blur': either(card.blur({ radius: 3, opaque: true }), card.blur({ radius: 3 })),
  'blend-multiply': effect(pair, (view) => view.blendMode('multiply')),
  'blend-plus-darker': either(pair.blendMode('plusDarker'), pair.blendMode('multiply')),
  'blend-destination-out': effect(disc(Color.black, 8), (view) =>
    ZStack(card, view.blendMode('destinationOut')).compositingGroup(),
  ),
  'hue-rotation': effect(card, (view) => view.hueRotation(degrees(90))),
  saturation: effect(card, (view) => view.saturation(0.4)),
  brightness: effect(card, (view) => view.brightness(0.3)),
  contrast: effect(card, (view) => view.contrast(0.5)),
  grayscale: effect(card, (view) => view.grayscale(1)),
  'color-invert': effect(card, (view) => view.colorInvert()),
  'color-multiply': effect(card, (view) => view.colorMultiply(Color.cyan)),
  'group-hue-rotation': effect(pair.compositingGroup(), (view) => view.hueRotation(degrees(90))),
  'blend-soft-light': effect(box(Color.white), (view) => ZStack(stripes.brightness(-0.3), view.blendMode('softLight'))),
  'elliptical-gradient': either(box(EllipticalGradient({ colors })), box(RadialGradient({ colors, endRadius: 30 }))),
  'mesh-gradient': either(box(mesh(0.7)), box(mesh(0.4))),
  'mesh-text': either(word(mesh(0.7)), word(Color.red)),
  'inner-shadow': either(
    box(Capsule().fill(Color.yellow.shadow(ShadowStyle.inner({ radius: 3, y: 3 })))),
    box(Capsule().fill(Color.yellow)),
  ),
  'stroked-path': shaped(
    Path('M8 34C20 -10 40 60 52 10').strokedPath({ lineWidth: 12, lineCap: 'round' }).stroke({ lineWidth: 2 }),
  ),
  'graphics-filters': either(
    blobs(Filter.alphaThreshold({ min: 0.45, color: Color.indigo }), Filter.blur({ radius: 4 })),
    blobs(),
  ),
  'symbol-circle-fill': effect(heart, (view) => view.symbolVariant('circle.fill')),
  'symbol-slash': effect(heart, (view) => view.symbolVariant('slash')),
  canvas: either(
    box(
      Canvas((context, { width, height }) => {
        context.fillStyle = '#5856d6';
        for (let bar = 0; bar < 6; bar++) context.fillRect((bar * width) / 6, height - 9 * (bar + 1), 8, 99);
      }),
    ),
    Color.clear,
  ),
};
