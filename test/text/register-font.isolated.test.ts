import { readFileSync } from 'node:fs';
import { Font, registerFont, Text } from 'kinetree';
import { expect, test } from 'vitest';
import { laidOut } from '../layout/probes.js';
import { MONO, testFonts, VARIABLE } from './fonts.js';

testFonts('skia');

test('a variable WOFF2 font serves a range of weights', async () => {
  await registerFont('Range', VARIABLE, { weight: [100, 900] });
  const widthAt = async (weight) =>
    (await laidOut(Text('Hamburgers').font(Font.custom('Range', { size: 40 }).weight(weight)))).size[0];
  const widths = await Promise.all(['light', 'regular', 'medium', 'black'].map(widthAt));
  expect(widths.slice(1).map((width, index) => width > widths[index])).toEqual([true, true, true]);
});

test.each([
  ['nowhere.ttf', "'nowhere.ttf' could not be read"],
  ['package.json', "'package.json' is corrupt, or not a font"],
  [new Uint8Array(0), 'the file of 0 bytes is empty'],
  [readFileSync(MONO).subarray(0, 5000), 'the file of 5000 bytes is corrupt'],
  [readFileSync(VARIABLE).subarray(0, 5000), 'the file of 5000 bytes is corrupt'],
])('a bad file gives an error that names it (%#)', async (source, message) => {
  await expect(registerFont('Bad', source)).rejects.toThrow(`registerFont: ${message}`);
});

test('bad options are refused at once', () => {
  expect(() => registerFont('A', MONO, { weight: [900, 100] })).toThrow('weight is [900, 100]');
  expect(() => registerFont('A, B', MONO)).toThrow("the family is 'A, B'");
});
