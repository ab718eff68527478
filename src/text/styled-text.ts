import { LateModule } from '../loading/late-module.js';
import type { Directions } from './bidi.js';
import { graphemeEnds, withoutSpaces } from './boundaries.js';
import { announceFont } from './font-events.js';
import { PLAIN } from './plain-breaks.js';
import { type Direction, Run, widthOf } from './run.js';
import { countPassing } from './search.js';
import type { Span } from './spans.js';
import { SMALLEST_FONT } from './text-environment.js';

/** Right-to-left letters, and the controls that stand for them. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
/** Leaves the direction of each run to the backend, until Unicode's tables have arrived. */
const BY_FIRST_LETTER: Direction = ['\u2068', ''];
/** Backends slow down on longer strings, and Pango's widths overflow. */
const LONGEST_RUN = 1000;

/** A canvas cannot switch font features on, so tabular digits are set one to a cell, unless the font's own are even. */
const WORDS = /^(\D|\d\p{M})+/u;
const WORDS_OR_NUMBER = /^(\D+|\d([.,]?\d)*)/;

export const bidi: LateModule<typeof import('./bidi.js')> = new LateModule(() => import('./bidi.js'), announceFont);

/** Spans joined into one string, any range of which can be measured. */
export class StyledText {
  readonly text: string;
  /** Whether it is one line of letters that every host has, and that need no care. */
  readonly isPlain: boolean;
  /** Null if it all goes left to right. Undefined while the tables are on their way. */
  private readonly directions: Directions | null | undefined = null;

  /** With `isSliced`, each run has one direction, so that it can be cut into glyphs. */
  constructor(
    readonly spans: readonly Span[],
    readonly isSliced = false,
  ) {
    this.text = spans.length === 1 ? spans[0].text : spans.map(({ text }) => text).join('');
    this.isPlain = PLAIN.test(this.text);
    if (!this.isPlain && RIGHT_TO_LEFT.test(this.text)) this.directions = bidi.get()?.directionsOf(this);
  }

  /** The same text in smaller fonts. */
  scaled(factor: number): StyledText {
    const spans = this.spans.map((span) => {
      const { spec, typesetter } = span.font;
      const size = Math.max(SMALLEST_FONT, spec.size * factor);
      return { ...span, font: typesetter.set({ ...spec, size, pitch: spec.pitch && spec.pitch * factor }) };
    });
    return new StyledText(spans, this.isSliced);
  }

  /** The span that holds an offset. */
  spanAt(offset: number): Span {
    const { spans } = this;
    return spans[spans.length > 1 ? countPassing(spans.length, (index) => spans[index].start <= offset) - 1 : 0];
  }

  /** The runs of a line that holds this range, in the order in which they are read. */
  runs(from: number, to: number): Run[] {
    const { text } = this;
    const runs: Run[] = [];
    for (let start = from, end = 0; start < to; start = end) {
      let span = this.spanAt(start);
      end = Math.min(to, span.start + span.text.length, start + LONGEST_RUN);
      if (span.font.spec.hasTabularDigits) {
        const cells = this.isPlain && span.font.hasEvenDigits ? WORDS_OR_NUMBER : WORDS;
        end = start + (cells.exec(text.slice(start, end))?.[0].length ?? 1);
      }
      if (end - start === LONGEST_RUN && end < to) {
        const chunk = text.slice(start, end);
        end = start + (chunk.lastIndexOf(' ') + 1 || (graphemeEnds(chunk).at(-3) ?? LONGEST_RUN));
      }
      if (span.decorations) {
        // The spaces at a line's ends are not decorated.
        const [first, last] = [from + text.slice(from, to).search(/\S|$/), withoutSpaces(text, from, to)];
        if (start < last) end = Math.min(end, start < first ? first : last);
        if (start < first || start >= last) span = { ...span, decorations: null };
      }
      runs.push(this.set(span, start, end, to));
    }
    return runs;
  }

  /** The whole text as one run, if it needs no more than drawing. Its width is then good for sizing alone. */
  get plainRun(): Run | null {
    const { text, spans } = this;
    const { font, decorations } = spans[0];
    if (!this.isPlain || this.isSliced || spans.length > 1 || decorations || font.spec.hasTabularDigits) return null;
    return text && !font.spec.spacing ? new Run(spans[0], text, 0, text.length, font.roughWidth(text)) : null;
  }

  width(from: number, to: number): number {
    return widthOf(this.runs(from, to));
  }

  /** A range within one span, on a line that ends at `lineEnd`. */
  set(span: Span, start: number, end: number, lineEnd: number): Run {
    const { text } = this;
    let letters = text.slice(start, end);
    if (!this.isPlain) {
      if (end === lineEnd && /\xad\S/.test(text.slice(end - 1, end + 1))) letters += '-';
      // Backends disagree on tabs and control characters.
      letters = letters.replaceAll('\t', '    ').replace(/[\p{Cc}\xad]/gu, '');
      letters = span.font.typesetter.limits.printable?.(letters, span.font.face) ?? letters;
      letters = this.directions?.joined(letters, span, start, end) ?? letters;
    }
    return new Run(span, letters, start, end);
  }

  /** The runs of a line of a paragraph, from left to right. */
  inVisualOrder(runs: Run[], paragraphStart: number): Run[] {
    if (this.directions === undefined) for (const run of runs) run.direction = BY_FIRST_LETTER;
    return this.directions?.order(runs, paragraphStart) ?? runs;
  }
}
