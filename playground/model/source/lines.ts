import { diffArrays } from 'diff';

export interface DiffLine {
  readonly kind: 'same' | 'removed' | 'added';
  /** In the new text, or for a removed line in the old. */
  readonly number: number;
  readonly text: string;
}

const LINE_END = /\r\n|[\r\n]/g;

/** Every line of two texts, whatever their line ends. */
export function diffLines(before: string, after: string): DiffLine[] {
  const numbers = { before: 0, after: 0 };
  return diffArrays(before.split(LINE_END), after.split(LINE_END)).flatMap(({ added, removed, value }) =>
    value.map((text): DiffLine => {
      if (!added) numbers.before++;
      if (!removed) numbers.after++;
      return {
        kind: added ? 'added' : removed ? 'removed' : 'same',
        number: numbers[removed ? 'before' : 'after'],
        text,
      };
    }),
  );
}

/** The editor knows one line end. This gives each line that was kept its own again, and a new one that of the line before. */
export function withLineEndsOf(original: string, edited: string): string {
  const ends: string[] = original.match(LINE_END) ?? [];
  let [passed, end] = [0, ends[0] ?? '\n'];
  const lines = diffLines(original, edited).flatMap(({ kind, text }) => {
    if (kind !== 'added') end = ends[passed++] ?? end;
    return kind === 'removed' ? [] : [text, end];
  });
  return lines.slice(0, -1).join('');
}
