import type { Outline } from '../../geometry/outline.js';
import { rectOutline } from '../../geometry/outline-shapes.js';
import { type Projection, projectRect } from '../../geometry/projection.js';
import { intersection, isEmpty, outset, type Rect, translate } from '../../geometry/rect.js';
import { compose, meanScale, type Transform, transformRect } from '../../geometry/transform.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import { isGradient, type Paint, STENCIL_INK } from '../../paint/paint.js';
import type { BlendMode } from '../blend-mode.js';
import { paintRaw } from '../canvas/raw.js';
import { reachOf } from '../canvas/text.js';
import { customDrawing } from '../custom-paint.js';
import { factsOf } from '../outline-facts.js';
import type {
  Bitmap,
  Drawable,
  Interpolation,
  Painter,
  PixelMapping,
  RawDraw,
  Shadow,
  Stroke,
  TextLine,
  TextMotion,
} from '../painter.js';
import { strokeBounds } from '../stroke-bounds.js';
import { drawBackdrop } from './backdrop.js';
import { drawAsBitmap, drawImage } from './bitmaps.js';
import { drawBlur, drawShadow } from './blur.js';
import { assemble } from './entries.js';
import { filtered, recoloring, remapping } from './filters.js';
import { TO_WHITE } from './layer.js';
import { type Attributes, decimal, tag } from './markup.js';
import { paintAttributes } from './paints.js';
import { SvgTarget } from './target.js';
import { drawText } from './text.js';

/** The only blend modes that change what is covered, and so the only ones that count in a silhouette. */
const CHANGE_COVERAGE: readonly BlendMode[] = ['destinationOut', 'sourceAtop'];

const strokeAttributes = ({ lineWidth, lineCap, lineJoin, miterLimit, dash, dashPhase }: Stroke): Attributes => ({
  fill: 'none',
  'stroke-width': decimal(lineWidth, 8),
  'stroke-linecap': lineCap === 'butt' ? undefined : lineCap,
  'stroke-linejoin': lineJoin === 'miter' ? undefined : lineJoin,
  'stroke-miterlimit': lineJoin === 'miter' ? Math.max(1, miterLimit) : undefined,
  'stroke-dasharray': dash.map((length) => decimal(length, 8)).join(' ') || undefined,
  'stroke-dashoffset': dashPhase || undefined,
});

const isOpaquePaint = (paint: Paint): boolean =>
  (isGradient(paint) ? paint.stops : [paint]).every(({ color }) => color.opacity >= 1);

/** Writes the display list as SVG. */
export class SvgPainter extends SvgTarget implements Painter {
  fill(outline: Outline, frame: Rect, paint: Paint, eoFill: boolean): void {
    const { bounds: local, form } = factsOf(outline);
    if (this.throughStencil(frame, local, paint, (on, ink) => on.fill(outline, frame, ink, eoFill))) return;
    const bounds = transformRect(this.matrix, translate(local, frame.x, frame.y));
    const isSheet = form?.kind === 'box' && form.radius === 0 && this.matrix.b === 0 && this.matrix.c === 0;
    const attributes = {
      ...paintAttributes(this, 'fill', paint, frame, frame),
      'fill-rule': eoFill ? 'evenodd' : undefined,
    };
    const isOpaque = isSheet && this.matrices.length === 0 && isOpaquePaint(paint);
    this.add({ tag: this.path(outline, frame, attributes), bounds, isOpaque });
  }

  stroke(outline: Outline, frame: Rect, paint: Paint, stroke: Stroke): void {
    const local = strokeBounds(outline, stroke);
    if (this.throughStencil(frame, local, paint, (on, ink) => on.stroke(outline, frame, ink, stroke))) return;
    const attributes = { ...paintAttributes(this, 'stroke', paint, frame, frame), ...strokeAttributes(stroke) };
    this.add({ tag: this.path(outline, frame, attributes), bounds: this.regionOf(translate(local, frame.x, frame.y)) });
  }

  text(line: TextLine, frame: Rect, paint: Paint, motion?: TextMotion): void {
    if (!this.throughStencil(frame, reachOf(line), paint, (on, ink) => on.text(line, frame, ink, motion)))
      drawText(this, line, frame, paint, motion);
  }

  image(bitmap: Bitmap, frame: Rect, interpolation: Interpolation): void {
    drawImage(this, bitmap, frame, interpolation);
  }

  backdrop(outline: Outline, frame: Rect, radius: number, matrices: readonly ColorMatrix[], eoFill = false): void {
    if (this.isSilhouette) this.fill(outline, frame, STENCIL_INK, eoFill);
    else drawBackdrop(this.clippedTo(outline, frame, eoFill), Math.max(0, radius) * meanScale(this.matrix), matrices);
  }

  raw(frame: Rect, draw: RawDraw): void {
    drawAsBitmap(this, frame, (canvas) => paintRaw(canvas, frame, draw));
  }

  series(items: readonly Drawable[]): void {
    for (const item of items) item.draw(this);
  }

  transform(transform: Transform, content: Drawable): void {
    const matrix = compose(this.matrix, transform);
    if (meanScale(matrix) > 1e-4) content.draw(this.with({ matrix }));
  }

  project(projection: Projection, content: Drawable): void {
    const bounds = projectRect(projection, outset(content.bounds, 2));
    drawAsBitmap(this, bounds, (canvas) => canvas.project(projection, content));
  }

  clip(outline: Outline, frame: Rect, eoFill: boolean, content: Drawable): void {
    const clipped = this.clippedTo(outline, frame, eoFill);
    if (!isEmpty(clipped.area)) content.draw(clipped);
  }

  /** The mask is drawn in white, since not every reader can mask by opacity alone. */
  mask(mask: Drawable, content: Drawable): void {
    const region = this.regionOf(intersection(mask.bounds, content.bounds));
    if (isEmpty(region)) return;
    const layer = this.openLayer(region);
    const stencil = this.openLayer(region).with({ matrices: [TO_WHITE], isSilhouette: true });
    content.draw(layer);
    mask.draw(stencil);
    if (stencil.layer.entries.length === 0) return;
    const attributes = { mask: this.document.mask(region, assemble(stencil.layer.entries)) };
    this.composite(layer, (tags) => tag('g', { ...attributes }, tags));
  }

  flatten(content: Drawable): void {
    const region = this.regionOf(content.bounds);
    if (isEmpty(region)) return;
    // A silhouette's one colour is the same whether it is given to the parts or to the whole.
    const [ofParts, ofWhole] = this.isSilhouette ? [this.recolorings, []] : [[], this.recolorings];
    const layer = this.openLayer(region).with({ matrices: ofParts });
    content.draw(layer);
    this.composite(layer, (tags) => filtered(this.document, region, recoloring(ofWhole), tags));
  }

  remap(mapping: PixelMapping, content: Drawable): void {
    const region = this.regionOf(content.bounds);
    if (isEmpty(region)) return;
    const layer = this.openLayer(region).with({ matrices: [], isSilhouette: false });
    content.draw(layer);
    const primitives = [...remapping(mapping), ...recoloring(this.recolorings)];
    this.composite(layer, (tags) => filtered(this.document, region, primitives, tags));
  }

  fade(factor: number, content: Drawable): void {
    content.draw(this.with({ opacity: this.opacity * factor }));
  }

  recolor(matrix: ColorMatrix, content: Drawable): void {
    content.draw(this.with({ matrices: [matrix, ...this.matrices] }));
  }

  blend(mode: BlendMode, content: Drawable): void {
    content.draw(this.with({ mode: this.isSilhouette && !CHANGE_COVERAGE.includes(mode) ? 'normal' : mode }));
  }

  blur(radius: number, isOpaque: boolean, content: Drawable): void {
    drawBlur(this, radius, isOpaque, content);
  }

  shadow(shadow: Shadow, content: Drawable): void {
    drawShadow(this, shadow, content);
  }

  /** Shows a paint that SVG lacks through the drawing, which stays sharp. Returns false for any other paint. */
  private throughStencil(frame: Rect, local: Rect, paint: Paint, draw: (on: Painter, ink: Paint) => void): boolean {
    if (paint.kind !== 'custom' && paint.kind !== 'angular') return false;
    const bounds = translate(local, frame.x, frame.y);
    const inked = (ink: Paint): Drawable => ({ bounds, key: null, draw: (on) => draw(on, ink) });
    if (paint.kind === 'custom') customDrawing(paint, inked, frame).draw(this);
    else {
      const flood = (canvas: Painter): void =>
        canvas.fill(rectOutline(translate(canvas.visible, -frame.x, -frame.y)), frame, paint, false);
      this.mask(inked(STENCIL_INK), { bounds, key: null, draw: (on) => drawAsBitmap(on as this, bounds, flood) });
    }
    return true;
  }
}
