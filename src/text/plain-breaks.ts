/**
 * Printable ASCII, the Latin letters with accents, and the usual quotes, dashes and signs. Ranges are escaped here and
 * below, or a page that reads its scripts in another encoding would find them out of order, and fail to load.
 */
export const PLAIN = /^[ -~\xa0£©«®°·»\xc0-\u017e–—‘’“”•…€]*$/;

const OPENS = '[(\\[{]';
const QUOTE = '["\'«»‘’“”]';
const SIGN = '[$+\\\\£€%°]';
const LETTER = '[#&*<=>@A-Z^-z~©®\\xc0-\\u017e•]';
const NUMBER = '\\d[\\d/,.:;·]*?';

/** Unicode's line-breaking rules (UAX #14) as far as plain text needs them: each matches where no break may go. */
const KEPT_TOGETHER = [
  // Before spaces and closing punctuation, and round no-break spaces.
  '(?=[ )\\]}!?/])|(?<=\xa0)|(?<![ -])(?=\xa0)|(?=[,.:;·])(?!(?<= ).\\d)',
  // After opening brackets and quotes, before closing quotes, and between dashes, even across spaces.
  `(?<=(${OPENS}|(^|[ \xa0]|${OPENS}|${QUOTE})[«‘“]) *)|(?=[»’”]($|[ \xa0)\\]}!?/,.:;·]|${QUOTE}))|(?<=— *)(?=—)`,
  // Beside quotes, before hyphens and ellipses, and after a hyphen that starts a word.
  `(?<=${QUOTE})|(?<! )(?=${QUOTE}|[|–…-])|(?<=(^|[ \xa0])-)(?=${LETTER})`,
  // Within words, numbers and amounts.
  `(?<=${LETTER}|[\\d)\\],.:;·-]|${SIGN}|${NUMBER})(?=\\d)|(?<=${LETTER}|[\\d)\\],.:;·]|${SIGN})(?=${LETTER})`,
  `(?<=${LETTER}|\\d)(?=${OPENS})|(?<=${LETTER}|${NUMBER}[)\\]}]?)(?=${SIGN})|(?<=${SIGN})(?=${OPENS}[,.:;·]?\\d)`,
];

let breaks: RegExp | undefined;

/** The offsets at which a line of plain text may end. */
export function plainLineEnds(text: string): number[] {
  breaks ??= new RegExp(`(?!^|${KEPT_TOGETHER.join('|')})(?=.)|$`, 'g');
  return Array.from(text.matchAll(breaks), ({ index }) => index);
}
