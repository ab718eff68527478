import type { Point, Size } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import { type Described, type Semantics, SemanticsTree } from '../input/semantics.js';
import { BASELINE_BIT, FIRST_BASELINE, type Guide } from '../layout/alignment.js';
import { DrawingBox } from '../layout/drawing-box.js';
import type { Measurement } from '../layout/measurements.js';
import type { Proposal } from '../layout/proposal.js';
import { PLAIN_TRAITS, type Traits } from '../layout/traits.js';
import { together } from '../render/drawings.js';
import type { Drawable } from '../render/painter.js';
import { type AnimatedPaint, assignPaint, shownPaint } from '../styles/animated-paint.js';
import { redactionBar, redactionKey } from '../styles/redaction.js';
import { FOREGROUND, type Style } from '../styles/style.js';
import { type Piece, Pieces } from '../transitions/pieces.js';
import { sameValue } from '../tree/same-value.js';
import { graphemeEnds } from './boundaries.js';
import type { FontSpec, FontTweaks } from './font-spec.js';
import { StyledText } from './styled-text.js';
import { TextDrawing } from './text-drawing.js';
import { fontOf, textKey } from './text-environment.js';
import { layOutText, type ParagraphStyle, type PlacedRun, type TextLayout } from './text-layout.js';
import { Typesetter } from './typesetter.js';

/** A stretch of a text, with whatever was set on it directly. */
export interface TextSpan extends FontTweaks {
  readonly text: string;
  readonly font?: FontSpec;
  readonly style?: Style;
}

/** Letters of these scripts join or reorder, so they cannot roll one by one. */
const IS_COMPLEX = /[\u0590-\u109f\u202b]/;

export class TextBox extends DrawingBox<readonly TextSpan[]> implements Described {
  private styled!: StyledText;
  private paragraph!: ParagraphStyle;
  private paints: AnimatedPaint[] = [];
  private isRedacted = false;
  private recent: { proposal: Proposal; layout: TextLayout } | null = null;
  private readonly pieces: Pieces = new Pieces(this);

  describe(): Semantics[] {
    return this.isRedacted || !this.styled.text ? [] : [{ box: this, role: 'text', label: this.styled.text }];
  }

  protected override update(): void {
    const { font, weight, design, italic, hasTabularDigits, ...paragraph } = this.read(textKey);
    const typesetter = this.pipeline.service(Typesetter);
    const spans = this.props.map((span) => ({
      text: span.text,
      font: typesetter.set(fontOf({ font, weight, design, italic, hasTabularDigits, ...span })),
    }));
    const before = [this.styled?.spans, this.paragraph, this.isRedacted, this.pieces.transition.pieces];
    this.paints = this.props.map(({ style = FOREGROUND }, index) =>
      assignPaint(this.paints[index], this, style.resolve(this)),
    );
    this.paragraph = paragraph;
    this.isRedacted = this.read(redactionKey);
    this.pieces.readEnvironment();
    this.shownValueChanged();
    if (sameValue(before, [spans, paragraph, this.isRedacted, this.pieces.transition.pieces])) return;
    this.styled = new StyledText(spans, typesetter);
    this.markNeedsLayout();
    this.pipeline.service(SemanticsTree).add(this);
  }

  override remeasure(): boolean {
    this.recent = null;
    return super.remeasure();
  }

  private layoutFor(proposal: Proposal): TextLayout {
    if (this.recent?.proposal !== proposal) {
      this.recent = { proposal, layout: layOutText(this.styled, proposal, this.paragraph, this.pipeline.scale) };
    }
    return this.recent.layout;
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { width, height } = this.layoutFor(proposal);
    return { width, height };
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal): number {
    return this.layoutFor(proposal)[guide === FIRST_BASELINE ? 'firstBaseline' : 'lastBaseline'];
  }

  /** The default gaps above and below come from the font. */
  protected override computeTraits(): Traits {
    const { spans } = this.styled;
    const { scale } = this.pipeline;
    const roundUp = (length: number): number => Math.ceil(length * scale - 1e-6) / scale;
    const [top, bottom] = [spans[0], spans[spans.length - 1]].map(
      ({ font: { ascent, descent, capHeight, leading } }, isBottom) => {
        const extra = roundUp(0.1 * (ascent + descent));
        const toPlain = extra + descent + (isBottom ? Math.max(0, ascent - capHeight) : 0);
        return { isPlain: false, text: { toPlain, toText: Math.max(0, roundUp(leading)) } };
      },
    );
    return { ...PLAIN_TRAITS, guides: BASELINE_BIT, top, bottom };
  }

  protected override placeContent(): void {
    const layout = this.layoutFor((this.placed as Measurement).proposal);
    const mode = this.pieces.transition.pieces;
    if (mode === 'glyphs' && !IS_COMPLEX.test(this.styled.text)) {
      // Counting from the right keeps the units still when a number grows a digit.
      const glyphs = layout.runs.flatMap((run) => this.glyphsOf(run));
      this.pieces.set(glyphs.map((glyph, index) => this.pieceOf(layout, [glyph], `${glyphs.length - index}`, glyph)));
      return;
    }
    const { size } = this.styled.spans[0].font.face;
    const sizes = layout.runs.map(({ font }) => font.face.size / (mode === 'whole' ? 1 : size));
    this.pieces.set([this.pieceOf(layout, layout.runs, `${sizes}`, { x: layout.width / 2, y: layout.height / 2 })]);
  }

  private glyphsOf(run: PlacedRun): PlacedRun[] {
    const { typesetter } = this.styled;
    return graphemeEnds(run.text).map((end, index, ends) => {
      const text = run.text.slice(ends[index - 1] ?? 0, end);
      const width = typesetter.width(text, run.font);
      return { ...run, text, width, x: run.x + typesetter.width(run.text.slice(0, end), run.font) - width };
    });
  }

  private pieceOf({ width, height }: Size, runs: readonly PlacedRun[], name: string, anchor: Point): Piece {
    const { isRedacted } = this;
    const { version } = this.styled.typesetter;
    const looks = runs.map(({ text, font: { face } }) => [text, face.family, face.design, face.weight, face.italic]);
    return {
      key: `${name}${isRedacted}${looks.join('\n')}`,
      x: anchor.x - width / 2,
      y: anchor.y - height / 2,
      size: (runs[0] ?? this.styled.spans[0]).font.face.size,
      draw: (center): Drawable => {
        const frame = rect(center.x - width / 2, center.y - height / 2, width, height);
        const paints = this.paints.map(shownPaint);
        if (!isRedacted) return new TextDrawing(runs, frame, paints, version);
        const bars = runs.map(({ x, y, width: length, font: { face } }) =>
          rect(frame.x + x, frame.y + y - 0.75 * face.size, length, 0.85 * face.size),
        );
        return together(bars.map((bar) => redactionBar(bar, paints[0])));
      },
    };
  }

  protected draw(frame: Rect): Drawable {
    return this.pieces.draw(frame);
  }

  protected override release(): void {
    super.release();
    this.pipeline.service(SemanticsTree).delete(this);
  }
}
