import type { Outline } from '../../geometry/outline.js';
import type { Projection } from '../../geometry/projection.js';
import { type Rect, translate } from '../../geometry/rect.js';
import { compose, type Transform } from '../../geometry/transform.js';
import type { ColorMatrix } from '../../paint/color-matrix.js';
import { type CustomPaint, isGradient, type Paint } from '../../paint/paint.js';
import type { BlendMode } from '../blend-mode.js';
import { customDrawing, type Inked } from '../custom-paint.js';
import { factsOf } from '../outline-facts.js';
import type { Drawable, Keepable, Painter, Shadow, Stroke, TextLine, TextMotion } from '../painter.js';
import { inexactShortcuts, shortcuts } from '../shortcuts/late.js';
import { strokeBounds } from '../stroke-bounds.js';
import { drawBackdrop } from './backdrop.js';
import type { Surface } from './backend.js';
import { drawBlur } from './blur.js';
import { Cast } from './cast.js';
import { drawClipped } from './clip.js';
import { drawerOf } from './ink.js';
import { drawFlattened } from './layers.js';
import { drawMask } from './mask.js';
import { drawOwnBlend } from './own-blends.js';
import { drawProjected } from './perspective.js';
import { drawShape } from './shapes.js';
import { Target } from './target.js';
import { drawText, reachOf } from './text.js';
import { BLENDS, FEWEST_STAMPS, READS_BACKDROP } from './workspace.js';

const RENAMED: Partial<Record<BlendMode, string>> = { normal: 'source-over', plusLighter: 'lighter' };

const operationFor = (mode: BlendMode): GlobalCompositeOperation =>
  (RENAMED[mode] ?? mode.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)) as GlobalCompositeOperation;

/**
 * Draws the display list on Canvas 2D. Arrays and contexts also have a `fill`, `stroke` or `clip`, so the tags on those
 * let the plug-in for Vite tell a painter's by its four arguments.
 */
export class CanvasPainter extends Target implements Painter {
  /** @onlyWith fill/4 */
  fill(outline: Outline, frame: Rect, paint: Paint, eoFill: boolean): void {
    if (!this.lacks(paint)) drawShape(this, outline, frame, paint, eoFill);
    else if (paint.kind === 'elliptical') drawerOf(paint).fillElliptical?.(this, outline, frame, paint, eoFill);
    else
      this.throughStencil(frame, factsOf(outline).bounds, paint, (stencil, ink) =>
        stencil.fill(outline, frame, ink, eoFill),
      );
  }

  /** @onlyWith stroke/4 */
  stroke(outline: Outline, frame: Rect, paint: Paint, stroke: Stroke): void {
    if (this.lacks(paint)) {
      this.throughStencil(frame, strokeBounds(outline, stroke), paint, (stencil, ink) =>
        stencil.stroke(outline, frame, ink, stroke),
      );
      return;
    }
    drawShape(this, outline, frame, paint, stroke);
  }

  text(line: TextLine, frame: Rect, paint: Paint, motion?: TextMotion): void {
    if (!this.lacks(paint)) drawText(this, line, frame, paint, motion);
    else this.throughStencil(frame, reachOf(line), paint, (stencil, ink) => stencil.text(line, frame, ink, motion));
  }

  backdrop(outline: Outline, frame: Rect, radius: number, matrices: readonly ColorMatrix[], eoFill = false): void {
    this.workspace.dependsOnBehind |= READS_BACKDROP;
    drawBackdrop(this, outline, frame, radius, matrices, eoFill);
  }

  keep(content: Keepable): void {
    const isPlain = this.isOnScreenGrid && this.operation === 'source-over' && this.matrices.length === 0;
    const keeper = isPlain && this.workspace.findKeeper?.();
    if (keeper) keeper.draw(this, content);
    else content.drawContent(this);
  }

  series(items: readonly Drawable[]): void {
    const code = items.length >= FEWEST_STAMPS && inexactShortcuts(this.workspace);
    if (code) code.drawSeries(this, items);
    else for (let at = 0; at < items.length; at++) items[at].draw(this);
  }

  transform(transform: Transform, content: Drawable): void {
    const { matrix } = this;
    this.matrix = compose(matrix, transform);
    const { a, b, c, d } = this.matrix;
    // A flat matrix draws nothing, and would put Cairo's context in an error state for good.
    if (Math.abs(a * d - b * c) > 1e-8) content.draw(this);
    this.matrix = matrix;
  }

  project(projection: Projection, content: Drawable): void {
    drawProjected(this, projection, content);
  }

  /** @onlyWith clip/4 */
  clip(outline: Outline, frame: Rect, eoFill: boolean, content: Drawable): void {
    drawClipped(this, outline, frame, eoFill, content);
  }

  mask(mask: Drawable, content: Drawable): void {
    drawMask(this, mask, content);
  }

  flatten(content: Drawable): void {
    // Plain painting is associative, so a layer shows only if something acts on the whole or must be kept inside.
    const isPlain = this.opacity === 1 && this.operation === 'source-over' && this.matrices.length === 0;
    if (isPlain && !this.isClipped && !content.mayBlend) content.draw(this);
    else drawFlattened(this, content.bounds, (layer) => content.draw(layer));
  }

  fade(factor: number, content: Drawable): void {
    const { opacity } = this;
    this.opacity *= factor;
    content.draw(this);
    this.opacity = opacity;
  }

  recolor(matrix: ColorMatrix, content: Drawable): void {
    const { matrices } = this;
    this.matrices = [matrix, ...matrices];
    content.draw(this);
    this.matrices = matrices;
  }

  blend(mode: BlendMode, content: Drawable): void {
    const { operation } = this;
    this.workspace.dependsOnBehind |= BLENDS;
    if (mode === 'plusDarker' || mode === 'softLight') drawOwnBlend(this, mode, content);
    else {
      this.operation = operationFor(mode);
      content.draw(this);
    }
    this.operation = operation;
  }

  blur(radius: number, isOpaque: boolean, content: Drawable): void {
    drawBlur(this, radius, isOpaque, content);
  }

  shadow(shadow: Shadow, content: Drawable): void {
    const cast = new Cast(this, shadow, content);
    if (cast.color.opacity <= 0) return;
    const code = inexactShortcuts(this.workspace);
    if (code) code.drawAsSprite(cast);
    else cast.draw();
  }

  override blit(surface: Surface, region: Rect, left = 0, top = 0): void {
    const { code } = shortcuts;
    const { x, y } = region;
    if (code && this.operation === 'source-over' && this.workspace.mode === 'screen' && x % 1 === 0 && y % 1 === 0)
      code.copySurface(this, surface, x + left, y + top, translate(region, left, top));
    else super.blit(surface, region, left, top);
  }

  private lacks(paint: Paint): boolean {
    if (paint.kind === 'color') return false;
    return isGradient(paint) ? drawerOf(paint).isLacking?.(paint, this.backend) === true : paint.kind === 'custom';
  }

  /** Shows a paint that the canvas lacks through the same drawing in black. */
  private throughStencil(frame: Rect, local: Rect, paint: Paint, draw: (stencil: Painter, ink: Paint) => void): void {
    const bounds = translate(local, frame.x, frame.y);
    if (isGradient(paint)) drawerOf(paint).drawThrough?.(this, bounds, paint, frame, draw);
    else {
      const subject: Inked = (ink) => ({ bounds, key: null, draw: (on) => draw(on, ink) });
      customDrawing(paint as CustomPaint, subject, frame).draw(this);
    }
  }
}
