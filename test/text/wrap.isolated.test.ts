import { describe, expect, test, vi } from 'vitest';
import { graphemeEnds, loadLineBreaker } from '../../src/text/boundaries.js';
import { StyledText } from '../../src/text/styled-text.js';
import { layOutText } from '../../src/text/text-layout.js';

await loadLineBreaker();

/** Every grapheme is one point wide, and every line ten tall. */
const typesetter = { limits: {}, width: (text) => graphemeEnds(text).length };
const font = { ascent: 8, descent: 2, leading: 0 };
const STYLE = { lineLimit: null, lineSpacing: 0, alignment: 'leading', truncation: 'tail' };

const set = (parts, width, style = {}, height = null) =>
  layOutText(
    new StyledText(
      [parts].flat().map((text) => ({ text, font })),
      typesetter,
    ),
    { width, height },
    { ...STYLE, ...style },
    1,
  );

function linesOf(...parts) {
  const { runs, height } = set(...parts);
  return Array.from({ length: height / 10 }, (_, line) =>
    runs
      .filter(({ y }) => y === 8 + 10 * line)
      .map(({ text }) => text)
      .join(''),
  );
}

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

test('right-to-left runs are drawn whole, the first on the right', () => {
  const texts = (parts) => set(parts, null).runs.map(({ text }) => text.replace(/[\u202b\u202c]/g, ''));
  expect(texts(['שלום עולם ', 'טוב'])).toEqual(['טוב', 'שלום עולם ']);
  expect(texts(['Say ', 'שלום ', 'עולם', ' now'])).toEqual(['Say ', 'עולם', 'שלום ', ' now']);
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
