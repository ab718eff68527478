import { graphemeEnds, lineEnds, withoutSpaces } from './boundaries.js';
import { paragraphEndAt, paragraphStartAt } from './paragraphs.js';
import { Run, widthOf } from './run.js';
import { countPassing } from './search.js';
import type { StyledText } from './styled-text.js';
import type { TruncationMode } from './text-environment.js';

/** One line, as offsets into the text. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
  /** The paragraph that it is part of. */
  readonly paragraphStart: number;
  readonly paragraphEnd: number;
}

/** Lets text fit the width that it has itself reported, despite rounding. */
export const SLACK = 1e-3;
/** How far past a line's end boundaries are looked for, since they depend on what follows. */
const MARGIN = 32;

/**
 * Where the line after the one at `start` starts. It looks at little more than the line, which it expects to be
 * shorter than `guess`, so the cost does not depend on the length of the paragraph.
 */
function nextStart(styled: StyledText, start: number, limit: number, room: number, guess: number): number {
  const { text } = styled;
  const widthTo = (length: number): number => styled.width(start, withoutSpaces(text, start, start + length));
  for (let reach = guess; ; reach *= 2) {
    const length = Math.min(reach, limit - start);
    const width = widthTo(length);
    if (width <= room && start + length === limit) return limit;
    if (width <= room) continue;
    const near = text.slice(start, Math.min(limit, start + length + MARGIN));
    const lastFitting = (ends: number[]): number | undefined => {
      const likely = ends.findLastIndex((end) => end <= (length * room) / width + 1);
      return ends[countPassing(ends.length, (index) => widthTo(ends[index]) <= room, Math.max(0, likely)) - 1];
    };
    const end = lastFitting(lineEnds(near)) ?? lastFitting(graphemeEnds(near)) ?? graphemeEnds(near)[0];
    if (end < near.length || start + end === limit) return start + end;
  }
}

/** Breaks text into lines no wider than `width`. A word that is too long by itself breaks between graphemes. */
export function* wrap(styled: StyledText, width: number): Generator<LineRange> {
  const { text } = styled;
  const room = width + SLACK;
  for (let paragraphStart = 0; paragraphStart <= text.length; ) {
    const paragraphEnd = paragraphEndAt(text, paragraphStart);
    let [start, guess] = [paragraphStart, 128];
    do {
      const next = room === Infinity ? paragraphEnd : nextStart(styled, start, paragraphEnd, room, guess);
      const end = withoutSpaces(text, start, next);
      const keepsSpaces =
        end < next && next - start === paragraphEnd - paragraphStart && styled.width(start, next) <= room;
      yield { paragraphStart, paragraphEnd, start, end: keepsSpaces ? next : end };
      [start, guess] = [next, Math.ceil(1.25 * (next - start)) + 8];
    } while (start < paragraphEnd);
    paragraphStart = paragraphEnd + (text.startsWith('\r\n', paragraphEnd) ? 2 : 1);
  }
}

/** The greatest length that fits, of those that `cutsWithin` gives in rising order for a stretch of the text. */
function longestFitting(
  most: number,
  fits: (length: number) => boolean,
  cutsWithin: (length: number) => number[],
): number {
  let reach = MARGIN;
  while (reach < most && fits(reach)) reach *= 2;
  const cuts = cutsWithin(Math.min(most, reach + MARGIN));
  return cuts[countPassing(cuts.length, (index) => fits(cuts[index])) - 1] ?? 0;
}

/** The last line that shows, with an ellipsis for all that does not. */
export function truncate(styled: StyledText, line: LineRange, width: number, mode: TruncationMode): Run[] {
  const { text } = styled;
  const { start, paragraphEnd } = line;
  const ellipsis = new Run(styled.spanAt(mode === 'head' ? start : Math.max(start, line.end - 1)), '…', start, start);
  const room = width + SLACK - ellipsis.width;

  const headRoom = mode === 'tail' ? room : mode === 'middle' ? room / 2 : -1;
  const headLength = longestFitting(
    paragraphEnd - start,
    (length) => styled.width(start, start + length) <= headRoom,
    (length) => graphemeEnds(text.slice(start, start + length)),
  );
  const head = styled.runs(start, withoutSpaces(text, start, start + headLength, ' \t\u3000\xad'));
  if (mode === 'tail') return [...head, ellipsis];

  const tailRoom = room - widthOf(head);
  const end = text.length;
  const tailLength = longestFitting(
    end - Math.max(paragraphStartAt(text, end), start + headLength),
    (length) => styled.width(end - length, end) <= tailRoom,
    (length) => [0, ...graphemeEnds(text.slice(end - length))].map((cut) => length - cut).reverse(),
  );
  return [...head, ellipsis, ...styled.runs(end - tailLength, end)];
}
