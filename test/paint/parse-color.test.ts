import { expect, test } from 'vitest';
import { parseColor } from '../../src/paint/parse-color.js';
import { cssColor } from '../../src/paint/rgba.js';

test.each([
  [' RebeccaPurple ', '102,51,153,1'],
  ['transparent', '0,0,0,0'],
  ['#f80', '255,136,0,1'],
  ['#FF880033', '255,136,0,0.2'],
  ['rgba( 1 , 2 , 3 , .5 )', '1,2,3,0.5'],
  ['rgb(100% none 3e2 / 25%)', '255,0,255,0.25'],
  ['hsl(120, 100%, 20%)', '0,102,0,1'],
  ['hsl(-0.5turn 100% 60%)', '51,255,255,1'],
  ['hsl(0 0% 0%)', '0,0,0,1'],
  ['hwb(240 20% 40%)', '51,51,153,1'],
  ['hwb(0 40% 100%)', '73,73,73,1'],
  // The rows from here on were checked against the culori package.
  ['lab(50 40 -30)', '165,91,171,1'],
  ['lch(60% 40 1rad / 50%)', '192,129,86,0.5'],
  ['oklab(.6 .1 -.1)', '159,99,186,1'],
  ['oklch(70% 0.1 200deg)', '64,177,183,1'],
  ['color(srgb .4 50% .3 / .5)', '102,128,77,0.5'],
  ['color(srgb-linear .4 .5 .3)', '170,188,149,1'],
  ['color(display-p3 .4 .5 .3)', '95,128,70,1'],
  ['color(a98-rgb .4 .5 .3)', '89,129,72,1'],
  ['color(prophoto-rgb .4 .5 .3)', '107,151,83,1'],
  ['color(rec2020 .4 .5 .3)', '100,142,84,1'],
  ['color(xyz .4 .5 .3)', '165,198,134,1'],
  ['color(xyz-d50 .4 .5 .3)', '148,200,157,1'],
])('"%s" is rgba(%s)', (text, channels) => {
  expect(cssColor(parseColor(text))).toBe(`rgba(${channels})`);
});

test.each([
  '',
  'bleu',
  'ff8800',
  '#ff888',
  '#ggg',
  'constructor',
  '__proto__',
  'currentcolor',
  '1 2 3',
  'rgb(1 2)',
  'rgb(1 2 3x)',
  'rgb(1 2 3 4)',
  'rgb(1, 2 3)',
  'rgb(1 2 3',
  'rgb(1 2 3) red',
  'rgb(1deg 2 3)',
  'hsl(10% 20% 30%)',
  'lab(50 1e999 0)',
  'cmyk(0 0 0 0)',
  'color(hsl 1 1 1)',
  'color(p4 1 1 1)',
  'color(constructor 1 1 1)',
])('"%s" is not a colour', (text) => {
  expect(parseColor(text)).toBeNull();
});
