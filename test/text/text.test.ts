import 'kinetree/testing';
import { Color, Font, HStack, LinearGradient, Text, VStack } from 'kinetree';
import { expect, test } from 'vitest';
import { laidOut } from '../layout/probes.js';
import { difference, stageOf } from '../support/stages.js';

const sizeOf = async (...parts) => (await laidOut(...parts)).size;
const widthOf = async (text) => (await sizeOf(text))[0];
const pictureOf = async (text) => (await stageOf(text)).pixels();

test.each([
  ['largeTitle', 34, 41],
  ['title', 28, 34],
  ['title2', 22, 28],
  ['title3', 20, 25],
  ['headline', 17, 22],
  ['body', 17, 22],
  ['callout', 16, 21],
  ['subheadline', 15, 20],
  ['footnote', 13, 18],
  ['caption', 12, 16],
  ['caption2', 11, 13],
])('%s is %i points, on lines %i apart', async (style, size, pitch) => {
  const line = Math.ceil(size * 1.193 * 4) / 4;
  expect([(await sizeOf(Text('A').font(style)))[1], (await sizeOf(Text('A\nB').font(style)))[1]]).toEqual([
    line,
    line + pitch,
  ]);
});

test('text hugs its widest line, and fits the size it has reported', async () => {
  const text = Text('Hello wonderful world');
  const size = await sizeOf(text, 100);
  expect(size).toEqual([await widthOf(Text('wonderful')), 64.5]);
  expect(await sizeOf(text, ...size)).toEqual(size);
  expect(await sizeOf(text.lineLimit(2).lineSpacing(5), 100)).toEqual([expect.any(Number), 47.5]);
});

test('empty text is one line tall, and text offered nothing has no width', async () => {
  expect([await sizeOf(Text('')), await sizeOf(Text('Hello'), 0, 0)]).toEqual([
    [0, 20.5],
    [0, 20.5],
  ]);
});

test('a row gives short text its ideal width and wraps the long one', async () => {
  const { widths, heights } = await laidOut(
    HStack(Text('Hi').accessibilityIdentifier('a'), Text('one two three four').accessibilityIdentifier('b')),
    110,
    200,
  );
  expect([widths('a'), heights('ab')]).toEqual([[await widthOf(Text('Hi'))], [20.5, 42.5]]);
});

test('font and foreground style are inherited, and the innermost wins', async () => {
  const direct = await pictureOf(Text('Ag').font('title').bold().foregroundStyle(Color.red));
  const inherited = VStack(VStack(Text('Ag')).font('title').foregroundStyle(Color.red))
    .font('caption')
    .foregroundStyle(Color.blue)
    .bold();
  expect(difference(await pictureOf(inherited), direct).largest).toBe(0);
});

test('monospacedDigit gives all digits one width', async () => {
  const widths = (style) => Promise.all(['111', '000'].map((digits) => widthOf(style(Text(digits)))));
  const [ones, zeros] = await widths((text) => text);
  expect(zeros - ones).toBeGreaterThan(5);
  expect(new Set(await widths((text) => text.monospacedDigit())).size).toBe(1);
});

test('a line of mixed sizes is as tall as its largest font', async () => {
  expect((await sizeOf(Text('a', Text('B').font(Font.system({ size: 40 })), 'c')))[1]).toBe(47.75);
});

test.each([
  [() => Text(), 'Text: the text is undefined'],
  [() => Text('a').lineLimit(-1), 'lineLimit: the limit is -1'],
  [() => Text('a').font('huge'), "font: the font is 'huge'"],
  [() => Font.system({ size: -1 }), 'Font.system: size is -1'],
])('bad arguments are refused (%#)', (call, message) => expect(call).toThrow(message));

test('styles, wrapping and truncation look right', async () => {
  const long = 'The quick brown fox jumps over the lazy dog';
  const ramp = LinearGradient({ colors: [Color.pink, Color.blue], startPoint: 'leading', endPoint: 'trailing' });
  const sheet = VStack(
    { alignment: 'leading', spacing: 4 },
    Text(
      'Mixed ',
      Text('bold').bold(),
      ', ',
      Text('italic').italic(),
      ' and ',
      Text('large').font('title').foregroundStyle(ramp),
    ),
    HStack(['default', 'rounded', 'serif', 'monospaced'].map((design) => Text('Design').fontDesign(design))),
    ['head', 'middle', 'tail'].map((mode) => Text(long).lineLimit(1).truncationMode(mode)),
    Text(long).multilineTextAlignment('center').foregroundStyle('secondary'),
  );
  await expect(sheet).toMatchGolden({ name: 'specimen', width: 260, height: 190, background: Color.white });
});

test('bold(false) undoes an inherited bold, on a text as on a group', async () => {
  const plain = await pictureOf(Text('Ag'));
  expect(await pictureOf(VStack(Text('Ag').bold(false)).bold())).toEqual(plain);
  expect(await pictureOf(VStack(VStack(Text('Ag')).bold(false)).bold())).toEqual(plain);
  expect(await pictureOf(VStack(Text('Ag')).bold())).not.toEqual(plain);
});
