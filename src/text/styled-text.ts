import type { SetFont, Typesetter } from './typesetter.js';

/** A stretch of text in one font. */
export interface Span {
  readonly text: string;
  readonly font: SetFont;
}

/** Text that is drawn in one call. `span` is the index of the span it takes its style from. */
export interface Run extends Span {
  readonly span: number;
  /** Its advance, and how far into that the glyphs start. */
  readonly width: number;
  readonly inset: number;
}

export const ELLIPSIS = '…';

/** Spans joined into one string, any range of which can be measured. */
export class StyledText {
  readonly text: string;

  constructor(
    readonly spans: readonly Span[],
    readonly typesetter: Typesetter,
  ) {
    this.text = spans.map(({ text }) => text).join('');
  }

  /** The index of the span that holds an offset. */
  spanAt(offset: number): number {
    let end = 0;
    const index = this.spans.findIndex(({ text }) => {
      end += text.length;
      return end > offset;
    });
    return index < 0 ? this.spans.length - 1 : index;
  }

  runs(from: number, to: number): Run[] {
    let start = 0;
    return this.spans.flatMap(({ text }, span) => {
      const part = text.slice(Math.max(0, from - start), Math.max(0, to - start));
      start += text.length;
      return part ? this.set(part, span) : [];
    });
  }

  width(from: number, to: number): number {
    return widthOf(this.runs(from, to));
  }

  /** A canvas cannot switch font features on, so tabular digits are set one to a cell. */
  set(text: string, span: number): Run[] {
    const { typesetter } = this;
    const { font } = this.spans[span];
    // Backends disagree on tabs and control characters.
    const spaced = text.replaceAll('\t', '    ').replace(/\p{Cc}/gu, '');
    const plain = typesetter.limits.printable?.(spaced, font.face) ?? spaced;
    const parts = font.hasTabularDigits ? plain.split(/(\d(?!\p{M}))/u) : [plain];
    return parts.filter(Boolean).map((part) => {
      const own = typesetter.width(part, font);
      const width = font.hasTabularDigits && /^\d$/.test(part) ? typesetter.digitWidth(font) : own;
      return { text: part, font, span, width, inset: (width - own) / 2 };
    });
  }
}

export const widthOf = (runs: readonly Run[]): number => runs.reduce((sum, { width }) => sum + width, 0);
