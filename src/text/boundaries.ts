import { LineBreaker } from 'linebreak';

let segmenter: Intl.Segmenter | undefined;

/** The offsets at which each grapheme of `text` ends. */
export function graphemeEnds(text: string): number[] {
  if (/^[ -~]*$/.test(text)) return Array.from(text, (_, index) => index + 1);
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ index, segment }) => index + segment.length);
}

/** The offsets at which a line may end, by Unicode's rules. The last is the text's length. */
export function lineEnds(text: string): number[] {
  const breaker = new LineBreaker(text);
  const whole = new Set(graphemeEnds(text));
  const ends: number[] = [];
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    if (whole.has(next.position)) ends.push(next.position);
  }
  return ends;
}
