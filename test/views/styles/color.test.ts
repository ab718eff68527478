import { Color, Rectangle, type View } from 'kinetree';
import { expect, test } from 'vitest';
import { pixelAt, stageOf } from '../../support/stages.js';

const hexOf = async (content: View, colorScheme: 'light' | 'dark' = 'light', y = 0) =>
  Buffer.from(pixelAt((await stageOf(content, { colorScheme, width: 1 })).pixels(), 0, y)).toString('hex');

test.each([
  ['red', 'ff3b30', 'ff453a'],
  ['orange', 'ff9500', 'ff9f0a'],
  ['yellow', 'ffcc00', 'ffd60a'],
  ['green', '34c759', '30d158'],
  ['mint', '00c7be', '63e6e2'],
  ['teal', '30b0c7', '40c8e0'],
  ['cyan', '32ade6', '64d2ff'],
  ['blue', '007aff', '0a84ff'],
  ['indigo', '5856d6', '5e5ce6'],
  ['purple', 'af52de', 'bf5af2'],
  ['pink', 'ff2d55', 'ff375f'],
  ['brown', 'a2845e', 'ac8e68'],
  ['gray', '8e8e93', '8e8e93'],
  ['primary', '000000', 'ffffff'],
] as const)('Color.%s is drawn as %s in light and %s in dark', async (name, light, dark) => {
  expect([await hexOf(Color[name]), await hexOf(Color[name], 'dark')]).toEqual([`${light}ff`, `${dark}ff`]);
});

test('secondary is a translucent grey in each scheme', () => {
  expect(Color.secondary.resolve()).toEqual({ red: 60 / 255, green: 60 / 255, blue: 67 / 255, opacity: 0.6 });
  expect(Color.secondary.resolve('dark')).toEqual({ red: 235 / 255, green: 235 / 255, blue: 245 / 255, opacity: 0.6 });
});

test('the levels of a custom foreground have opacities 1, 0.5, 0.25 and 0.18', async () => {
  for (const [level, opacity] of [
    ['primary', 1],
    ['secondary', 0.5],
    ['tertiary', 0.25],
    ['quaternary', 0.18],
  ] as const) {
    const hex = await hexOf(Rectangle().fill(level).foregroundStyle(Color.red));
    expect(Math.abs(Number.parseInt(hex.slice(6), 16) - 255 * opacity)).toBeLessThanOrEqual(1);
  }
});

test.each([
  [Color({ red: 1, green: 0.4, blue: 0 }), 'ff6600ff'],
  [Color({ hue: 0.5, saturation: 0.5, brightness: 0.8 }), '66ccccff'],
  [Color({ white: 0.2 }), '333333ff'],
  [Color('tomato'), 'ff6347ff'],
  [Color('sRGBLinear', { red: 0.2, green: 0.4, blue: 0.6 }), '7caacbff'],
])('form %# of a colour is drawn as its sRGB value', async (color, hex) => {
  expect(await hexOf(color)).toBe(hex);
});

test('a colour’s gradient is lighter at the top, and the colour itself at the bottom', async () => {
  const [top, bottom] = [await hexOf(Color('#00f').gradient), await hexOf(Color('#00f').gradient, 'light', 99)];
  expect(Number.parseInt(top.slice(2, 4), 16)).toBeGreaterThan(60);
  expect(bottom).toMatch(/^0.0.ffff$/);
});
