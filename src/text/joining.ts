/** Without the mark, a backend would take the spaces at a run's end for the end of a left-to-right line. */
export const MARK = '\u200f';
export const JOINER = '\u200d';

/** A letter of a cursive script that can join the one before it, and those of them that never join the one after. */
const JOINS_BACK =
  /^[\u0620\u0622-\u064a\u066e-\u0673\u0675-\u06d3\u06d5\u06ee\u06ef\u06fa-\u06fc\u06ff\u0710\u0712-\u072f\u074d-\u077f\u07ca-\u07ea\u08a0-\u08ac\u08ae-\u08c8]/;
const ENDS_JOIN =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5\u06ee\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c\u072f\u074d\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u08aa-\u08ae\u08b1\u08b2\u08b9]/;

/** Whether the letters on the two sides of an offset are written as one stroke. */
export function joinsAt(text: string, offset: number): boolean {
  const before = /(\P{M})\p{M}*$/u.exec(text.slice(Math.max(0, offset - 8), offset))?.[1] ?? '';
  const after = text.slice(offset, offset + 8).replace(/^\p{M}+/u, '');
  return (JOINS_BACK.test(after) || after[0] === JOINER) && JOINS_BACK.test(before) && !ENDS_JOIN.test(before);
}

let presentationForms: string[] | undefined;

/** The characters that Unicode has for a letter alone, at a word's end, at its start and in its middle. */
function formsOf(letter: string): string[] {
  const block = (first: number, length: number): string[] =>
    Array.from({ length }, (_, index) => String.fromCharCode(first + index));
  presentationForms ??= [...block(0xfe80, 117), ...block(0xfb50, 176)];
  return presentationForms.filter((form) => form.normalize('NFKC') === letter);
}

/** Letters whose first is shaped as if it went on from another. */
export function joinedBack(letters: string, font: { width(text: string): number }): string {
  const lead = MARK + JOINER;
  // Firefox gives a joiner at the start to the first font, even if the letters then come from another.
  if (font.width(`${MARK}\u0639`) !== font.width(`${lead}\u0639`)) return lead + letters;
  const goesOn = joinsAt(letters, 1);
  const form = formsOf(letters[0])[goesOn ? 3 : 1];
  return form
    ? form + letters.slice(1).replace(/^\p{M}*/u, (marks) => (goesOn ? marks + JOINER : marks))
    : lead + letters;
}
