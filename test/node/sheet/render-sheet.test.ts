import 'kinetree/testing';
import { Color } from 'kinetree';
import { renderSheet } from 'kinetree/node';
import { expect, test } from 'vitest';
import { labelsOf } from '../../../src/node/sheet/sheet.js';
import { decode } from '../../support/folders.js';
import { pixelAt } from '../../support/stages.js';
import { slide } from '../export/slide.js';

test('frames run in rows from time 0 to the duration, 12 points apart with 18 more for the label', async () => {
  const sheet = decode(await renderSheet(slide, { frames: 5, columns: 3, background: Color('white') }));
  expect([sheet.width, sheet.height]).toEqual([12 + 3 * 92, 12 + 2 * 50]);
  for (let n = 0; n < 5; n++) {
    const [x, y] = [12 + (n % 3) * 92 + 15 * n, 22 + Math.floor(n / 3) * 50];
    expect([0, 9, 10].map((step) => pixelAt(sheet, x + step, y)[1])).toEqual([0, 0, 255]);
  }
});

// Users keep sheets as goldens. A change to either of these images would fail every one of theirs.
test("a sheet's look is fixed", async () => {
  const times = [0, 0.12, 0.34, 0.56, 0.78, 0.9];
  await expect(slide).toMatchGoldenSheet({ name: 'light', times, threshold: 0 });
  await expect(slide).toMatchGoldenSheet({ name: 'dark', colorScheme: 'dark', scale: 2, threshold: 0 });
});

test('labels have the decimals that tell their times apart', () => {
  expect(labelsOf([0, 0.5, 10])).toEqual(['0.0 s', '0.5 s', '10.0 s']);
  expect(labelsOf([0, 1 / 3])).toEqual(['0.00 s', '0.33 s']);
  expect(labelsOf([0, 0.002])).toEqual(['0.000 s', '0.002 s']);
});

test('a frame narrower than its label gets a cell that fits the label', async () => {
  // '1.0 s' is two digits of 8, a point of 3.5, a space of 2.5 and an s of 6.
  expect(decode(await renderSheet(Color.red, { width: 2, height: 2, times: [1] })).width).toBe(12 + 28 + 12);
});

test.each<[object, string]>([
  [{ times: [1, 0] }, 'in rising order'],
  [{ times: [] }, 'one or more times'],
  [{ times: [0], frames: 2 }, 'together with duration or frames'],
  [{ frames: 0 }, 'frames is 0'],
  [{ frames: 1000, columns: 1 }, 'Use fewer frames'],
  [{ width: 0 }, 'cannot be empty'],
])('%j is refused', async (options, message) => {
  await expect(renderSheet(slide, options)).rejects.toThrow(message);
});
