import type { Point, Size } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import { type Described, type Semantics, SemanticsTree } from '../input/semantics.js';
import { FIRST_BASELINE, type Guide } from '../layout/alignment.js';
import { DrawingBox } from '../layout/drawing-box.js';
import type { Measurement } from '../layout/measurements.js';
import type { Proposal } from '../layout/proposal.js';
import { isPerFrameKey, isRightToLeft } from '../layout/settings.js';
import { amend, type Traits } from '../layout/traits.js';
import type { Paint } from '../paint/paint.js';
import { together } from '../render/drawings.js';
import { BLANK } from '../render/item.js';
import type { Drawable, TextMotion } from '../render/painter.js';
import { type AnimatedPaint, assignPaint, shownPaint } from '../styles/animated-paint.js';
import { redactionBar, redactionKey } from '../styles/redaction.js';
import { FOREGROUND } from '../styles/style.js';
import { contentTransitionKey } from '../transitions/content-transition-key.js';
import { Pieces } from '../transitions/pieces.js';
import { Animated } from '../tree/animated.js';
import { sameValue } from '../tree/same-value.js';
import { type Renderer, type Rendering, rendererKey } from './renderer-key.js';
import type { Run } from './run.js';
import { partsOf, spansOf, type TextTree } from './spans.js';
import { StyledText } from './styled-text.js';
import { TextDrawing } from './text-drawing.js';
import { textKey } from './text-environment.js';
import { type TextLayout, TextSetter } from './text-layout.js';
import { MovingText } from './text-motion.js';
import { piecesOf } from './text-pieces.js';
import { Typesetter } from './typesetter.js';

export class TextBox extends DrawingBox<TextTree> implements Described, TextMotion {
  private setter!: TextSetter;
  /** One for each part. */
  private paints: readonly AnimatedPaint[] = [];
  private isRedacted = false;
  private mode = contentTransitionKey.defaultValue.pieces;
  /** How it was last placed, and the pass in which it first was. */
  private layout: TextLayout | null = null;
  private firstPlacedIn = 0;
  /** Most texts draw their layout as it is, and have pieces only during a content transition. */
  private pieces: Pieces | null = null;
  private isInTransition = false;
  private renderer: Renderer | null = null;
  private rendering: Rendering | undefined;
  declare private transitionRenderer: Renderer | undefined;

  get scale(): number {
    return this.pipeline.scale;
  }

  get isMoving(): boolean {
    const { frame, pipeline } = this;
    if (frame instanceof Animated && !frame.isAtRest && (frame.animator?.began as number) < pipeline.time) return true;
    return pipeline.service(MovingText).includes(this, this.isInTransition);
  }

  /** A transition wraps a text that is already built, so its renderer cannot come through the environment. */
  borrow(renderer: Renderer | undefined): void {
    if (renderer === this.transitionRenderer) return;
    this.transitionRenderer = renderer;
    this.runtime.departures.refresh(this);
  }

  describe(): Semantics[] {
    const label = this.setter.styled.text;
    return this.isRedacted || !label ? [] : [{ box: this, role: 'text', label }];
  }

  protected override sameProps(previous: TextTree, next: TextTree): boolean {
    return (previous.text === next.text || typeof next.text !== 'string') && sameValue(previous, next);
  }

  protected override update(): void {
    const { setter, pipeline } = this;
    const parts = partsOf(this.props);
    const paints = parts.map(({ style = FOREGROUND }) => style.resolve(this));
    const spans = spansOf(parts, paints, this, pipeline.service(Typesetter));
    const style = this.read(textKey);
    const isRedacted = this.read(redactionKey);
    const renderer = this.transitionRenderer ?? this.read(rendererKey);
    const mode = renderer ? contentTransitionKey.defaultValue.pieces : this.read(contentTransitionKey).pieces;
    const isMirrored = isRightToLeft(this);
    // So that it is drawn at rest once a body that ran on every frame has stopped.
    this.read(isPerFrameKey);
    if (!setter) this.paints = paints;
    else if (paints.length > 1 || paints[0] !== this.paints[0] || this.paints.length > 1)
      this.paints = paints.map((paint, index) => assignPaint(this.paints[index], this, paint));
    this.shownValueChanged();
    if (isRedacted !== this.isRedacted || mode !== this.mode) this.usePieces();
    this.pieces?.readEnvironment();
    if (
      setter?.style === style &&
      setter.isRightToLeft === isMirrored &&
      isRedacted === this.isRedacted &&
      mode === this.mode &&
      renderer === this.renderer &&
      setter.styled.spans[0].text === spans[0].text &&
      sameValue(setter.styled.spans, spans)
    )
      return;
    this.isRedacted = isRedacted;
    this.mode = mode;
    if (renderer !== this.renderer) {
      this.rendering?.release();
      this.renderer = renderer;
      this.rendering = renderer?.attach(this);
    }
    const styled = new StyledText(spans, mode === 'glyphs' || renderer !== null);
    this.setter = new TextSetter(styled, style, pipeline.scale, isMirrored);
    this.markNeedsLayout();
    pipeline.service(SemanticsTree).add(this);
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    const { width, height } = this.rendering?.sizeThatFits(proposal, this.setter) ?? this.setter.layOut(proposal);
    return { width, height };
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal): number {
    return this.setter.layOut(proposal)[guide === FIRST_BASELINE ? 'firstBaseline' : 'lastBaseline'];
  }

  protected override computeTraits(): Traits {
    const { spans } = this.setter.styled;
    const { traits } = spans[0].font;
    return spans.length > 1 ? amend(traits, { bottom: spans[spans.length - 1].font.traits.bottom }) : traits;
  }

  override placeContent(): void {
    const layout = this.setter.layOut((this.placed as Measurement).proposal);
    if (layout === this.layout) return;
    if (!this.layout) this.firstPlacedIn = this.runtime.motion.passCount;
    else if (this.env.scope.resolve().animation) this.usePieces();
    this.layout = layout;
    this.showPieces();
    this.shownValueChanged();
  }

  /** Takes what it has been showing apart into pieces, so that a change can be played. */
  private usePieces(): void {
    if (this.pieces) return;
    this.pieces = new Pieces(this, this.layout ? this.firstPlacedIn : undefined);
    this.pieces.readEnvironment();
    this.showPieces();
  }

  private showPieces(): void {
    const { layout, isRedacted, pieces } = this;
    if (!layout || !pieces) return;
    const draw = (runs: readonly Run[], center: Point): Drawable => {
      const frame = rect(center.x - layout.width / 2, center.y - layout.height / 2, layout.width, layout.height);
      if (!isRedacted) return this.drawRuns(runs, frame);
      const bars = runs.map(({ x, y, width, face }) =>
        rect(frame.x + x, frame.y + y - 0.75 * face.size, width, 0.85 * face.size),
      );
      return together(bars.map((bar) => redactionBar(bar, shownPaint(this.paints[0]))));
    };
    pieces.set(piecesOf(layout, this.mode, `${isRedacted}`, draw));
  }

  protected draw(frame: Rect): Drawable {
    if (!this.layout) return BLANK;
    const { width, height, runs } = this.layout;
    this.isInTransition = this.pieces?.isAtRest === false;
    if (!this.isInTransition && !this.isRedacted && this.mode !== 'glyphs') this.pieces = null;
    if (this.pieces) return this.pieces.draw(frame);
    if (width === frame.width && height === frame.height) return this.drawRuns(runs, frame);
    return this.drawRuns(
      runs,
      rect(frame.x + (frame.width - width) / 2, frame.y + (frame.height - height) / 2, width, height),
    );
  }

  private drawRuns(runs: readonly Run[], frame: Rect): Drawable {
    const isSteady = this.paints.length === 1 && shownPaint(this.paints[0]) === this.paints[0];
    const paints = isSteady ? (this.paints as Paint[]) : this.paints.map(shownPaint);
    const isRecoloring = paints.length > 1 && paints.some((paint, index) => paint !== this.paints[index]);
    const shown = isRecoloring && runs === this.layout?.runs ? this.runsIn(paints) : runs;
    if (this.rendering) return this.rendering.draw(shown, frame, paints, (this.layout as TextLayout).isTruncated);
    return new TextDrawing(shown, frame, paints, this, this.drawing);
  }

  /** Parts that are on their way to one paint already share a span. Until they are there, they are set apart. */
  private runsIn(paints: readonly Paint[]): readonly Run[] {
    const { styled, style, scale, isRightToLeft: isMirrored } = this.setter;
    const spans = spansOf(partsOf(this.props), paints, this, this.pipeline.service(Typesetter));
    if (spans.every(({ start }) => styled.spanAt(start).start === start)) return (this.layout as TextLayout).runs;
    const setter = new TextSetter(new StyledText(spans, styled.isSliced), style, scale, isMirrored);
    return setter.layOut((this.placed as Measurement).proposal).runs;
  }

  protected override release(): void {
    super.release();
    this.rendering?.release();
    this.pipeline.service(SemanticsTree).delete(this);
  }
}
