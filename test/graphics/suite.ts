import {
  Angle,
  Animation,
  Canvas,
  Circle,
  Color,
  Gradient,
  GraphicsContext,
  Icon,
  Image,
  LinearGradient,
  Path,
  Rectangle,
  state,
  Text,
  view,
  withAnimation,
} from 'kinetree';
import type { BackendName } from 'kinetree/node';
import { Square } from 'lucide';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

const { Filter, Shading } = GraphicsContext;
const [red, green, blue] = ['#f00', '#0f0', '#00f'].map(Color);
const [RED, GREEN, BLUE, NONE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const box = (x, y, width, height) => Path({ x, y, width, height });
const ALL = box(0, 0, 100, 100);

function greenFile() {
  const png = new PNG({ width: 10, height: 20 });
  for (let at = 0; at < png.data.length; at += 4) png.data.set(GREEN, at);
  return PNG.sync.write(png);
}

/** The box round all that has ink, as [left, top, right, bottom]. */
function inkBox({ width, data }) {
  const box = [Infinity, Infinity, 0, 0];
  for (let at = 0; at < data.length / 4; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    if (data[4 * at + 3] > 64)
      box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1));
  }
  return box;
}

export function testGraphicsContext(backend: BackendName) {
  const pixelsOf = async (view, options = {}) => (await stageOf(view, { backend, ...options })).pixels();
  const drawn = (draw, options = {}) => pixelsOf(Canvas(options, (_, size, graphics) => draw(graphics, size)));
  const at = (pixels, ...points) => points.map(([x, y]) => pixelAt(pixels, x, y));
  const near = (pixel, wanted, slack = 3) =>
    expect(Math.max(...pixel.map((value, index) => Math.abs(value - wanted[index]))), `${pixel}`).toBeLessThanOrEqual(
      slack,
    );

  test('it fills and strokes, with the paint given either way, and is clipped to its frame', async () => {
    const canvas = Canvas((_, __, graphics) => {
      graphics.fill(box(-50, -50, 70, 70), red);
      graphics.fill(box(30, 0, 10, 10), { with: Shading.color({ red: 0, green: 1, blue: 0 }) });
      graphics.stroke(Path('M0 50H200'), { with: blue, lineWidth: 4 });
    });
    const pixels = await pixelsOf(canvas.padding(10));
    expect(at(pixels, [9, 9], [10, 10], [45, 15], [50, 58], [50, 57], [90, 60])).toEqual([
      NONE,
      RED,
      GREEN,
      BLUE,
      NONE,
      NONE,
    ]);
  });

  test("a style's gradient spans the path, and a shading's lies at its own points", async () => {
    const gradient = Gradient({ colors: [red, blue] }).colorSpace('device');
    const pixels = await drawn((graphics) => {
      graphics.fill(box(50, 0, 50, 10), LinearGradient({ gradient, startPoint: 'leading', endPoint: 'trailing' }));
      const placed = Shading.linearGradient(gradient, { startPoint: { x: 0, y: 0 }, endPoint: { x: 100, y: 0 } });
      graphics.stroke(Path('M50 20H100'), placed, { lineWidth: 4 });
      graphics.fill(
        box(0, 50, 100, 50),
        Shading.radialGradient(gradient, { center: { x: 0, y: 60 }, startRadius: 0, endRadius: 40 }),
      );
    });
    near(pixelAt(pixels, 75, 5), [125, 0, 130, 255]);
    near(pixelAt(pixels, 75, 20), [62, 0, 193, 255]);
    near(pixelAt(pixels, 20, 60), [124, 0, 131, 255]);
  });

  test('transforms add up, and a copy keeps its state to itself', async () => {
    const pixels = await drawn((graphics) => {
      graphics.translateBy({ x: 50, y: 50 });
      const turned = graphics.copy();
      turned.rotate(Angle.degrees(90));
      turned.scaleBy({ x: 2, y: 1 });
      turned.opacity = 0.2;
      turned.fill(box(5, 0, 10, 10), red);
      graphics.fill(box(5, 0, 10, 10), blue);
    });
    expect(at(pixels, [45, 79], [45, 80], [60, 55])).toEqual([[255, 0, 0, 51], NONE, BLUE]);
  });

  test('clips keep the place they were made in, and may be inverse or a layer', async () => {
    const pixels = await drawn((graphics) => {
      graphics.clip(box(0, 0, 60, 100));
      graphics.clip(box(0, 0, 20, 100), { options: 'inverse' });
      graphics.clipToLayer({ opacity: 0.4 }, (layer) => layer.fill(box(0, 0, 100, 50), red));
      graphics.translateBy({ x: -500 });
      expect(graphics.clipBoundingRect).toEqual({ x: 500, y: 0, width: 60, height: 100 });
      graphics.fill(box(500, 0, 100, 100), blue);
    });
    expect(at(pixels, [10, 10], [30, 10], [70, 10], [30, 60])).toEqual([NONE, [0, 0, 255, 102], NONE, NONE]);
  });

  test('a layer fades as one thing, and blend modes stop at the canvas', async () => {
    const canvas = Canvas((_, __, graphics) => {
      graphics.opacity = 0.2;
      graphics.drawLayer((layer) => {
        layer.fill(ALL, red);
        layer.fill(ALL, blue);
      });
      graphics.opacity = 1;
      graphics.blendMode = 'destinationOut';
      graphics.fill(box(0, 0, 50, 100), red);
    });
    const pixels = await pixelsOf(canvas.background(green));
    expect(pixelAt(pixels, 10, 10)).toEqual(GREEN);
    near(pixelAt(pixels, 90, 10), [0, 204, 51, 255], 1);
  });

  test('the filter added last acts first, so a blur and a threshold melt shapes together', async () => {
    const pixels = await drawn((graphics) => {
      graphics.addFilter(Filter.alphaThreshold({ min: 0.5, color: red }));
      graphics.addFilter(Filter.blur({ radius: 6 }));
      graphics.drawLayer((layer) => {
        for (const x of [10, 52]) layer.fill(box(x, 20, 38, 60), blue);
      });
    });
    expect(at(pixels, [50, 50], [13, 50], [7, 50], [11, 21])).toEqual([RED, RED, NONE, NONE]);
  });

  test('colour filters and shadows act on each thing, in the coordinates they were added in', async () => {
    const pixels = await drawn((graphics) => {
      graphics.scaleBy({ x: 2, y: 2 });
      graphics.addFilter(Filter.shadow({ color: blue, radius: 0, x: 10 }));
      graphics.addFilter(Filter.colorMatrix({ r1: 0, g1: 1 }));
      graphics.scaleBy({ x: 0.5, y: 0.5 });
      graphics.fill(box(0, 0, 10, 10), red);
      graphics.addFilter(Filter.colorInvert());
      graphics.fill(box(0, 50, 10, 10), Color('#0ff'));
    });
    expect(at(pixels, [5, 5], [15, 5], [25, 5], [5, 55])).toEqual([GREEN, NONE, BLUE, GREEN]);
  });

  test('text is drawn as the same view would be, by its anchor or wrapped in a rectangle', async () => {
    const text = Text('Hello there').font('title3');
    const asView = await pixelsOf(
      text.foregroundStyle(red).frame({ width: 100, height: 100, alignment: 'topLeading' }),
    );
    const wrapped = await drawn((graphics, size) => {
      const resolved = graphics.resolve(text);
      resolved.shading = red;
      expect(resolved.measure({ width: 70, height: null }).height).toBeGreaterThan(1.9 * resolved.size.height);
      graphics.draw(resolved, { in: { x: 0, y: 0, ...size } });
    });
    expect(wrapped.data).toEqual(asView.data);
    const anchored = await drawn((graphics) =>
      graphics.draw(Text('Hi'), { at: { x: 100, y: 100 }, anchor: 'bottomTrailing' }),
    );
    expect(anchored.data).toEqual(
      (await pixelsOf(Text('Hi').frame({ width: 100, height: 100, alignment: 'bottomTrailing' }))).data,
    );
  });

  test('an image is waited for, and an icon takes a shading', async () => {
    const file = greenFile();
    expect(inkBox(await drawn((graphics) => graphics.draw(Image(file), { at: { x: 50, y: 50 } })))).toEqual([
      45, 40, 55, 60,
    ]);
    const stretched = await drawn((graphics) =>
      graphics.draw(Image(file), { in: { x: 5, y: 6, width: 70, height: 30 } }),
    );
    // Cairo blurs the edge of an enlarged picture by half of one of its pixels.
    near(inkBox(stretched), [5, 6, 75, 36], backend === 'skia' ? 0 : 3);
    const icon = await drawn((graphics) => {
      const resolved = graphics.resolve(Icon(Square, { filled: true }));
      resolved.shading = blue;
      graphics.draw(resolved, { in: { x: 0, y: 0, width: 96, height: 96 } });
    });
    expect([inkBox(icon), pixelAt(icon, 48, 48)]).toEqual([[8, 8, 88, 88], BLUE]);
  });

  test('a symbol is a live view, found by its name', async () => {
    const isOn = state(false);
    const Dot = view(() =>
      Rectangle()
        .fill(red)
        .frame({ width: 10, height: 10 })
        .offset({ x: isOn.value ? 40 : 0 }),
    );
    const canvas = Canvas({ symbols: [Circle().id('other'), Dot().tag('dot').opacity(1)] }, (_, __, graphics) => {
      expect(graphics.resolveSymbol({ id: 'none' })).toBeNull();
      for (const y of [5, 55]) graphics.draw(graphics.resolveSymbol({ id: 'dot' }), { at: { x: 5, y } });
    });
    const stage = await stageOf(canvas, { backend });
    expect(inkBox(stage.pixels())).toEqual([0, 0, 10, 60]);
    withAnimation(Animation.linear({ duration: 1 }), () => isOn.toggle());
    await stage.advance(0.5);
    expect(inkBox(stage.pixels())).toEqual([20, 0, 30, 60]);
  });

  test('the two contexts draw in the order of the calls, and keep their states apart', async () => {
    const canvas = Canvas((context, _, graphics) => {
      context.fillStyle = red;
      context.fillRect(0, 0, 60, 100);
      context.translate(40, 0);
      context.globalAlpha = 0.5;
      graphics.fill(box(20, 0, 80, 100), green);
      context.globalAlpha = 1;
      context.fillRect(0, 0, 10, 100);
      graphics.fill(box(45, 0, 20, 100), blue);
    });
    expect(at(await pixelsOf(canvas), [10, 5], [30, 5], [42, 5], [47, 5], [90, 5])).toEqual([
      RED,
      GREEN,
      RED,
      BLUE,
      GREEN,
    ]);
  });

  test('the raw context takes a Color wherever it takes a CSS colour, in the scheme of the view', async () => {
    const canvas = Canvas((context) => {
      context.strokeStyle = Color({ light: red, dark: green });
      context.shadowColor = blue;
      context.shadowOffsetY = 20;
      context.lineWidth = 10;
      context.strokeRect(-20, -20, 200, 25);
      const gradient = context.createLinearGradient(0, 0, 1, 0);
      gradient.addColorStop(0, Color.primary);
      gradient.addColorStop(1, Color.primary);
      context.fillStyle = gradient;
      context.fillRect(0, 90, 100, 10);
    });
    const pixels = await pixelsOf(canvas, { colorScheme: 'dark' });
    expect(at(pixels, [50, 5], [50, 25], [50, 95])).toEqual([GREEN, BLUE, [255, 255, 255, 255]]);
  });
}
