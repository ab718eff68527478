import type { Point } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { DrawingBox } from '../layout/drawing-box.js';
import { fadePaint } from '../paint/paint.js';
import { rgbaFromHex } from '../paint/rgba.js';
import type { Effect } from '../render/effect.js';
import { BLANK } from '../render/item.js';
import { survey } from '../render/outline-facts.js';
import type { Drawable } from '../render/painter.js';
import { AnimatedFigure } from '../shapes/animated-figure.js';
import type { Figure } from '../shapes/figure.js';
import { type AnimatedPaint, assignPaint, shownPaint } from '../styles/animated-paint.js';
import type { ColorStyle } from '../styles/style.js';
import { colorStyle } from '../styles/style.js';
import type { NamespaceValue } from '../transitions/namespace-value.js';
import { type EnvironmentKey, environmentKey } from '../tree/environment.js';
import { glassDrawing } from './glass-drawing.js';

interface GlassId {
  readonly id: unknown;
  readonly namespace: NamespaceValue;
}

/** The panes of the nearest GlassEffectContainer, which draws them all together. */
export const glassPanesKey: EnvironmentKey<Set<GlassBox> | null> = environmentKey<Set<GlassBox> | null>(null);
export const glassIdKey: EnvironmentKey<GlassId | null> = environmentKey<GlassId | null>(null);

const FROST = colorStyle(rgbaFromHex(0xffffff, 0.32), rgbaFromHex(0xffffff, 0.08));
const TINT_OPACITY = 0.78;

/** One pane of glass. It draws itself only outside a container. */
export class GlassBox extends DrawingBox<{ tint: ColorStyle | null; figure: Figure }> {
  readonly figure: AnimatedFigure = new AnimatedFigure(this);
  tint!: AnimatedPaint;
  id: GlassId | null = null;
  /** How far from its own place, and how much smaller, a container is showing it while it buds or morphs. */
  drift: (() => Effect) | null = null;

  protected override update(): void {
    const { tint, figure } = this.props;
    const panes = this.env.get(glassPanesKey);
    this.id = this.read(glassIdKey);
    this.figure.set(figure);
    this.tint = assignPaint(this.tint, this, tint ? fadePaint(tint.resolve(this), TINT_OPACITY) : FROST.resolve(this));
    if (panes) panes.add(this);
    else this.pipeline.display.backdrops.add(this.leaf);
    this.shownValueChanged();
  }

  protected draw(frame: Rect): Drawable {
    return this.env.get(glassPanesKey)
      ? BLANK
      : glassDrawing(this.figure.outlineIn(frame), frame, shownPaint(this.tint));
  }

  protected override hitsContent({ x, y }: Point): boolean {
    const frame = this.shownFrame;
    return frame !== null && survey.contains(this.figure.outlineIn(frame), { x: x - frame.x, y: y - frame.y }, false);
  }

  protected override release(): void {
    super.release();
    this.figure.release();
    this.env.get(glassPanesKey)?.delete(this);
    this.pipeline.display.backdrops.delete(this.leaf);
  }
}
