import { describe, expect, test, vi } from 'vitest';
import { graphemeEnds } from '../../src/text/boundaries.js';
import { linesOf, set, work } from './model-font.js';

const FAMILY = '👨‍👩‍👧';

test.each([
  ['at spaces, which hang past the edge', 'one two   three', 7, ['one two', 'three']],
  ['after hyphens', 'well-known fact', 7, ['well-', 'known', 'fact']],
  ['not at a no-break space', 'is 10\u00a0km', 6, ['is', '10\u00a0km']],
  ['a long word between letters', 'a incomprehensible', 6, ['a', 'incomp', 'rehens', 'ible']],
  ['one letter a line when none fits', 'abc', 0.5, ['a', 'b', 'c']],
  ['at every kind of newline, with CRLF as one', 'a\r\nb\n\nc\u2028d', 9, ['a', 'b', '', 'c', 'd']],
  ['between ideographs, but not before a full stop', '日本語です。次', 5, ['日本語で', 'す。次']],
  ['round whole emoji sequences and flags', `${FAMILY}${FAMILY}🇯🇵🇫🇷`, 1, [FAMILY, FAMILY, '🇯🇵', '🇫🇷']],
  ['with accents on their letters', 'e\u0301e\u0301e\u0301', 2, ['e\u0301e\u0301', 'e\u0301']],
  ['not inside a word that changes style', ['one t', 'wo'], 6, ['one', 'two']],
])('text breaks %s', (_, text, width, lines) => expect(linesOf(text, width)).toEqual(lines));

describe('text that does not fit', () => {
  test.each([
    ['tail', 'abcdef…'],
    ['middle', 'abc…jkl'],
    ['head', '…ghijkl'],
  ])('loses its %s', (truncation, line) => {
    expect(linesOf('abcdefghijkl', 7, { lineLimit: 1, truncation })).toEqual([line]);
  });

  test('is cut on the last line that the limit or the height allows', () => {
    expect(linesOf('one two three four', 5, { lineLimit: 2 })).toEqual(['one', 'two…']);
    expect(linesOf('one two three four', 5, {}, 29)).toEqual(['one', 'two…']);
    expect(linesOf('one\ntwo', 9, {}, 0)).toEqual(['one…']);
  });

  test('is not cut inside an emoji', () => {
    expect(linesOf(FAMILY.repeat(4), 3, { lineLimit: 1 })).toEqual([`${FAMILY}${FAMILY}…`]);
  });
});

test.each([
  ['leading', 0],
  ['center', 2],
  ['trailing', 4],
])('%s alignment places a short line within the widest', (alignment, x) => {
  const { runs, width } = set('abcdef\nab', 20, { alignment });
  expect([width, runs[1].x]).toEqual([6, x]);
});

test('line spacing goes between lines only', () => {
  expect(set('a\nb\nc', null, { lineSpacing: 3 })).toMatchObject({ height: 36, firstBaseline: 8, lastBaseline: 34 });
});

describe('a soft hyphen', () => {
  test.each([
    ['is not seen inside a line', 'ab\u00adcd', 4, ['abcd']],
    ['shows where the line breaks at it', 'abc\u00addef', 4, ['abc-', 'def']],
    ['is passed over if its hyphen has no room', 'a\u00adbc\u00adde', 3, ['a-', 'bc-', 'de']],
    ['is not seen before a space or at the end', 'abc\u00ad def\u00ad', 4, ['abc', 'def']],
    ['shows at the end of a part', ['abc\u00ad', 'def'], 4, ['abc-', 'def']],
  ])('%s', (_, text, width, lines) => expect(linesOf(text, width)).toEqual(lines));

  test('is not seen before an ellipsis', () => {
    expect(linesOf('abc\u00ad\u00addefgh', 5, { lineLimit: 1 })).toEqual(['abcd…']);
    expect(linesOf('abc\u00addefgh', 4, { lineLimit: 1 })).toEqual(['abc…']);
  });
});

describe.each([
  ['English', 'a long text, yes. '],
  ['Russian', 'длинный текст, да. '],
  ['Hebrew', 'טקסט ארוך (12) abc. '],
  ['Japanese', '長い文です。'],
  ['Hindi', 'लंबा पाठ है। '],
  ['emoji', `${FAMILY}🇯🇵`],
  ['one word', 'x'],
  ['short paragraphs', 'ab\n'],
])('long text in %s', (_, unit) => {
  const textOf = (length) => unit.repeat(Math.ceil(length / unit.length));
  function measuredFor(...parts) {
    work.measured = 0;
    set(...parts);
    return work.measured;
  }

  test('has each character measured a few times, however long it is', () => {
    expect(measuredFor(textOf(20_000), 60)).toBeLessThan(8 * 20_000);
  });

  test.each(['head', 'middle', 'tail'])('is looked at only as far as a line limit shows it (%s)', (truncation) => {
    const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
    expect(measuredFor(textOf(1_000_000), 60, { lineLimit: 2, truncation })).toBeLessThan(30_000);
    expect(segment.mock.calls.reduce((sum, [text]) => sum + text.length, 0)).toBeLessThan(100_000);
  });
});

test('wrapping loses nothing, and fills each line as far as it can', () => {
  const words = Array.from({ length: 3000 }, (_, index) => 'ж'.repeat(1 + ((index * index) % 23)));
  const expected = [];
  for (const word of words)
    if (expected.length > 0 && expected.at(-1).length + 1 + word.length <= 40)
      expected[expected.length - 1] += ` ${word}`;
    else expected.push(word);
  expect(linesOf(words.join(' '), 40)).toEqual(expected);
  expect(
    linesOf(
      words.map((word) => `${word} `),
      40,
    ),
  ).toEqual(expected);
});

test('a line too long for a backend is drawn in several runs, cut between graphemes', () => {
  const { runs, width } = set(`a${FAMILY.repeat(500)}`, null);
  expect([width, runs.length, runs.slice(1).every(({ letters }) => letters.startsWith(FAMILY))]).toEqual([
    501,
    5,
    true,
  ]);
});

test('graphemes are found a piece at a time as they would be at once', () => {
  const text = `${'a'.repeat(253)}👍🏽${'🇯🇵'.repeat(200)}e${'\u0301'.repeat(700)}${FAMILY.repeat(70)}각\u1100\u1161`;
  const whole = Array.from(new Intl.Segmenter().segment(text), ({ index, segment }) => index + segment.length);
  expect(graphemeEnds(text)).toEqual(whole);
  expect(linesOf(`e${'\u0301'.repeat(700)}b`, 0.5).map(({ length }) => length)).toEqual([701, 1]);
});

test('the Unicode tables load only for text that is not plain, and a stand-in breaks at spaces meanwhile', async () => {
  vi.resetModules();
  const { lineEnds } = await import('../../src/text/boundaries.js');
  const loads = [];
  (await import('../../src/text/font-events.js')).listenForFonts((load) => loads.push(load));
  expect([lineEnds('a well-known café'), loads.length]).toEqual([[2, 7, 13, 17], 0]);
  expect([lineEnds('日本 語だ'), lineEnds('日本'), loads.length]).toEqual([[3, 5], [2], 1]);
  await loads[0];
  expect(lineEnds('日本 語だ')).toEqual([1, 3, 4, 5]);
});
