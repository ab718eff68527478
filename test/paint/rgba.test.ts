import { expect, test } from 'vitest';
import { cssColor, rgba, rgbaFromDisplayP3, rgbaFromHex, rgbaFromHsb, rgbaFromLinear } from '../../src/paint/rgba.js';

const near = (...channels) => rgba(...channels.map((value) => expect.closeTo(value, 3)));

test('linear and Display P3 colours convert as in SwiftUI, beyond the gamut too', () => {
  expect(rgbaFromLinear(0.2, 0.4, 0.6, 0.5)).toEqual(near(0.4845, 0.6652, 0.7977, 0.5));
  expect(rgbaFromDisplayP3(1, 0, 0, 1)).toEqual(near(1.0931, -0.2266, -0.1504, 1));
});

test('hue runs round the wheel and wraps', () => {
  expect(rgbaFromHsb(1 / 12, 1, 1, 1)).toEqual(near(1, 0.5, 0, 1));
  expect(rgbaFromHsb(-1 / 3, 0.5, 0.8, 0.2)).toEqual(near(0.4, 0.4, 0.8, 0.2));
  expect(rgbaFromHsb(1, 1, 1, 1)).toEqual(near(1, 0, 0, 1));
});

test('CSS text is clamped and has no exponents', () => {
  expect(cssColor(rgbaFromHex(0x0a84ff))).toBe('rgba(10,132,255,1)');
  expect(cssColor(rgba(1.2, -0.3, 0.5, 1e-9))).toBe('rgba(255,0,128,0)');
});
