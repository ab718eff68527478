import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { boolean, callback, finite, instanceOf, listOf, nonNegative, type Rule } from '../../errors/rules.js';
import { type Angle, angleRule } from '../../geometry/angle.js';
import { toCGRect } from '../../geometry/cg-rect.js';
import { type Outline, outlineToString, transformOutline } from '../../geometry/outline.js';
import { addArc, addTangentArc, arcSweep } from '../../geometry/outline-arc.js';
import { OutlineBuilder } from '../../geometry/outline-builder.js';
import { outlineBounds, outlineContains } from '../../geometry/outline-measure.js';
import { ellipseOutline, rectOutline, roundedRectOutline } from '../../geometry/outline-shapes.js';
import { type Stroke, strokeOutline } from '../../geometry/outline-stroke.js';
import { trimOutline } from '../../geometry/outline-trim.js';
import { elementsOf, type PathElement } from '../../geometry/path-element.js';
import { type Point, pointRule, type Size } from '../../geometry/point.js';
import { type Rect, rectRule } from '../../geometry/rect.js';
import { type Transform, transformRule, translation } from '../../geometry/transform.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import { type Proposal, proposalRule } from '../../layout/proposal.js';
import type { Vector } from '../../motion/vector.js';
import { baseOutline } from '../../shapes/base-outline.js';
import { Figure, type FigureType } from '../../shapes/figure.js';
import { BareShapeBox } from '../../shapes/placed-shape-box.js';
import type { ShapeProps } from '../../shapes/shape-box.js';
import { type StrokeStyle, toStroke } from '../../shapes/stroke-style.js';
import { FOREGROUND, type ShapeStyle } from '../../styles/style.js';
import type { Kind } from '../../tree/element.js';
import { View } from '../view.js';
import { CORNER_RULES, type CornerOptions, cornerSizeOf } from './corners.js';
import type { Path } from './path.js';
import { ShapeOperations } from './shape-operations.js';
import { hasPaint, ShapeView } from './shape-view.js';
import type { OffsetOptions } from './transform-arguments.js';

// A shape gives a path and a path is a shape, so the two share this file.

/** An outline that adapts to the size it is offered. Unless it is filled or stroked, it takes the foreground style. */
export class Shape extends ShapeOperations {
  /** @internal */
  static of(figure: Figure): Shape {
    bringShortcuts();
    return new Shape(BareShapeBox, { figure, style: FOREGROUND });
  }

  /** The shape's outline in a rectangle. */
  path(rect: Rect, ...extra: []): Path {
    refuseExtra('shape.path', extra);
    return new PathBuilder(this.figure.outline(check('shape.path', 'the rectangle', rect, rectRule)));
  }

  /** The size that the shape takes when it is offered this one. */
  sizeThatFits(proposal: Proposal): Size {
    const { width = null, height = null } = check('shape.sizeThatFits', 'the proposal', proposal, proposalRule);
    return { ...this.figure.measure({ width, height }) };
  }

  /** Draws a line centred on the shape's outline. Without a paint, the line is itself a shape. */
  override stroke(style: ShapeStyle | undefined, options?: StrokeStyle): ShapeView;
  override stroke(options?: StrokeStyle): Shape;
  override stroke(...parts: unknown[]): ShapeView {
    const line = this.painted('stroke', parts);
    if (hasPaint(parts)) return line;
    const stroke = (line.props as ShapeProps).stroke as Stroke;
    return new StrokedShape(line, new Figure(STROKED, [stroke.lineWidth, stroke.dashPhase], stroke, this.figure));
  }

  /** @internal */
  protected derive(type: FigureType, values: Vector): Shape {
    return Shape.of(new Figure(type, values, undefined, this.figure));
  }
}

const STROKED: FigureType<Stroke> = {
  outline(request): Outline {
    const [lineWidth, dashPhase] = request.values;
    return strokeOutline(baseOutline(request), { ...request.data, lineWidth, dashPhase });
  },
};

/** As a view it is a plain stroke, which a canvas draws far more quickly than the outline of one. */
class StrokedShape extends Shape {
  constructor(
    { kind, props, content, subkind }: View,
    private readonly ink: Figure,
  ) {
    super(kind, props, content, subkind);
  }

  override get figure(): Figure {
    return this.ink;
  }

  override offset(options: OffsetOptions, ...extra: []): Shape {
    return new StrokedShape(View.prototype.offset.call(this, options), super.offset(options, ...extra).figure);
  }

  protected override painted(call: string, parts: unknown[]): ShapeView {
    const filled = super.painted(call, parts);
    const { style, eoFill } = filled.props as ShapeProps;
    const isPlain = call === 'fill' && this.kind === BareShapeBox && !eoFill;
    return isPlain ? new ShapeView(BareShapeBox, { ...(this.props as ShapeProps), style }) : filled;
  }
}

const FIXED: FigureType<Outline> = { outline: ({ data }) => data };

/** An optional transform for what is added to a path. */
export interface PathOptions {
  transform?: Transform;
}

interface ArcOptions extends PathOptions {
  center: Point;
  radius: number;
  startAngle: Angle;
}

const pointsRule = listOf(pointRule);
const TRANSFORM = { transform: transformRule };
const ARC = { center: pointRule, radius: finite, startAngle: angleRule };

/** Checks options of which all but `transform` are required. */
const required = <Options>(call: string, options: Options, rules: Record<string, Rule>): Options =>
  checkOptions(call, options, { ...rules, ...TRANSFORM }, Object.keys(rules));

/** Lines and curves at fixed coordinates. The `add` methods change the path and return it; a view keeps a copy. */
export class PathBuilder extends Shape {
  private readonly builder = new OutlineBuilder();

  /** @internal */
  constructor(outline?: Outline) {
    super(BareShapeBox, undefined);
    bringShortcuts();
    if (outline) this.builder.append(outline);
    const props = (): ShapeProps => ({ figure: new Figure(FIXED, [], this.outline), style: FOREGROUND });
    Object.defineProperty(this, 'props', { get: props });
  }

  /** @internal */
  get outline(): Outline {
    return this.builder.build();
  }

  /** @internal */
  override wrap<Props>(kind: Kind<Props>, props: Props, subkind?: unknown): View {
    return Shape.of(this.figure).wrap(kind, props, subkind);
  }

  /** Whether nothing has been added. */
  get isEmpty(): boolean {
    return this.outline.verbs === '';
  }

  /** Where the last line or curve ended. */
  get currentPoint(): Point | null {
    return this.builder.currentPoint;
  }

  /** The smallest box round the outline. */
  get boundingRect(): Rect {
    return toCGRect(outlineBounds(this.outline));
  }

  /** Starts a new subpath. */
  move(to: Point, ...extra: []): this {
    refuseExtra('path.move', extra);
    const { x, y } = check('path.move', 'the point', to, pointRule);
    this.builder.moveTo(x, y);
    return this;
  }

  /** Adds a line from the current point. */
  addLine(to: Point, ...extra: []): this {
    refuseExtra('path.addLine', extra);
    const { x, y } = check('path.addLine', 'the point', to, pointRule);
    this.builder.lineTo(x, y);
    return this;
  }

  /** Adds a subpath through these points. */
  addLines(points: readonly Point[], ...extra: []): this {
    refuseExtra('path.addLines', extra);
    this.builder.polyline(check('path.addLines', 'the list of points', points, pointsRule));
    return this;
  }

  /** Adds a quadratic Bézier curve. */
  addQuadCurve(to: Point, options: { control: Point }, ...extra: []): this {
    refuseExtra('path.addQuadCurve', extra);
    const { x, y } = check('path.addQuadCurve', 'the point', to, pointRule);
    const { control } = checkOptions('path.addQuadCurve', options, { control: pointRule }, ['control']);
    this.builder.quadraticCurveTo(control.x, control.y, x, y);
    return this;
  }

  /** Adds a cubic Bézier curve. */
  addCurve(to: Point, options: { control1: Point; control2: Point }, ...extra: []): this {
    refuseExtra('path.addCurve', extra);
    const { x, y } = check('path.addCurve', 'the point', to, pointRule);
    const rules = { control1: pointRule, control2: pointRule };
    const { control1, control2 } = checkOptions('path.addCurve', options, rules, Object.keys(rules));
    this.builder.bezierCurveTo(control1.x, control1.y, control2.x, control2.y, x, y);
    return this;
  }

  /** Adds an arc of a circle, or one that rounds a corner. As in SwiftUI, `clockwise: false` looks clockwise. */
  addArc(
    options:
      | (ArcOptions & { endAngle: Angle; clockwise: boolean })
      | (PathOptions & { tangent1End: Point; tangent2End: Point; radius: number }),
    ...extra: []
  ): this {
    refuseExtra('path.addArc', extra);
    if (options && 'tangent1End' in options) {
      required('path.addArc', options, { tangent1End: pointRule, tangent2End: pointRule, radius: nonNegative });
      addTangentArc(this.builder, options.tangent1End, options.tangent2End, options.radius, options.transform);
      return this;
    }
    required('path.addArc', options, { ...ARC, endAngle: angleRule, clockwise: boolean });
    const { center, radius, startAngle, endAngle, clockwise, transform } = options;
    const sweep = arcSweep(startAngle.radians, endAngle.radians, clockwise);
    addArc(this.builder, center, radius, startAngle.radians, sweep, transform);
    return this;
  }

  /** Adds an arc that sweeps through `delta`. */
  addRelativeArc(options: ArcOptions & { delta: Angle }, ...extra: []): this {
    refuseExtra('path.addRelativeArc', extra);
    const { center, radius, startAngle, delta, transform } = required('path.addRelativeArc', options, {
      ...ARC,
      delta: angleRule,
    });
    addArc(this.builder, center, radius, startAngle.radians, delta.radians, transform);
    return this;
  }

  /** Adds a rectangle. */
  addRect(rect: Rect, options?: PathOptions, ...extra: []): this {
    refuseExtra('path.addRect', extra);
    return this.append('path.addRect', rectOutline(check('path.addRect', 'the rectangle', rect, rectRule)), options);
  }

  /** Adds several rectangles. */
  addRects(rects: readonly Rect[], options?: PathOptions, ...extra: []): this {
    refuseExtra('path.addRects', extra);
    for (const rect of check('path.addRects', 'the list of rectangles', rects, listOf(rectRule)))
      this.addRect(rect, options);
    return this;
  }

  /** Adds a rectangle with rounded corners. */
  addRoundedRect(rect: Rect, options: CornerOptions & PathOptions, ...extra: []): this {
    const call = 'path.addRoundedRect';
    refuseExtra(call, extra);
    const { style = 'continuous', transform } = checkOptions(call, options, { ...CORNER_RULES, ...TRANSFORM });
    const outline = roundedRectOutline(
      check(call, 'the rectangle', rect, rectRule),
      cornerSizeOf(call, options),
      style,
    );
    return this.append(call, outline, { transform });
  }

  /** Adds the ellipse that fills a rectangle. */
  addEllipse(rect: Rect, options?: PathOptions, ...extra: []): this {
    refuseExtra('path.addEllipse', extra);
    return this.append(
      'path.addEllipse',
      ellipseOutline(check('path.addEllipse', 'the rectangle', rect, rectRule)),
      options,
    );
  }

  /** Adds another path's subpaths. */
  addPath(path: Path, options?: PathOptions, ...extra: []): this {
    refuseExtra('path.addPath', extra);
    return this.append('path.addPath', check('path.addPath', 'the path', path, pathRule).outline, options);
  }

  /** Draws a line back to the start of the subpath. */
  closeSubpath(): this {
    this.builder.closePath();
    return this;
  }

  /** Whether a fill would cover the point. */
  contains(point: Point, options: { eoFill?: boolean } = {}): boolean {
    const { eoFill = false } = checkOptions('path.contains', options, { eoFill: boolean });
    return outlineContains(this.outline, check('path.contains', 'the point', point, pointRule), eoFill);
  }

  /** A new path: the part between two fractions of this one's length, over all subpaths together. */
  trimmedPath(options: { from: number; to: number }, ...extra: []): Path {
    refuseExtra('path.trimmedPath', extra);
    const { from, to } = checkOptions('path.trimmedPath', options, { from: finite, to: finite }, ['from', 'to']);
    return new PathBuilder(trimOutline(this.outline, from, to));
  }

  /** A new path: the outline of the ink that stroking this one would leave. */
  strokedPath(style: StrokeStyle = {}): Path {
    return new PathBuilder(strokeOutline(this.outline, toStroke('path.strokedPath', style)));
  }

  /** A new path: this one under a transform. */
  applying(transform: Transform, ...extra: []): Path {
    refuseExtra('path.applying', extra);
    return new PathBuilder(
      transformOutline(this.outline, check('path.applying', 'the transform', transform, transformRule)),
    );
  }

  /** A new path: this one moved. */
  offsetBy(options: { dx?: number; dy?: number }, ...extra: []): Path {
    refuseExtra('path.offsetBy', extra);
    const { dx = 0, dy = 0 } = checkOptions('path.offsetBy', options, { dx: finite, dy: finite });
    return this.applying(translation(dx, dy));
  }

  /** Calls a function with each move, line and curve, in order. Arcs have become curves. */
  forEach(body: (element: PathElement) => void): void {
    check('path.forEach', 'the function', body, callback);
    for (const element of elementsOf(this.outline)) body(element);
  }

  /** SVG path data, with absolute M, L, Q, C and Z only. */
  override toString(): string {
    return outlineToString(this.outline);
  }

  private append(call: string, outline: Outline, options: PathOptions = {}): this {
    const { transform } = checkOptions(call, options, TRANSFORM);
    this.builder.append(transform ? transformOutline(outline, transform) : outline);
    return this;
  }
}

export const pathRule: Rule = instanceOf(PathBuilder, 'a Path');
