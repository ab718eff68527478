import { join } from 'node:path';
import {
  Canvas,
  Circle,
  Color,
  EllipticalGradient,
  ForEach,
  GraphicsContext,
  HStack,
  Image,
  LinearGradient,
  Material,
  MeshGradient,
  Path,
  RadialGradient,
  RoundedRectangle,
  ShadowStyle,
  Text,
  type View,
  VStack,
  ZStack,
} from 'kinetree';
import { BLEND_MODES } from '../../../src/render/blend-mode.js';
import { ROOT } from '../../support/bundle.js';

export const SIZE = { width: 96, height: 80 };

const colors = [Color.red, Color.yellow, Color.blue];
const box = (view: View) => view.frame({ width: 70, height: 50 });
const stripes = HStack({ spacing: 0 }, Color.red, Color.yellow.opacity(0.5), Color.green, Color.blue);
const disc = (color: Color, x: number) => Circle().fill(color).frame({ width: 40, height: 40 }).offset({ x, y: 14 });
const pane = RoundedRectangle({ cornerRadius: 12 }).fill(Material.ultraThin);
const photo = (extension: string) => Image(join(ROOT, `fixtures/assets/quadrants.${extension}`)).resizable();
const corners = [0, 1].flatMap((y) => [0, 1].map((x) => ({ x, y })));
const mesh = MeshGradient({ width: 2, height: 2, points: corners, colors: [...colors, Color.green] });
const { Filter } = GraphicsContext;
const through = (filter) =>
  Canvas((_, __, graphics) => {
    graphics.addFilter(filter);
    graphics.drawLayer((layer) => {
      layer.fill(Path({ x: 10, y: 10, width: 50, height: 40 }), Color.orange.opacity(0.5));
      layer.fill(Path({ x: 40, y: 30, width: 40, height: 40 }), Color.teal);
    });
  });
const large = (text: string) => Text(text).font('title').bold();

export const pile = (count: number) =>
  ZStack(
    stripes,
    ForEach(count, (n) =>
      box(pane)
        .offset({ x: 2 * n - 8 })
        .compositingGroup(),
    ),
  );

/** Pictures that SVG has the means for, beyond those that every backend is tested on. */
export const VECTOR_CASES: Record<string, View> = {
  ...Object.fromEntries(
    BLEND_MODES.map((mode) => {
      const discs = ZStack(disc(Color.orange, -14), disc(Color.purple.opacity(0.7), 14)).blendMode(mode);
      const clipped = discs.frame({ width: 60, height: 60 }).cornerRadius(20);
      return [`${mode} under a clip`, ZStack(box(stripes), clipped, disc(Color.teal, 30).offset({ y: -30 }))];
    }),
  ),
  'an elliptical gradient': box(EllipticalGradient({ colors, center: 'topLeading', endRadiusFraction: 0.9 })),
  'a radial gradient that runs inwards': box(RadialGradient({ colors, startRadius: 35, endRadius: 10 })),
  'a radial gradient of no width': box(RadialGradient({ colors, startRadius: 20, endRadius: 20 })),
  'a linear gradient of no length': box(LinearGradient({ colors, startPoint: 'top', endPoint: 'top' })),
  'an inner shadow': box(
    Circle().fill(Color.yellow.shadow(ShadowStyle.inner({ color: Color.black, radius: 5, x: 4 }))),
  ),
  'a blur under an uneven scale': disc(Color.blue, 0).blur({ radius: 5 }).scaleEffect({ x: 2, y: 0.5 }),
  'a shadow cast from outside': disc(Color.blue, -90).shadow({ color: Color.black, radius: 6, x: 70 }),
  'a huge zoom': Circle().frame({ width: 0.02, height: 0.03 }).scaleEffect(3000),
  'a material over text alone': ZStack(large('Sharp'), box(pane).offset({ x: 24 })),
  'a fading material': ZStack(stripes, large('Sharp'), box(pane).opacity(0.5)),
  'a material in a group': ZStack(stripes, box(pane).compositingGroup().opacity(0.8)),
  'a pile of materials': pile(4),
  'many drawings atop each other': ZStack(
    ForEach(24, (n) => ZStack(disc(Color.red, 2 * n - 24), disc(Color.blue, 2 * n - 10).blendMode('sourceAtop'))),
  ),
  'right-to-left and Chinese text': VStack(large('שלום 1'), large('مرحبا 日本')).fixedSize(),
  'spaced, slanted and underlined text': large('Wavy').tracking(3).italic().underline(),
  'a threshold': through(Filter.alphaThreshold({ min: 0.3, max: 0.8, color: Color.pink })),
  'a colour matrix with a bias on opacity': through(Filter.colorMatrix({ r1: 0, g1: 1, a4: 0.5, a5: 0.2 })),
  'luminance as opacity': through(Filter.luminanceToAlpha),
  'a graphics context': Canvas((_, __, graphics) => {
    graphics.addFilter(Filter.shadow({ color: Color.blue, radius: 2, x: 6 }));
    graphics.fill(Path({ x: 10, y: 10, width: 50, height: 40 }), Color.orange);
    graphics.blendMode = 'destinationOut';
    graphics.fill(Path({ x: 30, y: 20, width: 10, height: 50 }), Color.black);
  }),
};

/** Pictures with one part that only a bitmap can hold. */
export const BITMAP_CASES: Record<string, View> = {
  'a mesh': box(mesh),
  'text in a mesh': large('Mesh').foregroundStyle(mesh),
  'a photo': box(photo('jpg')),
  'an SVG file': box(photo('svg')),
  'a photo without smoothing': box(photo('png').interpolation('none')),
  'a grey photo with a shadow': box(photo('png')).grayscale(1).shadow({ color: Color.black, radius: 3, y: 6 }),
  'the same photo three times': ((one) => HStack(one, one, one))(photo('png').frame({ width: 24, height: 24 })),
  'an emoji among letters': large('a🦊b').foregroundStyle(Color.blue.opacity(0.6)),
};
