import type { Point, Size } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { DrawingBox } from '../../layout/drawing-box.js';
import type { Proposal } from '../../layout/proposal.js';
import type { Drawable, Stroke } from '../../render/painter.js';
import { ShapeDrawing } from '../../render/shape-drawing.js';
import { type Animated, assign } from '../../tree/animated.js';
import { type AnimatedPaint, assignPaint } from '../styles/animated-paint.js';
import type { Style } from '../styles/style.js';
import { AnimatedFigure } from './animated-figure.js';
import type { Figure } from './figure.js';

export interface ShapeProps {
  readonly figure: Figure;
  readonly style: Style;
  readonly eoFill?: boolean;
  readonly stroke?: Stroke;
  /** Whether the stroke lies inside the shape. */
  readonly isBorder?: boolean;
}

/** A filled or stroked shape. Colours and gradients are filled rectangles. */
export class ShapeBox<Props extends ShapeProps = ShapeProps> extends DrawingBox<Props> {
  private readonly figure: AnimatedFigure = new AnimatedFigure(this);
  private paint: AnimatedPaint | undefined;
  private line: Animated | null = null;

  protected override update(previous: Props | undefined): void {
    const { figure, style, stroke } = this.props;
    if (previous && !figure.isLike(previous.figure)) this.markNeedsLayout();
    this.figure.set(figure);
    this.paint = assignPaint(this.paint, this, style.resolve(this));
    this.line = stroke ? assign(this.line, this, [stroke.lineWidth, stroke.dashPhase]) : null;
    this.shownValueChanged();
  }

  protected override sizeThatFits(proposal: Proposal): Size {
    return this.props.figure.measure(proposal);
  }

  protected draw(frame: Rect): Drawable {
    const { stroke, isBorder, eoFill } = this.props;
    const line = this.line?.shown;
    const shown = stroke && line ? { ...stroke, lineWidth: Math.max(0, line[0]), dashPhase: line[1] } : null;
    const outline = this.figure.outlineIn(frame, isBorder && shown ? shown.lineWidth / 2 : 0);
    const paint = (this.paint as AnimatedPaint).shown;
    this.readsBackdrop(paint.kind === 'material');
    return new ShapeDrawing(outline, frame, paint, shown, eoFill);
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
    this.figure.release();
    this.readsBackdrop(false);
  }
}
