import { Animation, Color, Font, Icon, Rectangle, ShadowStyle, state, Text, view, withAnimation } from 'kinetree';
import { Square } from 'lucide';
import { expect, onTestFinished, test } from 'vitest';
import { liveStage } from '../support/live-stage.js';
import { pixelAt, stageOf } from '../support/stages.js';

const [white, red, blue] = ['#fff', '#f00', '#00f'].map(Color);
const square = (style) => Rectangle().fill(style).frame({ width: 60, height: 60 });
const pixelsOf = async (view) => (await stageOf(view)).pixels();
const row = (pixels, ...xs) => xs.map((x) => pixelAt(pixels, x, 50));
const [NONE, WHITE, RED, BLUE] = [
  [0, 0, 0, 0],
  [255, 255, 255, 255],
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

test('an inner shadow is the blurred outside, seen inside', async () => {
  const pixels = await pixelsOf(square(white.shadow(ShadowStyle.inner({ color: Color.black, radius: 4 }))));
  expect(pixelAt(pixels, 19, 50)).toEqual(NONE);
  // A Gaussian's edge at 0.5, 3.5 and 30 pixels.
  for (const [x, grey] of [
    [20, 140],
    [23, 207],
    [50, 255],
  ])
    expect(Math.abs(pixelAt(pixels, x, 50)[0] - grey)).toBeLessThan(4);
});

test('shadows add up: drop shadows go under, and inner ones fall from the side they move away from', async () => {
  const style = white
    .shadow(ShadowStyle.inner({ color: red, radius: 0, x: 5 }))
    .shadow(ShadowStyle.drop({ color: blue, radius: 0, x: 10 }));
  expect(row(await pixelsOf(square(style)), 19, 24, 25, 79, 89, 90)).toEqual([NONE, RED, WHITE, WHITE, BLUE, NONE]);
});

test('a shadow alone paints with the foreground, as a fill or as the foreground itself', async () => {
  const inner = ShadowStyle.inner({ color: red, radius: 0, x: 5 });
  for (const shaded of [square(inner), square('foreground').foregroundStyle(inner)])
    expect(row(await pixelsOf(shaded.foregroundStyle(blue)), 22, 50)).toEqual([RED, BLUE]);
});

test('text and icons take them too', async () => {
  const style = white
    .shadow(ShadowStyle.inner({ color: red, radius: 0, x: 2 }))
    .shadow(ShadowStyle.drop({ color: blue, radius: 0, x: 30 }));
  for (const content of [Text('I').bold(), Icon(Square, { filled: true }).font(Font.system({ size: 20 }))]) {
    const { stage, shown } = await liveStage(content.font(Font.system({ size: 60 })).foregroundStyle(style));
    onTestFinished(() => stage.dispose());
    const seen = row(shown(), ...Array(100).keys()).map(String);
    const firsts = [RED, WHITE, BLUE].map((color) => seen.indexOf(String(color)));
    expect(firsts[0]).toBeGreaterThan(0);
    expect(firsts).toEqual(firsts.toSorted((a, b) => a - b));
  }
});

test('a shadow grows from nothing while the paint under it animates, and leaves no trace when it goes', async () => {
  const isOn = state(false);
  const shadowed = white.shadow(ShadowStyle.drop({ color: blue, radius: 0, x: 16 }));
  const { stage, shown } = await liveStage(view(() => square(isOn.value ? shadowed : Color.black))());
  onTestFinished(() => stage.dispose());
  const flip = () => withAnimation(Animation.linear({ duration: 1 }), () => isOn.toggle());
  flip();
  await stage.advance(0.5);
  expect(row(shown(), 50, 87, 88)).toEqual([[99, 99, 99, 255], [0, 0, 255, 128], NONE]);
  await stage.advance(1);
  flip();
  await stage.advance(1);
  expect(row(shown(), 50, 82, 95)).toEqual([[0, 0, 0, 255], NONE, NONE]);
});
