import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseColor } from '../../src/paint/parse-color.js';

const SEEDED = { seed: 12, numRuns: 300 };
const channel = fc.nat(255);

const written = fc
  .tuple(channel, channel, channel, fc.nat(4), fc.constantFrom('', ' ', '\t '), fc.boolean())
  .map(([r, g, b, form, gap, shouts]) => {
    const text = [
      `#${[r, g, b].map((part) => part.toString(16).padStart(2, '0')).join('')}`,
      `rgb(${gap}${r},${gap}${g}${gap},${b}${gap})`,
      `rgba(${r} ${gap}${g} ${b}${gap}/${gap}100%)`,
      `rgb(${r / 2.55}% ${g / 2.55}% ${b / 2.55}%)`,
      `color(srgb ${r / 255} ${g / 255} ${b / 255})`,
    ][form];
    return { channels: [r, g, b], text: `${gap}${shouts ? text.toUpperCase() : text}${gap}` };
  });

test('every way of writing an sRGB colour gives its channels', () => {
  const property = fc.property(written, ({ channels, text }) => {
    const { red = Number.NaN, green = Number.NaN, blue = Number.NaN, opacity } = parseColor(text) ?? {};
    expect([[red, green, blue].map((part) => Math.round(255 * part)), opacity]).toEqual([channels, 1]);
  });
  fc.assert(property, SEEDED);
});

test('a stray character anywhere in a colour is refused', () => {
  const property = fc.property(
    written,
    fc.nat(),
    fc.constantFrom('x', 'z', ';', '(', '$'),
    ({ text }, place, stray) => {
      const at = place % (text.length + 1);
      expect(parseColor(text.slice(0, at) + stray + text.slice(at))).toBeNull();
    },
  );
  fc.assert(property, SEEDED);
});
