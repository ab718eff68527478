import type { Size } from '../geometry/point.js';
import type { Proposal } from '../layout/proposal.js';
import { paragraphEndAt } from './paragraphs.js';
import { type Run, widthOf } from './run.js';
import { countPassing } from './search.js';
import type { StyledText } from './styled-text.js';
import type { ParagraphStyle } from './text-environment.js';
import { type LineRange, SLACK, truncate, wrap } from './wrap.js';

export interface TextLayout extends Size {
  /** Line by line, from left to right. */
  readonly runs: readonly Run[];
  readonly firstBaseline: number;
  readonly lastBaseline: number;
  readonly isTruncated: boolean;
}

interface Line {
  runs: Run[];
  readonly paragraphStart: number;
  readonly baseline: number;
  readonly bottom: number;
}

const SHARE = { leading: 0, center: 0.5, trailing: 1 };
/** Up to this length, a text is first tried as one line. */
const SHORT = 128;
/** Stacks ask for a text's greatest width only to compare it. Under a line limit, they are told no more than this. */
const WIDEST = 1e5;
/** How many sizes there are between a font's own and the least that it may shrink to. */
const SHRINK_STEPS = 256;

const NO_RUNS: readonly Run[] = [];

function squeezed({ height, firstBaseline, lastBaseline, isTruncated }: TextLayout): TextLayout {
  return { width: 0, height, runs: NO_RUNS, firstBaseline, lastBaseline, isTruncated };
}

/** Sets one text in the sizes that it is proposed. Sizes and baselines fall on pixels, at `scale` to the point. */
export class TextSetter {
  /** The whole text on one line, if it is short. It answers every proposal that has room for it. */
  private readonly label: TextLayout | null;
  private recent: { readonly proposal: Proposal; readonly layout: TextLayout } | null = null;

  constructor(
    readonly styled: StyledText,
    readonly style: ParagraphStyle,
    readonly scale: number,
    readonly isRightToLeft: boolean,
  ) {
    const { text, isPlain } = styled;
    const isLabel = text.length <= SHORT && (isPlain || paragraphEndAt(text, 0) === text.length);
    const run = isLabel && this.share === 0 && style.reservedLines === 0 && styled.plainRun;
    this.label = run ? this.alone(run) : isLabel ? this.firstLine(text.length) : null;
  }

  layOut(proposal: Proposal): TextLayout {
    const { label, recent, styled, style } = this;
    const room = proposal.width ?? Infinity;
    const height = (proposal.height ?? Infinity) + SLACK;
    // Stacks ask every text for its least width. Breaking it into single letters to find the answer, 0, is wasted work.
    if (!(room > 0)) return squeezed(label ?? this.firstLine(Math.min(SHORT, paragraphEndAt(styled.text, 0))));
    if (label && label.width <= room && (label.height <= height || style.minimumScale === 1)) return label;
    if (recent?.proposal.width === proposal.width && recent.proposal.height === proposal.height) return recent.layout;
    const layout = this.fitted(proposal.width === Infinity && style.lineLimit ? WIDEST : room, height);
    this.recent = { proposal, layout };
    return layout;
  }

  /** How much of a line's spare width goes to its left. */
  private get share(): number {
    const share = SHARE[this.style.alignment];
    return this.isRightToLeft ? 1 - share : share;
  }

  /** In the largest size that fits. */
  private fitted(width: number, height: number): TextLayout {
    const { styled, style } = this;
    const atStep = (step: number): TextLayout =>
      this.stack(step ? styled.scaled(1 - ((1 - style.minimumScale) * step) / SHRINK_STEPS) : styled, width, height);
    const overflows = (one: TextLayout): boolean => one.isTruncated || one.height > height;
    const layout = atStep(0);
    if (style.minimumScale === 1 || !overflows(layout)) return layout;
    return atStep(countPassing(SHRINK_STEPS, (step) => overflows(atStep(step))));
  }

  /** What `place` gives for one run at the left, as most texts are. */
  private alone(run: Run): TextLayout {
    const { ascent, descent, rise } = run.span.font;
    const baseline = Math.round(ascent * this.scale) / this.scale;
    run.y = baseline - rise;
    return {
      width: this.roundUp(run.width),
      height: this.roundUp(ascent + descent),
      runs: [run],
      firstBaseline: baseline,
      lastBaseline: baseline,
      isTruncated: false,
    };
  }

  private firstLine(end: number): TextLayout {
    return this.place(this.styled, [this.lineOf(this.styled, 0, end, 0)], Infinity, false);
  }

  private lineOf(styled: StyledText, start: number, end: number, paragraphStart: number, above?: Line): Line {
    const runs = styled.runs(start, end);
    let { ascent, descent, leading } = (runs[0]?.span ?? styled.spanAt(start)).font;
    for (let index = 1; index < runs.length; index++) {
      const { font } = runs[index].span;
      ascent = Math.max(ascent, font.ascent);
      descent = Math.max(descent, font.descent);
      leading = Math.max(leading, font.leading);
    }
    const baseline = (above ? above.bottom + leading + this.style.lineSpacing : 0) + ascent;
    return { runs, paragraphStart, baseline, bottom: baseline + descent };
  }

  private stack(styled: StyledText, width: number, height: number): TextLayout {
    const lines: Line[] = [];
    let last: LineRange | undefined;
    for (const range of wrap(styled, width)) {
      const above = lines.at(-1);
      const line = this.lineOf(styled, range.start, range.end, range.paragraphStart, above);
      if (above && (lines.length === this.style.lineLimit || line.bottom > height)) {
        above.runs = truncate(styled, last as LineRange, width, this.style.truncation);
        return this.place(styled, lines, width, true);
      }
      lines.push(line);
      last = range;
    }
    return this.place(styled, lines, width, false);
  }

  private place(styled: StyledText, lines: readonly Line[], room: number, isTruncated: boolean): TextLayout {
    const { style, scale, share } = this;
    let widest = 0;
    for (const { runs } of lines) widest = Math.max(widest, widthOf(runs));
    const width = Math.min(room, this.roundUp(widest));
    let placed: Run[] = [];
    let lastBaseline = 0;
    for (const line of lines) {
      const runs = styled.inVisualOrder(line.runs, line.paragraphStart);
      let x = share && (width - widthOf(runs)) * share;
      lastBaseline = Math.round(line.baseline * scale) / scale;
      for (const run of runs) {
        run.x = x + run.inset;
        run.y = lastBaseline - run.span.font.rise;
        x += run.width;
      }
      if (line === lines[0]) placed = runs;
      else for (const run of runs) placed.push(run);
    }
    const { ascent, descent, leading } = styled.spans[0].font;
    const spare = Math.max(0, style.reservedLines - lines.length) * (leading + style.lineSpacing + ascent + descent);
    const height = this.roundUp(lines[lines.length - 1].bottom + spare);
    const firstBaseline = Math.round(lines[0].baseline * scale) / scale;
    return { width, height, runs: placed, firstBaseline, lastBaseline, isTruncated };
  }

  private roundUp(length: number): number {
    return Math.max(0, Math.ceil(length * this.scale - SLACK) / this.scale);
  }
}
