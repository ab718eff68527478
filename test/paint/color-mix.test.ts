import { Color } from 'kinetree';
import { expect, test } from 'vitest';
import { parseColor } from '../../src/paint/parse-color.js';
import { clampColor, cssColor } from '../../src/paint/rgba.js';

/** As Chromium computes them. */
const MIXES = {
  'in srgb, red, blue': '128,0,128,1',
  'in srgb, red 25%, blue': '64,0,191,1',
  'in srgb, 20% red, blue 20%': '128,0,128,0.4',
  'in srgb, red 80%, blue 80%': '128,0,128,1',
  'in srgb, red, transparent': '255,0,0,0.5',
  'in srgb, rgb(255 0 0 / 0.2), rgb(0, 0, 255) 30%': '81,0,174,0.44',
  'in srgb-linear, red, blue': '188,0,188,1',
  'in xyz-d50, tomato, teal': '188,115,104,1',
  'in display-p3, tomato, teal': '151,116,102,1',
  'in a98-rgb, tomato, teal': '161,114,100,1',
  'in prophoto-rgb, tomato, teal': '172,118,102,1',
  'in lab, tomato 30%, teal': '124,127,111,1',
  'in lch, peru, plum': '241,131,147,1',
  'in oklab, red, blue': '140,83,162,1',
  'in oklch, white, teal': '147,190,190,1',
  'in oklch longer hue, tan, thistle': '152,204,207,1',
  'in hsl, red, blue': '255,0,255,1',
  'in hsl increasing hue, red, blue': '0,255,0,1',
  'in hsl decreasing hue, peru, teal': '138,20,178,1',
  'in hsl, gray, teal': '48,144,144,1',
  'in hwb, peru 70%, teal': '148,182,44,1',
  'in srgb, color-mix(in srgb, red, black) 40%, #FFF': '204,153,153,1',
};

test.each(Object.entries(MIXES))('color-mix(%s) is rgba(%s)', (list, channels) => {
  const { red, green, blue, opacity } = clampColor(parseColor(`color-mix(${list})`));
  const wanted = channels.split(',').map(Number);
  for (const [at, channel] of [red, green, blue].entries())
    expect(Math.abs(255 * channel - wanted[at])).toBeLessThan(1);
  expect(opacity).toBeCloseTo(wanted[3], 3);
});

test.each([
  'in srgb, red',
  'in srgb, red, bleu',
  'in rgb, red, blue',
  'in constructor, red, blue',
  'in srgb longer hue, red, blue',
  'in srgb, red 120%, blue',
  'in srgb, 10% red 10%, blue',
  'in srgb, red, blue) (',
])('color-mix(%s) is not a colour', (list) => {
  expect(parseColor(`color-mix(${list})`)).toBeNull();
});

test('light-dark() follows the scheme, inside a mix too', () => {
  const color = Color('color-mix(in srgb, light-dark(white, black), red)');
  expect(['light', 'dark'].map((scheme) => cssColor(color.resolve(scheme)))).toEqual([
    'rgba(255,128,128,1)',
    'rgba(128,0,0,1)',
  ]);
});

test('a colour that only a page can work out is not called a typo', () => {
  expect(() => Color('var(--accent)')).toThrow('needs a page to work it out');
});
