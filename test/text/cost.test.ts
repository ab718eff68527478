import fc from 'fast-check';
import { Animation, Font, ForEach, state, Text, VStack, view, withAnimation } from 'kinetree';
import { expect, onTestFinished, test } from 'vitest';
import { loadBackend } from '../../src/node/backends.js';
import { NumberWidths } from '../../src/render/number-widths.js';
import { hasEvenDigits } from '../../src/text/even-digits.js';
import { countCalls, liveStage } from '../support/live-stage.js';

async function live(body) {
  const { stage } = await liveStage(view(body)(), { width: 200, height: 2100 });
  onTestFinished(() => stage.dispose());
  return stage;
}

const ROWS = Array.from({ length: 100 }, (_, index) => index);

test('a table of changing numbers soon measures nothing, and draws each cell in one call', async () => {
  const frame = state(0);
  const cell = (row) => Text(`$${((row * 7919 + frame.value * 104_729) % 99_991) / 100} each`);
  const stage = await live(() => VStack({ spacing: 0 }, ROWS.map(cell)));
  const next = async () => {
    frame.value++;
    await stage.advance(1 / 60);
  };
  while (frame.value < 20) await next();
  const [measured, drawn] = [await countCalls('measureText'), await countCalls('fillText')];
  await next();
  expect([measured(), drawn()]).toEqual([0, 100]);
});

test('labels that re-sort are not measured again, and an insertion measures itself alone', async () => {
  const names = state(ROWS.map((row) => `Name ${String.fromCharCode(65 + (row % 26), 97 + row / 26)}`));
  const stage = await live(() =>
    VStack(
      { spacing: 0 },
      ForEach(names.value, { id: (name) => name }, (name) => Text(name)),
    ),
  );
  const measured = await countCalls('measureText');
  withAnimation(Animation.linear({ duration: 1 }), () => (names.value = names.value.toReversed()));
  await stage.advance(0.3);
  expect(measured()).toBe(0);
  names.value = ['New', ...names.value];
  await stage.advance(0.3);
  expect(measured()).toBe(1);
});

test('tabular digits take one call for each number in a font whose digits are even', async () => {
  const drawn = await countCalls('fillText');
  await live(() => Text('1,234.50').font(Font.body.monospaced().monospacedDigit()));
  expect(drawn()).toBe(1);
});

test.each(['default', 'rounded', 'serif', 'monospaced'])(
  'sums are the true widths in the %s design',
  async (design) => {
    const backend = await loadBackend('test', 'skia');
    const { context } = backend.createSurface(1, 1);
    context.font = backend.cssFont({ family: null, design, size: 15, weight: 400, italic: false });
    const measure = (text) => context.measureText(text).width;
    const numbers = new NumberWidths(measure);
    expect(ROWS.map(() => numbers.widthOf('1')).at(-1)).toBe(measure('1'));
    const label = fc.string({ unit: fc.constantFrom(...'01234567890123456789.,:-+%$ /xAVms()'), maxLength: 12 });
    const property = fc.property(label, (text) => {
      expect(numbers.widthOf(text) ?? measure(text)).toBeCloseTo(measure(text), 3);
    });
    fc.assert(property, { seed: 3, numRuns: 1500 });
  },
);

test('a font with ligatures of digits is measured whole, and kerned digits are not even', () => {
  const measure = (text) => text.replace('000', 'k').length;
  const numbers = new NumberWidths(measure);
  expect(ROWS.map((row) => numbers.widthOf(`${row}000`)).filter(Boolean)).toEqual([]);
  expect([(text) => text.length, (text) => text.replace('74', 'k').length].map(hasEvenDigits)).toEqual([true, false]);
});
