import { graphemeEnds, lineEnds } from './boundaries.js';
import { ELLIPSIS, type Run, type StyledText, widthOf } from './styled-text.js';

/** Where the ellipsis goes when text does not fit. */
export type TruncationMode = 'head' | 'middle' | 'tail';

/** One line, as offsets into the text. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
  /** The paragraph that it is part of. */
  readonly paragraphStart: number;
  readonly paragraphEnd: number;
}

/** Lets text fit the width that it has itself reported, despite rounding. */
const SLACK = 1e-3;

/** How many of the first `count` candidates pass a test that holds up to some point. */
function countPassing(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = 1;
  // Doubling first keeps the cost to the length of the line rather than of the paragraph.
  for (; high <= count && passes(high - 1); high *= 2) low = high;
  for (high = Math.min(high, count + 1); high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (passes(middle - 1)) low = middle;
    else high = middle;
  }
  return low;
}

function withoutSpaces(text: string, start: number, end: number): number {
  let last = end;
  while (last > start && ' \t\u3000'.includes(text[last - 1])) last--;
  return last;
}

function* paragraphs(text: string): Generator<[number, number]> {
  let start = 0;
  for (const { index, 0: newline } of text.matchAll(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/g)) {
    yield [start, index];
    start = index + newline.length;
  }
  yield [start, text.length];
}

/** Breaks text into lines no wider than `width`. A word that is too long by itself breaks between graphemes. */
export function* wrap(styled: StyledText, width: number): Generator<LineRange> {
  const { text } = styled;
  for (const [paragraphStart, paragraphEnd] of paragraphs(text)) {
    const paragraph = { paragraphStart, paragraphEnd };
    if (styled.width(paragraphStart, paragraphEnd) <= width + SLACK) {
      yield { ...paragraph, start: paragraphStart, end: paragraphEnd };
      continue;
    }
    const body = text.slice(paragraphStart, paragraphEnd);
    const [words, graphemes] = [lineEnds(body), graphemeEnds(body)];
    let [word, grapheme] = [0, 0];
    for (let start = paragraphStart; start < paragraphEnd; ) {
      const fits = (end: number): boolean =>
        styled.width(start, withoutSpaces(text, start, paragraphStart + end)) <= width + SLACK;
      while (words[word] <= start - paragraphStart) word++;
      while (graphemes[grapheme] <= start - paragraphStart) grapheme++;
      const fitting = countPassing(graphemes.length - grapheme, (index) => fits(graphemes[grapheme + index]));
      const limit = graphemes[grapheme + Math.max(1, fitting) - 1];
      let last = word - 1;
      while (words[last + 1] <= limit) last++;
      const next = paragraphStart + (last < word ? limit : words[last]);
      yield { ...paragraph, start, end: withoutSpaces(text, start, next) };
      start = next;
    }
  }
}

/** The last line that shows, with an ellipsis for all that does not. */
export function truncate(styled: StyledText, line: LineRange, width: number, mode: TruncationMode): Run[] {
  const { text } = styled;
  const { start, paragraphEnd } = line;
  const lastParagraph = Math.max(start, [...paragraphs(text)].at(-1)?.[0] ?? 0);
  const ellipsis = styled.set(ELLIPSIS, styled.spanAt(mode === 'head' ? start : Math.max(start, line.end - 1)));
  const room = width + SLACK - widthOf(ellipsis);

  const headEnds = graphemeEnds(text.slice(start, paragraphEnd)).map((end) => start + end);
  const headRoom = mode === 'tail' ? room : mode === 'middle' ? room / 2 : -1;
  const headEnd =
    headEnds[countPassing(headEnds.length, (index) => styled.width(start, headEnds[index]) <= headRoom) - 1] ?? start;
  const head = styled.runs(start, withoutSpaces(text, start, headEnd));
  if (mode === 'tail') return [...head, ...ellipsis];

  const from = Math.max(lastParagraph, headEnd);
  const starts = [0, ...graphemeEnds(text.slice(from))].map((end) => from + end).reverse();
  const tailRoom = room - widthOf(head);
  const tailStart =
    starts[countPassing(starts.length, (index) => styled.width(starts[index], text.length) <= tailRoom) - 1];
  return [...head, ...ellipsis, ...styled.runs(tailStart ?? text.length, text.length)];
}
