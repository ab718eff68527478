import type { Outline } from '../geometry/outline.js';
import type { Point, Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { DrawingBox } from '../layout/drawing-box.js';
import type { Proposal } from '../layout/proposal.js';
import { sameVector, type Vector } from '../motion/vector.js';
import { readsBehind } from '../paint/paint.js';
import type { Drawable, Stroke } from '../render/painter.js';
import { ShapeDrawing } from '../render/shape-drawing.js';
import { type AnimatedPaint, assignPaint, shownPaint } from '../styles/animated-paint.js';
import type { Style } from '../styles/style.js';
import { Animated } from '../tree/animated.js';
import { sameValue } from '../tree/same-value.js';
import { AnimatedFigure } from './animated-figure.js';
import type { Figure } from './figure.js';
import { directedFigure } from './mirrored-figure.js';
import { type BuiltOutline, buildOutline, fits } from './outline-cache.js';

export interface ShapeProps {
  readonly figure: Figure;
  readonly style: Style;
  readonly eoFill?: boolean;
  readonly stroke?: Stroke;
  /** Whether the stroke lies inside the shape. */
  readonly isBorder?: boolean;
}

const lineOf = ({ lineWidth, dashPhase }: Stroke): Vector => [lineWidth, dashPhase];

/** A filled or stroked shape. Colours and gradients are filled rectangles. */
export class ShapeBox<Props = ShapeProps> extends DrawingBox<Props> {
  /** Only a figure that has changed, is mirrored or may read state, needs more than an outline. */
  private figure: AnimatedFigure | BuiltOutline | null = null;
  private paint: AnimatedPaint | undefined;
  /** The width and dash phase of its stroke, once either has changed. */
  private line: Animated | null = null;

  protected get shape(): ShapeProps {
    return this.props as ShapeProps;
  }

  protected override update(previous: Props | undefined): void {
    this.showShape(previous as ShapeProps | undefined);
  }

  protected showShape(previous: ShapeProps | undefined): void {
    const { figure, style, stroke } = this.shape;
    if (previous && !figure.isLike(previous.figure)) this.markNeedsLayout();
    if (this.figure instanceof AnimatedFigure) this.figure.set(figure);
    else if (
      !figure.isShareable ||
      directedFigure(figure, this) !== figure ||
      (previous && !sameValue(previous.figure, figure))
    ) {
      this.figure = new AnimatedFigure(this, previous?.figure);
      this.figure.set(figure);
    }
    this.paint = assignPaint(this.paint, this, style.resolve(this));
    const before = previous?.stroke;
    if (!stroke || !before || this.isNew) this.line = null;
    else if (this.line) this.line.set(lineOf(stroke));
    else if (!sameVector(lineOf(before), lineOf(stroke)))
      this.line = Animated.between(this, lineOf(before), lineOf(stroke));
    this.shownValueChanged();
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    return this.shape.figure.measure(proposal);
  }

  protected draw(frame: Rect): Drawable {
    const { stroke, isBorder, eoFill } = this.shape;
    const line = this.line?.shown;
    const isAsGiven = !line || (line[0] === stroke?.lineWidth && line[1] === stroke.dashPhase && line[0] >= 0);
    const shown = isAsGiven ? stroke : { ...(stroke as Stroke), lineWidth: Math.max(0, line[0]), dashPhase: line[1] };
    const outline = this.outlineIn(frame, isBorder && shown ? shown.lineWidth / 2 : 0);
    const paint = shownPaint(this.paint as AnimatedPaint);
    this.readsBackdrop(readsBehind(paint));
    return new ShapeDrawing(outline, frame, paint, shown ?? eoFill);
  }

  private outlineIn(size: Size, inset: number): Outline {
    if (this.figure instanceof AnimatedFigure) return this.figure.outlineIn(size, inset);
    const { figure } = this.shape;
    if (!this.figure || !fits(this.figure, size, inset, figure.values))
      this.figure = buildOutline(figure, size, inset, figure.values);
    return this.figure.outline;
  }

  private readsBackdrop(doesRead: boolean): void {
    const { backdrops } = this.pipeline.display;
    if (doesRead) backdrops.add(this.leaf);
    else if (backdrops.size > 0) backdrops.delete(this.leaf);
  }

  protected override hitsContent(point: Point): boolean {
    return this.drawing instanceof ShapeDrawing && this.drawing.contains(point);
  }

  protected override release(): void {
    super.release();
    if (this.figure instanceof AnimatedFigure) this.figure.release();
    this.readsBackdrop(false);
  }
}
