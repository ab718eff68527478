import { ORIGIN, type Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { IDENTITY, meanScale, scaling, type Transform } from '../../geometry/transform.js';
import type { Rgba } from '../../paint/rgba.js';
import type { Stroke, Typeface } from '../painter.js';
import type { Backend, Context, Surface } from './backend.js';
import { useTypeface } from './typeface.js';
import type { Workspace } from './workspace.js';

/** What a call to a canvas costs, in microseconds, however few pixels it touches. */
export const WORK_A_CALL = 4;

/**
 * A surface being drawn on, and the state to draw in. The state lives here and reaches the context only when it
 * changes, since each save and restore would cost more than drawing a small shape.
 */
export class Pen {
  readonly context: Context;
  /** From the current coordinates to the surface's pixels. */
  matrix: Transform = IDENTITY;
  opacity = 1;
  operation: GlobalCompositeOperation = 'source-over';
  /** The one colour that all of its area holds, while it does and nothing is clipped off: clear, or an opaque one. */
  ground: Rgba | null = null;
  /** True under a clip whose edge may be antialiased. */
  isClipped = false;
  private upright = IDENTITY;
  private appliedMatrix: Transform | null = null;
  private appliedOpacity = Number.NaN;
  private appliedOperation = '';
  private appliedFill: unknown = null;
  private appliedLine: unknown = null;
  private appliedSmoothing: boolean | null = null;
  private appliedStroke: Stroke | null = null;
  private appliedLineWidth = 0;
  private appliedFace: Typeface | null = null;
  private latestFace: Typeface | null = null;

  constructor(
    readonly surface: Surface,
    /** The pixels that can still be painted. */
    public area: Rect,
    readonly workspace: Workspace,
  ) {
    this.context = surface.context;
  }

  get backend(): Backend {
    return this.workspace.pool.backend;
  }

  /** Readies the context to draw under a transform. */
  prepare(matrix: Transform): void {
    const { context, opacity, operation } = this;
    const { a, b, c, d, tx, ty } = matrix;
    this.ground = null;
    this.workspace.work += WORK_A_CALL;
    if (matrix !== this.appliedMatrix) context.setTransform(a, b, c, d, tx, ty);
    this.appliedMatrix = matrix;
    if (opacity !== this.appliedOpacity) context.globalAlpha = this.appliedOpacity = opacity;
    if (operation !== this.appliedOperation) context.globalCompositeOperation = this.appliedOperation = operation;
  }

  /**
   * Readies the context to draw at a point, and returns where the point then is. Unless it must be `atOrigin`,
   * upright drawings share one transform, since setting it costs half as much as drawing a small shape.
   */
  prepareAt(matrix: Transform, point: Point, atOrigin: boolean): Point {
    const { a, b, c, d, tx, ty } = matrix;
    const { x, y } = point;
    if (atOrigin || b !== 0 || c !== 0) {
      this.prepare({ a, b, c, d, tx: a * x + c * y + tx, ty: b * x + d * y + ty });
      return ORIGIN;
    }
    if (a !== this.upright.a || d !== this.upright.d) this.upright = scaling(a, d);
    this.prepare(this.upright);
    return tx === 0 && ty === 0 ? point : { x: x + tx / a, y: y + ty / d };
  }

  useStroke(stroke: Stroke, ink: string | CanvasGradient): void {
    const { context } = this;
    if (ink !== this.appliedLine) context.strokeStyle = this.appliedLine = ink;
    // Skia draws a line of exactly one pixel as a hairline, which has no joins.
    const isHairline = Math.abs(stroke.lineWidth * meanScale(this.matrix) - 1) < 1e-3;
    const lineWidth = stroke.lineWidth * (isHairline ? 1.002 : 1);
    if (stroke === this.appliedStroke && lineWidth === this.appliedLineWidth) return;
    this.appliedStroke = stroke;
    context.lineWidth = this.appliedLineWidth = lineWidth;
    context.lineCap = stroke.lineCap;
    context.lineJoin = stroke.lineJoin;
    context.miterLimit = stroke.miterLimit;
    context.setLineDash(stroke.dash as number[]);
    context.lineDashOffset = stroke.dashPhase;
  }

  useFill(style: string | CanvasGradient): void {
    if (style !== this.appliedFill) this.context.fillStyle = this.appliedFill = style;
  }

  /** A copy to whole pixels looks the same without smoothing, and takes less than half the time. */
  useSmoothing(isSmooth: boolean): void {
    if (isSmooth !== this.appliedSmoothing) this.context.imageSmoothingEnabled = this.appliedSmoothing = isSmooth;
  }

  useFace(face: Typeface): void {
    if (face !== this.appliedFace) useTypeface(this.backend, this.context, face);
    this.appliedFace = this.latestFace = face;
  }

  /** Runs `draw`, and then undoes its clips and its changes of state. */
  preserving(draw: () => void): void {
    // A font that is set inside is lost at the end, so a list of clipped rows would set it again for each.
    if (this.latestFace) this.useFace(this.latestFace);
    const { context, area, opacity, operation, isClipped, appliedFace } = this;
    context.save();
    try {
      draw();
    } finally {
      context.restore();
      this.ground = null;
      this.area = area;
      this.opacity = opacity;
      this.operation = operation;
      this.isClipped = isClipped;
      this.appliedOpacity = Number.NaN;
      this.appliedFill = this.appliedLine = this.appliedOperation = '';
      this.appliedMatrix = this.appliedStroke = this.appliedSmoothing = null;
      this.appliedFace = appliedFace;
    }
  }
}
