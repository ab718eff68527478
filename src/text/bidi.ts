import bidiFactory, { type Bidi, type BidiCharTypeName } from 'bidi-js';
import { JOINER, joinedBack, joinsAt, MARK } from './joining.js';
import { paragraphEndAt, paragraphStartAt } from './paragraphs.js';
import type { Direction, Run } from './run.js';
import type { Span } from './spans.js';

// The package's types put its one export a level too deep.
const unicode = (bidiFactory as unknown as () => Bidi)();

/** For even and odd levels: the controls that give a run a base direction, and those that force it on every letter. */
const EMBEDDED: readonly Direction[] = [
  ['\u202a', ''],
  ['\u202b', MARK],
];
const FORCED: readonly Direction[] = [
  ['\u202d', ''],
  ['\u202e', MARK],
];
const CONTROL = /[\u202a-\u202e\u2066-\u2069]/;

/** A long paragraph is resolved a block at a time, so that only the lines that show cost anything. */
const BLOCK = 16_384;
/** How much text on each side of a block is taken into account. It is more than the longest run. */
const CONTEXT = 4096;

/** The library reads code units, so each character of two units is replaced by two of the same class. */
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  R: 'א',
  AL: 'ا',
  EN: '0',
  AN: '٠',
  ET: '%',
  ON: '!',
  NSM: '\u0300',
  BN: '\u200b',
};

function resolve(text: string, base: number): Uint8Array {
  const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    (STAND_INS[unicode.getBidiCharTypeName(character)] ?? 'a').repeat(2),
  );
  return unicode.getEmbeddingLevels(units, base ? 'rtl' : 'ltr').levels;
}

/** Rules P2 and P3 of UAX #9: 1 if the first letter outside isolates goes right to left. */
function baseLevel(paragraph: string): number {
  let depth = 0;
  for (const character of paragraph) {
    const type = unicode.getBidiCharTypeName(character);
    if (type === 'LRI' || type === 'RLI' || type === 'FSI') depth++;
    else if (type === 'PDI') depth = Math.max(0, depth - 1);
    else if (depth === 0 && (type === 'L' || type === 'R' || type === 'AL')) return type === 'L' ? 0 : 1;
  }
  return 0;
}

interface Leveled {
  readonly run: Run;
  level: number;
}

/** Rule L2: from the deepest level up, each stretch at that level or deeper is turned round. */
function reorder(runs: Leveled[]): Run[] {
  for (let level = runs.reduce((most, one) => Math.max(most, one.level), 0); level > 0; level--) {
    for (let start = 0; start < runs.length; start++) {
      let end = start;
      while (runs[end]?.level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--)
        [runs[left], runs[right]] = [runs[right], runs[left]];
      start = end;
    }
  }
  return runs.map(({ run }) => run);
}

/** What this needs of a `StyledText`. */
interface Source {
  readonly text: string;
  readonly isSliced: boolean;
  set(span: Span, start: number, end: number, lineEnd: number): Run;
}

/** The directions within one text, by the Unicode bidirectional algorithm (UAX #9). */
export class Directions {
  private paragraph = { start: -1, end: -1, level: 0 };
  private block: { start: number; from: number; levels: Uint8Array } | undefined;

  constructor(private readonly styled: Source) {}

  /** The letters of a run, with joiners where a cursive word goes on in another style. */
  joined(letters: string, span: Span, start: number, end: number): string {
    const { text } = this.styled;
    const withEnd = end === span.start + span.text.length && joinsAt(text, end) ? letters + JOINER + MARK : letters;
    return start === span.start && joinsAt(text, start) ? joinedBack(withEnd, span.font) : withEnd;
  }

  /** Cuts the runs of a line where their direction changes, and gives them from left to right. */
  order(runs: readonly Run[], paragraphStart: number): Run[] {
    this.enter(paragraphStart);
    const base = this.paragraph.level;
    const leveled: Leveled[] = [];
    const isAlone = runs.length === 1 || (runs.length === 2 && runs.some(({ start, end }) => start === end));
    for (const run of runs) {
      if (run.start === run.end) leveled.push({ run, level: -1 });
      else if (isAlone && this.standsAlone(run, base)) {
        run.direction = EMBEDDED[base];
        leveled.push({ run, level: base });
      } else this.cut(run, (runs.at(-1) as Run).end, leveled);
    }
    // An ellipsis goes with the shallower of its neighbours.
    const at = leveled.findIndex(({ level }) => level < 0);
    if (at >= 0) leveled[at].level = Math.min(leveled[at - 1]?.level ?? base, leveled[at + 1]?.level ?? base);
    return reorder(leveled);
  }

  /** Whether a backend that sees only this run orders it rightly. One call then draws it, which is quicker. */
  private standsAlone(run: Run, base: number): boolean {
    if (this.styled.isSliced || run.span.font.spec.spacing) return false;
    const text = this.styled.text.slice(run.start, run.end);
    const levels = this.levelsOf(run);
    return !CONTROL.test(text) && resolve(text, base).every((level, index) => level === levels[index]);
  }

  /** Adds a run for each stretch of one level. Controls have done their work, and are left out. */
  private cut(whole: Run, lineEnd: number, leveled: Leveled[]): void {
    const { styled } = this;
    const levels = this.levelsOf(whole);
    const isControl = (index: number): boolean => CONTROL.test(styled.text[whole.start + index]);
    for (let start = 0, end = 1; start < levels.length; start = end++) {
      if (isControl(start)) continue;
      while (levels[end] === levels[start] && !isControl(end)) end++;
      const run = styled.set(whole.span, whole.start + start, whole.start + end, lineEnd);
      run.direction = FORCED[levels[start] % 2];
      leveled.push({ run, level: levels[start] });
    }
  }

  private enter(start: number): void {
    if (start === this.paragraph.start) return;
    const { text } = this.styled;
    const end = paragraphEndAt(text, start);
    this.paragraph = { start, end, level: baseLevel(text.slice(start, end)) };
  }

  private levelsOf({ start, end }: Run): Uint8Array {
    const { text } = this.styled;
    // What follows an ellipsis may come from the last paragraph.
    if (start > this.paragraph.end) this.enter(paragraphStartAt(text, start));
    const { paragraph } = this;
    const blockStart = start - ((start - paragraph.start) % BLOCK);
    if (this.block?.start !== blockStart) {
      const from = Math.max(paragraph.start, blockStart - CONTEXT);
      const to = Math.min(paragraph.end, blockStart + BLOCK + CONTEXT);
      this.block = { start: blockStart, from, levels: resolve(text.slice(from, to), paragraph.level) };
    }
    return this.block.levels.subarray(start - this.block.from, end - this.block.from);
  }
}

export const directionsOf = (styled: Source): Directions => new Directions(styled);
