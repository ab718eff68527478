const NEWLINES = '\n\r\v\f\u0085\u2028\u2029';
const NEWLINE = new RegExp(`[${NEWLINES}]`, 'g');

/** Where the paragraph that holds an offset ends, before its newline. */
export function paragraphEndAt(text: string, offset: number): number {
  NEWLINE.lastIndex = offset;
  return NEWLINE.exec(text)?.index ?? text.length;
}

/** Where the paragraph that holds an offset starts. */
export function paragraphStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !NEWLINES.includes(text[start - 1])) start--;
  return start;
}
