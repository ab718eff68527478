import {
  Angle,
  AngularGradient,
  Circle,
  Color,
  HStack,
  LinearGradient,
  Material,
  Path,
  RadialGradient,
  Rectangle,
  type View,
  ZStack,
} from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../support/stages.js';

const [RED, BLUE] = [Color('#f00'), Color('#00f')];
const degrees = Angle.degrees;
const across = { startPoint: 'leading', endPoint: 'trailing' } as const;
const square = (paint: View, side = 20) => paint.frame({ width: side, height: side });
const grey = (level: number) => [level, level, level];

function expectNear(actual: number[], expected: number[], tolerance = 1): void {
  const error = Math.max(...expected.map((value, index) => Math.abs(actual[index] - value)));
  expect(error, `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Pixels that were measured in SwiftUI, or that follow from its formulas. The stage is white and 100 points wide. */
export function testReferenceNumbers(backend: 'skia' | 'node-canvas'): void {
  const draw = async (view: View, options = {}) => {
    const pixels = (await stageOf(view, { background: Color.white, backend, ...options })).pixels();
    return (x: number, y = 50) => pixelAt(pixels, x, y);
  };

  test.each([
    [
      'red to blue',
      [RED, BLUE],
      [
        [198, 73, 110],
        [140, 83, 162],
        [81, 72, 209],
      ],
    ],
    ['black to white', [Color.black, Color.white], [grey(34), grey(99), grey(172)]],
    [
      'clear red to blue',
      [RED.opacity(0), BLUE],
      [
        [191, 191, 255],
        [127, 128, 255],
        [64, 64, 255],
      ],
    ],
  ])('a gradient from %s blends in premultiplied Oklab', async (_, colors, quarters) => {
    const at = await draw(LinearGradient({ colors, startPoint: { x: 0.005, y: 0 }, endPoint: { x: 1.005, y: 0 } }));
    for (const [index, expected] of quarters.entries()) expectNear(at(25 * (index + 1)), expected, 3);
  });

  test('a gradient sorts its stops and extends its end colours', async () => {
    const stops = [
      { color: BLUE, location: 0.6 },
      { color: RED, location: 0.4 },
    ];
    const at = await draw(LinearGradient({ stops, ...across }));
    expectNear([...at(10), ...at(90)], [255, 0, 0, 255, 0, 0, 255, 255]);
  });

  test('a radial gradient stays circular in a wide frame', async () => {
    const at = await draw(RadialGradient({ colors: [RED, BLUE], endRadius: 20 }).frame({ height: 40 }));
    expectNear(at(60, 50), at(50, 60));
    expectNear(at(95), [0, 0, 255]);
  });

  test('an angular gradient of under a turn splits the gap between its end colours', async () => {
    const at = await draw(AngularGradient({ colors: [RED, BLUE], startAngle: degrees(0), endAngle: degrees(180) }));
    expectNear(at(50, 95), [140, 83, 162], 3);
    expectNear([...at(47, 5), ...at(52, 5)], [0, 0, 255, 255, 255, 0, 0, 255]);
  });

  test('an angular gradient of over a turn shows its last turn', async () => {
    const at = await draw(AngularGradient({ colors: [RED, BLUE], startAngle: degrees(0), endAngle: degrees(720) }));
    expectNear(at(95, 50), [140, 83, 162], 3);
    expectNear(at(5, 50), [81, 72, 209], 3);
  });

  test('a blur of 4 has SwiftUI’s edge, and leaves the middle solid', async () => {
    const at = await draw(square(Color.black, 60).blur({ radius: 4 }));
    expectNear(
      [16, 17, 18, 19, 20, 21, 22, 23].map((x) => at(x)[0]),
      [207, 188, 165, 140, 115, 90, 67, 48],
      2,
    );
    expectNear(at(50), grey(0), 0);
  });

  test('a blur grows from nothing without a jump', async () => {
    let previous = 255;
    for (let tenths = 1; tenths <= 15; tenths++) {
      const [level] = (await draw(square(Color.black, 60).blur({ radius: tenths / 10 })))(19);
      expect(previous - level, `at ${tenths / 10}`).toBeLessThan(20);
      expect(previous - level, `at ${tenths / 10}`).toBeGreaterThanOrEqual(tenths > 1 && tenths < 10 ? 1 : 0);
      previous = level;
    }
  });

  test.each([2, 9])('an opaque blur of %d keeps its edge solid and spreads nowhere', async (radius) => {
    const at = await draw(square(RED, 58).blur({ radius, opaque: true }));
    expectNear([...at(20), ...at(21), ...at(21, 21)], [...grey(255), 255, 255, 0, 0, 255, 255, 0, 0, 255], 2);
  });

  test('a shadow is black at 0.33, and a second one shadows the first', async () => {
    const at = await draw(square(RED).shadow({ radius: 0, x: 25 }).shadow({ radius: 0, y: 25 }));
    for (const [x, y] of [
      [75, 50],
      [50, 75],
    ])
      expectNear(at(x, y), grey(171));
    expectNear(at(75, 75), grey(255 * (1 - 0.33 * 0.33)), 1.5);
  });

  test('a shadow’s radius is its standard deviation, in points', async () => {
    const view = square(RED, 40).shadow({ color: Color.black, radius: 2, x: -12 });
    const at = await draw(view, { scale: 2 });
    expectNear(
      [32, 34, 36, 38].map((x) => at(x, 100)[0]),
      [207, 165, 115, 67],
      3,
    );
  });

  test('a shadow’s offset follows the rotation and the scale round it', async () => {
    const at = await draw(square(RED, 10).shadow({ radius: 0, x: 15 }).rotationEffect(degrees(90)).scaleEffect(2));
    expectNear(at(50, 80), grey(171));
    expectNear(at(80, 50), grey(255));
  });

  const pair = ZStack(square(RED, 60), square(BLUE));

  test('an upper leaf shadows a lower one, unless they are grouped', async () => {
    const shadow = { radius: 0, x: 15 };
    expectNear((await draw(pair.shadow(shadow)))(70), [171, 0, 0]);
    expectNear((await draw(pair.compositingGroup().shadow(shadow)))(70), [255, 0, 0]);
  });

  test('faded leaves show through each other, unless they are grouped', async () => {
    expectNear((await draw(pair.opacity(0.5)))(50), [127, 64, 191]);
    expectNear((await draw(pair.compositingGroup().opacity(0.5)))(50), [127, 127, 255]);
  });

  test('blurred neighbours let the background through between them, unless they are grouped', async () => {
    const halves = HStack({ spacing: 0 }, Color.black, Color.black);
    // The two cover 0.45 and 0.55 of this pixel.
    expectNear((await draw(halves.blur({ radius: 4 })))(50), grey(255 * 0.45 * 0.55), 2);
    expectNear((await draw(halves.compositingGroup().blur({ radius: 4 })))(50), grey(0));
  });

  // The colour is (204, 102, 51), whose luminance is 120.
  test.each<[string, (view: View) => View, number[]]>([
    ['brightness', (view) => view.brightness(0.1), [229.5, 127.5, 76.5]],
    ['contrast', (view) => view.contrast(0.5), [165.75, 114.75, 89.25]],
    ['colorInvert', (view) => view.colorInvert(), [51, 153, 204]],
    ['saturation', (view) => view.saturation(1.5), [246, 93, 16.5]],
    ['a negative saturation', (view) => view.saturation(-1), grey(120)],
    ['grayscale', (view) => view.grayscale(0.5), [162, 111, 85.5]],
    ['colorMultiply', (view) => view.colorMultiply(Color({ red: 0.5, green: 1, blue: 0 })), [102, 102, 0]],
    ['hueRotation', (view) => view.hueRotation(degrees(90)), [51, 149, 36]],
    ['a chain', (view) => view.brightness(0.1).colorInvert(), [25.5, 127.5, 178.5]],
  ])('%s gives SwiftUI’s colour, on a paint and on a layer, before premultiplying', async (_, apply, expected) => {
    const color = Color('#c63');
    expectNear((await draw(apply(color)))(50), expected);
    const overWhite = expected.map((level) => (level + 255) / 2);
    expectNear((await draw(apply(color.opacity(0.5).compositingGroup())))(50), overWhite, 2.5);
  });

  test.each([
    [45, { x: 1 }, 2, 2, [1, 0, 0, -Math.SQRT1_2, 0.353553, -0.014142, 19.091883, 18.282486, 1.381838]],
    [60, { y: 1 }, 1, 1, [0.933013, 0.216506, 0.00866, 0, 1, 0, 2.73334, -10.700318, 0.571987]],
  ])(
    'a 3D rotation of %d° covers what SwiftUI’s matrix does, with no seam',
    async (angle, axis, anchorZ, perspective, m) => {
      const card = Color.black.frame({ width: 100, height: 50 });
      const at = await draw(card.rotation3DEffect(degrees(angle), { axis, anchorZ, perspective }), {
        width: 200,
        height: 150,
      });
      const shown = (x: number, y: number) => {
        const [across, down, weight] = [0, 1, 2].map((column) => x * m[column] + y * m[3 + column] + m[6 + column]);
        return at(Math.floor(50 + across / weight), Math.floor(50 + down / weight))[0];
      };
      const inside = Array.from({ length: 85 * 39 }, (_, index) => shown(8 + (index % 85), 6 + Math.floor(index / 85)));
      expect(new Set(inside)).toEqual(new Set([0]));
      expect([shown(-8, 25), shown(108, 25), shown(50, -6), shown(50, 56)]).toEqual([255, 255, 255, 255]);
    },
  );

  test('a stroke is by default 1 wide and centred, with butt caps and miter joins', async () => {
    const at = await draw(Path('M10 10 H50 V50').stroke(Color.black), { scale: 4 });
    const levels = [
      [100, 37],
      [100, 38],
      [100, 41],
      [100, 42],
      [39, 40],
      [40, 40],
      [201, 38],
    ].map(([x, y]) => at(x, y)[0]);
    expect(levels).toEqual([255, 0, 0, 255, 255, 0, 0]);
  });

  test.each([0, -3])('a stroke %d wide draws nothing', async (lineWidth) => {
    expectNear((await draw(square(Rectangle().stroke({ lineWidth }))))(40), grey(255), 0);
  });

  test('strokeBorder lies wholly inside the shape', async () => {
    const at = await draw(square(Circle().strokeBorder({ lineWidth: 10 }), 80));
    expectNear(
      [9, 11, 18, 21].map((x) => at(x)[0]),
      [255, 0, 0, 255],
    );
  });

  test('a material blurs what is behind it, but not in an even-odd hole or when faded out', async () => {
    const halves = HStack({ spacing: 0 }, Color.black, Color.white);
    const frame = Path('M0 0 H100 V100 H0 Z M30 30 H70 V70 H30 Z');
    const at = await draw(halves.overlay(frame.fill(Material.ultraThin, { eoFill: true })));
    expectNear(at(49, 10), grey(0.56 * 124 + 0.44 * 245), 4);
    expectNear([at(49)[0], at(50)[0]], [0, 255], 0);
    const faded = await draw(halves.overlay(Material.ultraThin.opacity(0.02)));
    expectNear([faded(49)[0], faded(50)[0]], [0, 255], 6);
  });
}
