import type { TextLine, Typeface } from '../render/painter.js';
import { clusterEnds } from './boundaries.js';
import type { Span } from './spans.js';

/** The control characters that go before and after a run to give it a direction. Only right to left needs the second. */
export type Direction = readonly [before: string, after: string];

/** A glyph is placed by measuring up to it from at most this many characters back, which keeps kerning. */
const CONTEXT = 32;

/** Text in one look on one line. Once placed, its point is the left end of its baseline. */
export class Run implements TextLine {
  x = 0;
  y = 0;
  /** Its advance, and how far into that the glyphs start. */
  width: number;
  inset = 0;
  direction: Direction | null = null;

  /** It stands for the text from `start` to `end`, though `letters` may leave some out or add a hyphen. */
  constructor(
    readonly span: Span,
    readonly letters: string,
    readonly start: number,
    readonly end: number,
    own: number = span.font.width(letters),
  ) {
    const { font } = span;
    const { spacing, hasTabularDigits } = font.spec;
    const cell = hasTabularDigits && /^\d$/.test(letters) ? font.digitWidth : own;
    this.inset = (cell - own) / 2;
    this.width = cell + (spacing && spacing * clusterEnds(letters).length);
  }

  get text(): string {
    return this.direction ? this.direction.join(this.letters) : this.letters;
  }

  get face(): Typeface {
    return this.span.font.face;
  }

  /** Its glyphs as runs of their own, placed where they are in it, in the order in which they are read. */
  glyphs(): Run[] {
    const { span, letters, direction } = this;
    const { font } = span;
    const { spacing, keepsLigatures } = font.spec;
    const glyphs: Run[] = [];
    // The pen is where the letter at `anchor` starts, before any spacing.
    let [start, anchor, pen, spaced] = [0, 0, 0, 0];
    clusterEnds(letters).forEach((end, index) => {
      const pair = letters.slice(end - 1, end + 1);
      if (keepsLigatures && /f[fil]/.test(pair) && font.width(pair) !== font.width(`f\u200c${pair[1]}`)) return;
      const glyph = new Run(span, letters.slice(start, end), this.start + start, this.start + end);
      const own = font.width(glyph.letters);
      const from = pen + font.width(letters.slice(anchor, end)) - own;
      if (start - anchor > CONTEXT) [anchor, pen] = [start, from];
      glyph.x = this.x + (direction?.[1] ? this.width - 2 * this.inset - from - own - spaced : from + spaced);
      glyph.y = this.y;
      glyph.direction = direction;
      glyphs.push(glyph);
      [start, spaced] = [end, spacing * (index + 1)];
    });
    return glyphs;
  }
}

export function widthOf(runs: readonly Run[]): number {
  let width = 0;
  for (const run of runs) width += run.width;
  return width;
}
