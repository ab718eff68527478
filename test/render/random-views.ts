import { createCanvas } from '@napi-rs/canvas';
import {
  Angle,
  AngularGradient,
  Canvas,
  Capsule,
  Circle,
  Color,
  Ellipse,
  ForEach,
  GlassEffectContainer,
  geometryEffect,
  HStack,
  Image,
  LinearGradient,
  Material,
  Path,
  RadialGradient,
  Rectangle,
  RoundedRectangle,
  ScrollView,
  ShadowStyle,
  Text,
  Transition,
  type View,
  VStack,
  ZStack,
} from 'kinetree';
import { BLEND_MODES } from '../../src/render/blend-mode.js';

// Every view here is a function of one amount from 0 to 1, so that any edit is a change of a name or a number.

const pick = <Item>(items: readonly Item[], amount: number) => items[Math.floor(amount * 997) % items.length];
const hue = (amount: number) => Color({ hue: amount, saturation: 0.9, brightness: 0.8 });
const sized = (view: View, amount: number) => view.frame({ width: 12 + 30 * amount, height: 34 - 20 * amount });
const colors = (amount: number) => [hue(amount), Color.blue.opacity(0.5), Color.orange];

const picture = createCanvas(8, 8);
for (const [index, color] of ['#e33', '#3a38', '#33e'].entries()) {
  picture.getContext('2d').fillStyle = color;
  picture.getContext('2d').fillRect(2 * index, 2 * index, 4, 4);
}

export const LEAVES: Record<string, (amount: number) => View> = {
  color: (a) => sized(hue(a), a),
  circle: (a) => sized(Circle().fill(hue(a)), a),
  rounded: (a) => sized(RoundedRectangle({ cornerRadius: 12 * a }).fill(hue(a).gradient), a),
  ring: (a) => sized(Ellipse().trim({ to: a }).stroke(hue(a), { lineWidth: 6, lineCap: 'square' }), 0.5),
  spike: (a) => sized(Path('M0 0 L24 6 L0 12').stroke(hue(a), { lineWidth: 2 + 6 * a }), a),
  dashes: (a) => sized(Capsule().strokeBorder(hue(a), { lineWidth: 4, dash: [7, 5], dashPhase: 9 * a }), a),
  text: (a) =>
    Text(pick(['Wg', 'fjord', 'Å j\nQy'], a))
      .italic(a > 0.5)
      .foregroundStyle(hue(a)),
  image: (a) => sized(Image(picture).resizable(), a),
  linear: (a) => sized(LinearGradient({ colors: colors(a), startPoint: 'top', endPoint: { x: a, y: 1 } }), 0.6),
  radial: (a) => sized(RadialGradient({ colors: colors(a), endRadius: 5 + 20 * a }), 0.6),
  // It ends as it starts, since a hard seam through pixel centres may fall either way.
  angular: (a) => sized(AngularGradient({ colors: [...colors(a), hue(a)], angle: Angle.radians(6 * a) }), 0.6),
  material: (a) => sized(Capsule().fill(pick([Material.ultraThin, Material.thin], a)), a),
  canvas: (a) =>
    sized(
      Canvas((context) => context.fillRect(20 * a - 5, -5, 14, 99)),
      0.5,
    ),
};

const sway = geometryEffect({ animatable: ['amount'] }, ({ width }, { amount }: { amount: number }) => ({
  m12: 0.4 * Math.sin(9 * amount),
  m31: width * (amount - 0.5),
}));

export const EFFECTS: Record<string, (view: View, amount: number) => View> = {
  offset: (v, a) => v.offset({ x: 60 * a - 30, y: 20 * Math.sin(9 * a) }),
  padding: (v, a) => v.padding(10 * a),
  scale: (v, a) => v.scaleEffect({ x: 4 * a - 2, y: 0.5 + a }),
  rotation: (v, a) => v.rotationEffect(Angle.radians(6 * a), { anchor: { x: 0.3, y: 0.5 } }),
  rotation3D: (v, a) => v.rotation3DEffect(Angle.radians(2 * a - 1), { axis: { x: a, y: 1 } }),
  transform: (v, a) => v.transformEffect({ a: 1, b: 0, c: a - 0.5, d: 1, tx: 5 * a, ty: 0 }),
  projection: (v, a) => v.projectionEffect({ m13: 0.01 * a - 0.004, m21: a - 0.5, m32: 6 * a }),
  geometryEffect: (v, a) => v.modifier(sway({ amount: a })),
  visualEffect: (v, a) =>
    v.visualEffect((content, { size }) => content.offset({ x: size.width * a }).blur({ radius: a })),
  geometryGroup: (v) => v.geometryGroup(),
  clipShape: (v, a) => v.clipShape(Ellipse().inset(4 * a)),
  clipped: (v) => v.clipped(),
  cornerRadius: (v, a) => v.cornerRadius(14 * a),
  mask: (v, a) =>
    v.mask(
      Circle()
        .scale(1.4)
        .offset({ x: 20 * a - 10 })
        .opacity(0.8),
    ),
  masking: (v, a) => sized(hue(a), 0.7).mask(v),
  opacity: (v, a) => v.opacity(1.4 * a - 0.1),
  shadow: (v, a) => v.shadow({ color: Color.black, radius: 8 * a, x: 14 - 20 * a, y: 6 }),
  paintShadows: (v, a) =>
    v.foregroundStyle(
      hue(a)
        .shadow(ShadowStyle.drop({ radius: 4 * a, x: 12 - 20 * a }))
        .shadow(ShadowStyle.inner({ radius: 3 * a, y: 2 })),
    ),
  blur: (v, a) => v.blur({ radius: 8 * a }),
  opaqueBlur: (v, a) => v.blur({ radius: 8 * a, opaque: true }),
  compositingGroup: (v) => v.compositingGroup(),
  drawingGroup: (v) => v.drawingGroup(),
  blendMode: (v, a) => v.blendMode(pick(BLEND_MODES, a)),
  hueRotation: (v, a) => v.hueRotation(Angle.radians(6 * a)),
  saturation: (v, a) => v.saturation(2 * a),
  brightness: (v, a) => v.brightness(a - 0.5),
  contrast: (v, a) => v.contrast(1.5 * a),
  grayscale: (v, a) => v.grayscale(a),
  colorInvert: (v) => v.colorInvert(),
  colorMultiply: (v, a) => v.colorMultiply(hue(a)),
  border: (v, a) => v.border(hue(a), { width: 4 * a }),
  overlay: (v, a) =>
    v.overlay(
      Rectangle()
        .inset(8 * a)
        .fill(hue(a).opacity(0.5)),
    ),
  material: (v, a) => v.padding(6 * a).background(Material.ultraThin, { in: Capsule() }),
  glass: (v, a) => v.padding(6 * a).glassEffect(),
  zIndex: (v, a) => v.zIndex(a - 0.5),
  transition: (v, a) => v.transition(pick([Transition.slide, Transition.scale()], a)),
};

/** Enough dots for the grid index, of which only a few depend on the amount. */
const dots = (amount: number) =>
  ForEach(
    Array.from({ length: 72 }, (_, index) => index),
    (index) =>
      hue(index / 72)
        .frame({ width: 5, height: 5 })
        .offset({
          x: 13 * (index % 9) - 52 + (index % 31 === 9 ? 40 * amount : 0),
          y: 12 * Math.floor(index / 9) - 42,
        }),
  );

/** Enough equal shapes, all moving, to be stamped and to be repainted as one region. */
const swarm = (amount: number) =>
  ForEach(
    Array.from({ length: 224 }, (_, index) => index),
    (index) =>
      Circle()
        .fill(hue(index / 224))
        .frame({ width: 4, height: 4 })
        .offset({ x: (6 + amount) * (index % 16) - 50, y: 7 * Math.floor(index / 16) - 50 + 8 * amount }),
  );

export const CONTAINERS: Record<string, (content: View, amount: number) => View> = {
  row: (content, a) => HStack({ spacing: 16 * a - 8 }, content),
  column: (content, a) => VStack({ spacing: 16 * a - 8 }, content),
  pile: (content, a) => ZStack({ alignment: pick(['center', 'topLeading', 'bottom'] as const, a) }, content),
  crowd: (content, a) => ZStack(dots(a), content),
  swarm: (content, a) => ZStack(swarm(a), content),
  scroll: (content, a) => ScrollView({ showsIndicators: false }, content).frame({ width: 70, height: 30 + 30 * a }),
  glassPanes: (content, a) => GlassEffectContainer({ spacing: 20 }, HStack({ spacing: 16 * a }, content)),
};

export interface Sketch {
  id: number;
  kind: string;
  amount: number;
  effects: [name: string, amount: number][];
  children: Sketch[];
}

export function viewOf({ kind, amount, effects, children }: Sketch): View {
  const base = LEAVES[kind]?.(amount) ?? CONTAINERS[kind](ForEach(children, { id: 'id' }, viewOf), amount);
  return effects.reduce((view, [name, value]) => EFFECTS[name](view, value), base);
}
