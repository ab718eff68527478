import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readImageHeader } from '../../src/assets/image-header.js';
import { readSvg } from '../../src/assets/svg.js';

const SEEDED = { seed: 11, numRuns: 200 };
const side = fc.integer({ min: 1, max: 300 });
const sample = fc
  .constantFrom('png', 'jpg', 'webp', 'gif')
  .map((type) => readFileSync(`fixtures/assets/quadrants.${type}`));

test('a header gives the format and the size that an encoder was given', () => {
  const format = fc.constantFrom('PNG', 'JPEG', 'WebP');
  const property = fc.property(format, side, side, (format, width, height) => {
    const canvas = createCanvas(width, height);
    canvas.getContext('2d').fillRect(0, 0, width, 9);
    expect(readImageHeader(canvas.toBuffer(`image/${format.toLowerCase()}` as never))).toMatchObject({
      format,
      size: { width, height },
    });
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

test('a file that is cut off within its pixels is known for it', () => {
  const property = fc.property(sample, fc.nat(), (bytes, cut) => {
    // The last twelve bytes of a PNG only mark its end.
    const header = readImageHeader(bytes.subarray(0, cut % (bytes.length - 12)));
    expect(!header || header.damage || header.isOpenEnded).toBeTruthy();
  });
  fc.assert(property, SEEDED);
});

test('a file with bytes changed gives a size in whole pixels or none, and never throws', () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1 });
  const property = fc.property(sample, changes, (bytes, changes) => {
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    const { width = 0, height = 0 } = readImageHeader(bytes)?.size ?? {};
    expect([width, height].every((length) => Number.isInteger(length) && length >= 0)).toBe(true);
  });
  fc.assert(property, SEEDED);
});

const encode = (text: string) => new TextEncoder().encode(text);

test('an SVG has its stated size however it is written, and can be written in another', () => {
  const prologue = fc.subarray(['\ufeff', '<?xml version="1.0"?>\r\n', '<!-- <svg width="1"> -->', '<!DOCTYPE svg>\n']);
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
  const style = fc.record({
    quote: fc.constantFrom('"', "'"),
    gap: fc.constantFrom(' ', '\n\t'),
    unit: fc.constantFrom('', 'px'),
    isBoxOnly: fc.boolean(),
  });
  const property = fc.property(
    prologue,
    side,
    side,
    order,
    style,
    fc.integer({ min: 1, max: 4 }),
    (parts, width, height, order, style, factor) => {
      const { quote, gap, unit, isBoxOnly } = style;
      const [across, down] = isBoxOnly ? ['100%', '100%'] : [`${width}${unit}`, `${height}${unit}`];
      const attributes = [
        ['width', across],
        ['height', down],
        ['stroke-width', 7],
        ['viewBox', `0,0 ${width} ${height}`],
      ];
      const written = order.map((index) => `${gap}${attributes[index][0]}=${quote}${attributes[index][1]}${quote}`);
      const svg = readSvg(encode(`${parts.join('')}<svg${written.join('')}><rect width="3" height="3"/></svg>`));
      expect(svg?.size).toEqual({ width, height });
      expect(readSvg(encode(svg.markup({ width: width * factor, height: height * factor })))?.size).toEqual({
        width: width * factor,
        height: height * factor,
      });
    },
  );
  fc.assert(property, SEEDED);
});

test('an SVG with nonsense for a size still gets one above zero', () => {
  const number = fc.constantFrom('0', '-5', '10', '1e999', '.', 'auto', '', '3qq');
  const property = fc.property(number, number, number, number, (width, height, boxWidth, boxHeight) => {
    const size = readSvg(
      encode(`<svg width="${width}" height="${height}" viewBox="0 0 ${boxWidth} ${boxHeight}"></svg>`),
    )?.size;
    expect([size?.width, size?.height].every((length) => Number.isFinite(length) && (length as number) > 0)).toBe(true);
  });
  fc.assert(property, SEEDED);
});
