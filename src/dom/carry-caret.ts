const countLetters = (text: string): number => text.replace(/[^\p{L}\p{N}]/gu, '').length;

/** Where a position in what was typed belongs in the text that a binding made of it. */
export function carryCaret(typed: string, position: number, text: string): number {
  const [before, after] = [typed.slice(0, position), typed.slice(position)];
  if (text.endsWith(after)) return text.length - after.length;
  if (text.startsWith(before)) return position;
  // Formatting changes the case and the separators, and leaves the letters.
  let at = 0;
  for (let left = countLetters(before); left > 0 && at < text.length; at++) left -= countLetters(text[at]);
  return at;
}
