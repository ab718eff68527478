import type { LineBreaker } from 'linebreak';
import { announceFont } from './font-events.js';
import { PLAIN, plainLineEnds } from './plain-breaks.js';

let segmenter: Intl.Segmenter | undefined;
let Breaker: typeof LineBreaker | undefined;
let loading: Promise<void> | undefined;

/** The offsets at which each grapheme of `text` ends. */
export function graphemeEnds(text: string): number[] {
  if (PLAIN.test(text)) return Array.from(text, (_, index) => index + 1);
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ index, segment }) => index + segment.length);
}

/** Loads Unicode's line-breaking tables, which most pages never need. Stages then lay out again, as for a late font. */
export function loadLineBreaker(): Promise<void> {
  if (!loading) {
    loading = import('linebreak').then((library) => {
      Breaker = library.LineBreaker;
    });
    announceFont(loading);
  }
  return loading;
}

/** The offsets at which a line may end, by Unicode's rules. The last is the text's length. */
export function lineEnds(text: string): number[] {
  if (PLAIN.test(text)) return plainLineEnds(text);
  const graphemes = graphemeEnds(text);
  if (!Breaker) {
    // The second promise lets a failed download show, once, as an unhandled rejection.
    if (!loading) void loadLineBreaker().then();
    return graphemes.filter((end) => end === text.length || (text[end - 1] === ' ' && text[end] !== ' '));
  }
  const whole = new Set(graphemes);
  return Array.from(new Breaker(text), ({ position }) => position).filter((end) => whole.has(end));
}
