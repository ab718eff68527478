import {
  Angle,
  Animation,
  Canvas,
  Capsule,
  Circle,
  Color,
  ForEach,
  HStack,
  LinearGradient,
  Material,
  Path,
  Rectangle,
  RoundedRectangle,
  state,
  Text,
  type View,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CanvasPainter } from '../../src/render/canvas/canvas-painter.js';
import { difference } from '../support/difference.js';
import { countCalls, liveStage } from '../support/live-stage.js';

const indices = (length) => Array.from({ length }, (_, index) => index);
const ramp = (...colors) => LinearGradient({ colors, startPoint: 'leading', endPoint: 'trailing' });

async function live(content: View, options = {}) {
  const made = await liveStage(content, options);
  onTestFinished(() => made.stage.dispose());
  return { ...made, error: () => difference(made.shown(), made.stage.pixels()) };
}

test.each<[string, View, string]>([
  ['a rectangle', Rectangle().padding(10).rotationEffect(Angle.degrees(20)), 'fillRect'],
  ['a rounded rectangle', RoundedRectangle({ cornerRadius: 12 }).padding(10), 'roundRect'],
  ['a capsule', Capsule().stroke({ lineWidth: 3 }).frame({ width: 80, height: 20 }), 'roundRect'],
  ['a thin trimmed circle', Circle().trim({ from: 0.1, to: 0.8 }).stroke().padding(10), 'arc'],
])('%s is one call on screen, and looks as it does in a capture', async (_, content, call) => {
  const [quick, slow] = [await countCalls(call), await countCalls('lineTo', 'bezierCurveTo')];
  const { error } = await live(content);
  expect([quick(), slow()]).toEqual([1, 0]);
  expect(error().mean).toBeLessThan(1);
});

test('large continuous corners, and dashes, keep their true outline', async () => {
  const rounded = await countCalls('roundRect');
  await live(
    ZStack(RoundedRectangle({ cornerRadius: 30 }), RoundedRectangle({ cornerRadius: 4 }).stroke({ dash: [3] })),
  );
  expect(rounded()).toBe(0);
});

test.each<[string, View, number]>([
  ['a card with a background', Text('Card').padding(20).background(Color.yellow).cornerRadius(12), 0],
  ['a card with a gradient', Text('Card').padding(20).background(ramp(Color.red, Color.blue)).cornerRadius(12), 0],
  ['content that fits', Circle().padding(5).clipped(), 0],
  [
    'content that reaches a corner',
    Color.yellow.overlay({ alignment: 'topLeading' }, Color.red.frame({ width: 9, height: 9 })).cornerRadius(12),
    1,
  ],
  ['content that overflows', Circle().scaleEffect(2).frame({ width: 40 }).clipped(), 1],
])('a clip is made only where it cuts something: %s', async (_, content, count) => {
  const clips = await countCalls('clip');
  const { error } = await live(content);
  expect(clips()).toBe(count);
  expect(error().mean).toBeLessThan(0.5);
});

const bars = VStack(
  Capsule().fill(Color.gray),
  HStack(Circle().fill(Color.red), Circle().stroke(Color.blue.opacity(0.5), { lineWidth: 3 })),
).padding(8);

test.each<[string, View, boolean]>([
  ['shapes under a gradient', bars.mask(ramp(Color.black, Color.clear).frame({ width: 300 }).offset({ x: 20 })), false],
  ['a gradient through shapes', ramp(Color.red, Color.blue).mask(bars), false],
  ['shapes that overlap', bars.background(Color.yellow).mask(ramp(Color.black, Color.clear)), true],
  ['a gradient that ends within the shapes', bars.mask(ramp(Color.black, Color.clear).padding(30)), false],
])('a mask takes layers only where painting the shapes would differ: %s', async (_, content, takesLayers) => {
  const { error, surfaces } = await live(content);
  expect(surfaces.length > 0).toBe(takesLayers);
  expect(error().mean).toBeLessThan(0.5);
});

test('equal gradients are built once, and not again while their shapes animate', async () => {
  const to = state(0.2);
  const ring = () => Circle().trim({ to: to.value }).stroke(ramp(Color.red, Color.blue)).frame({ width: 9 });
  const built = await countCalls('createLinearGradient');
  const { stage } = await live(view(() => HStack({ spacing: 0 }, ForEach(indices(10), ring)))());
  withAnimation(Animation.linear(), () => {
    to.value = 1;
  });
  for (let frame = 0; frame < 5; frame++) await stage.advance(0.02);
  expect(built()).toBe(1);
});

test('a Canvas draws on one surface from frame to frame, and finds it as new', async () => {
  const tick = state(0);
  const found = [];
  const { stage, surfaces, error } = await live(
    Canvas((context) => {
      found.push([context.globalAlpha, context.lineWidth]);
      context.fillRect(10 * tick.value, 0, 10, 10);
      context.save();
      context.globalAlpha = 0.5;
      context.lineWidth = 7;
      context.rect(0, 0, 1, 1);
      context.clip();
    }),
  );
  for (let frame = 1; frame < 4; frame++) {
    tick.value = frame;
    await stage.advance(0);
  }
  expect(found).toEqual(Array(4).fill([1, 1]));
  expect(surfaces).toHaveLength(1);
  expect(error().largest).toBe(0);
});

test('many small changes over one costly drawing draw it only a few times', async () => {
  const color = state(Color.red);
  const line = Path()
    .addLines(indices(2000).map((index) => ({ x: index / 5, y: index % 2 ? (index * 37) % 200 : 399 })))
    .stroke();
  const spot = (index) =>
    color.value
      .frame({ width: 2, height: 2 })
      .position({ x: 20 + 40 * (index % 10), y: 20 + 40 * Math.floor(index / 10) });
  const { stage, error } = await live(ZStack(line, ForEach(indices(100), spot)), { width: 400, height: 400 });
  const strokes = vi.spyOn(CanvasPainter.prototype, 'stroke');
  color.value = Color.blue;
  await stage.advance(0);
  expect(strokes.mock.calls.length).toBeLessThanOrEqual(3);
  expect(error().largest).toBe(0);
});

describe('on a GPU', () => {
  const card = Text('GPU').bold().padding(16).background(ramp(Color.orange, Color.purple));
  const dots = ZStack(
    ForEach(indices(400), (index) =>
      Circle()
        .frame({ width: 4 })
        .position({ x: (index % 20) * 5, y: Math.floor(index / 20) * 5 }),
    ),
  );

  test.each<[string, View]>([
    ['a crowd of dots', dots],
    ['a mask', card.mask(Circle())],
    ['a faded group', card.compositingGroup().opacity(0.5)],
    ['a material', card.overlay(Circle().fill(Material.ultraThin))],
    ['glass', card.overlay(Color.clear.padding(6).glassEffect())],
    ['a Canvas', Canvas((context) => context.fillRect(10, 10, 30, 30))],
    ['plusDarker', card.overlay(Circle().fill(Color.cyan.opacity(0.7)).scaleEffect(1.6).blendMode('plusDarker'))],
    ['an opaque blur', card.blur({ radius: 3, opaque: true })],
    ['perspective', card.rotation3DEffect(Angle.degrees(50), { axis: { x: 0.3, y: 1 } })],
    ['a brighter group', card.compositingGroup().brightness(0.2).contrast(0.7)],
    ['a darker group', card.compositingGroup().brightness(-0.2).contrast(1.4)],
    ['a group in other hues', card.compositingGroup().hueRotation(Angle.degrees(100)).saturation(0.4).colorInvert()],
  ])('%s passes no pixels through software, and looks as it does in a capture', async (_, content) => {
    const crossings = await countCalls('getImageData', 'putImageData');
    // The first frame finds out what the backend can do.
    const { stage, error } = await live(content, { hasGpu: true });
    crossings();
    stage.setView(content.id('again'));
    await stage.advance(0);
    expect(stage.stats.drawn).toBeGreaterThan(0);
    expect(crossings()).toBe(0);
    expect(error().mean).toBeLessThan(1.5);
  });
});

const wave = (count: number, swing: number) =>
  Array.from({ length: count }, (_, at) => ({ x: 5 + (at * 90) / count, y: 40 + swing * Math.sin((at * 20) / count) }));

test.each([
  ['line', Path().addLines(wave(2000, 30)).stroke(Color.black, { lineWidth: 2 })],
  [
    'area',
    Path()
      .addLines([...wave(2000, 20), { x: 95, y: 75 }, { x: 5, y: 75 }])
      .closeSubpath()
      .fill(Color.black),
  ],
])('a dense %s loses the points that do not show', async (_, content) => {
  const lines = await countCalls('lineTo');
  const { error } = await live(content);
  expect(lines()).toBeLessThan(200);
  // No edge moves by half a pixel.
  expect(error().largest).toBeLessThan(128);
  expect(error().mean).toBeLessThan(2.5);
});

test('a spike among dense points stays', async () => {
  const points = wave(2000, 0).map((point, at) => (at === 1000 ? { x: point.x, y: 5 } : point));
  const { error } = await live(Path().addLines(points).stroke(Color.black, { lineWidth: 2 }));
  expect(error().largest).toBeLessThan(128);
});

test('a swarm on a plain background is written straight to the canvas', async () => {
  const dots = ForEach(400, (at) =>
    Circle()
      .fill(Color.blue.opacity(0.5))
      .frame({ width: 4, height: 4 })
      .position({ x: (at % 20) * 5, y: (at / 20) * 4 }),
  );
  const [copies, writes] = [await countCalls('drawImage'), await countCalls('putImageData')];
  const { error } = await live(ZStack(Color.yellow, dots), { width: 120, height: 120 });
  expect([copies(), writes() > 0]).toEqual([0, true]);
  expect(error().largest).toBeLessThanOrEqual(2);
});

test.each(['butt', 'round', 'square'])(
  'a trimmed circle with %s caps is drawn by arcs, and looks as it does in a capture',
  async (lineCap) => {
    for (const to of [0.11, 0.6, 0.99]) {
      const curves = await countCalls('lineTo', 'bezierCurveTo');
      const { error } = await live(Circle().trim({ from: 0.1, to }).stroke({ lineWidth: 8, lineCap }).padding(10));
      expect(curves()).toBe(0);
      expect(error().largest).toBeLessThan(128);
      vi.restoreAllMocks();
    }
  },
);

test.each([
  ['Order 12 (shipped)', 0],
  ['Ångström', 1],
])('a low card round %s takes %i clips', async (label, count) => {
  const clips = await countCalls('clip');
  const { error } = await live(
    Text(label).font('caption').frame({ width: 150, height: 18 }).background(Color.red).cornerRadius(4),
    { width: 200, height: 40 },
  );
  expect(clips()).toBe(count);
  expect(error().mean).toBeLessThan(1);
});
