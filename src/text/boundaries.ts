import { LateModule } from '../loading/late-module.js';
import { announceFont } from './font-events.js';
import { PLAIN, plainLineEnds } from './plain-breaks.js';

/** Without any of these, each code unit is a grapheme. */
const MAY_CLUSTER =
  /[\p{M}\p{Cf}\r\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f\u{10000}-\u{10ffff}]/u;
/** Two neighbours that take their shapes from each other, as in Arabic and the scripts of India. */
// biome-ignore lint/suspicious/noMisleadingCharacterClass: the joiner is meant as a character of its own.
const JOINED = /[\u0620-\u065f\u066e-\u06ef\u06fa-\u0dff\u0f00-\u109f\u1780-\u18af\u200d\u200f]{2}/;
/** `Intl.Segmenter` takes time in proportion to the whole string for each grapheme, so it is given this much at once. */
const CHUNK = 256;

export const lineBreaking: LateModule<typeof import('linebreak')> = new LateModule(
  () => import('linebreak'),
  announceFont,
);

let segmenter: Intl.Segmenter | undefined;

/** The offsets at which each grapheme of `text` ends. */
export function graphemeEnds(text: string): number[] {
  const ends: number[] = [];
  if (!MAY_CLUSTER.test(text)) while (ends.length < text.length) ends.push(ends.length + 1);
  for (let start = ends.length, size = CHUNK; start < text.length; ) {
    segmenter ??= new Intl.Segmenter();
    const chunk = segmenter.segment(text.slice(start, start + size));
    const found = Array.from(chunk, ({ index, segment }) => start + index + segment.length);
    // The cut may have split a character, and so ended the grapheme before it too soon.
    if (start + size < text.length) found.splice(-2);
    for (const end of found) ends.push(end);
    size = found.length > 0 ? CHUNK : 2 * size;
    start = ends.at(-1) ?? 0;
  }
  return ends;
}

/** The ends of the smallest pieces that look the same when they are drawn apart. */
export const clusterEnds = (text: string): number[] =>
  graphemeEnds(text).filter((end) => !JOINED.test(text.slice(end - 1, end + 1)));

/** The offsets at which a line may end, by Unicode's rules. The last is the text's length. */
export function lineEnds(text: string): number[] {
  if (PLAIN.test(text)) return plainLineEnds(text);
  const graphemes = graphemeEnds(text);
  const tables = lineBreaking.get();
  if (!tables) return graphemes.filter((end) => end === text.length || (text[end - 1] === ' ' && text[end] !== ' '));
  const whole = new Set(graphemes);
  return Array.from(new tables.LineBreaker(text), ({ position }) => position).filter((end) => whole.has(end));
}

/** Where a stretch of text ends once the spaces at its end are left out. */
export function withoutSpaces(text: string, start: number, end: number, spaces = ' \t\u3000'): number {
  let last = end;
  while (last > start && spaces.includes(text[last - 1])) last--;
  return last;
}
