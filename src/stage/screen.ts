import { area, type Rect, rect } from '../geometry/rect.js';
import { scaling, transformRect } from '../geometry/transform.js';
import type { Pipeline } from '../layout/pipeline.js';
import { failForForeign } from '../render/canvas/foreign.js';
import { type FrameContent, Rasteriser } from '../render/canvas/rasteriser.js';
import { Damage } from '../render/damage.js';
import type { Pixels } from '../render/software/pixels.js';
import type { Host, Viewport } from './host.js';
import type { StageStats } from './stage.js';

export const pixelBounds = ({ width, height, scale }: Pick<Viewport, 'width' | 'height' | 'scale'>): Rect =>
  rect(0, 0, Math.ceil(width * scale - 1e-6) || 0, Math.ceil(height * scale - 1e-6) || 0);

/** Shows a pipeline's frames: on the host's canvas by repainting the damage, and in captures by painting afresh. */
export class Screen {
  /** What the last frame repainted, in device pixels. */
  repainted: readonly Rect[] = [];
  /** Set when the canvas has lost its picture, or all of the picture has changed. */
  needsFullRepaint = true;
  private work = { bodies: 0, measured: 0, paintedPixels: 0 };
  private readonly rasteriser: Rasteriser;

  constructor(
    private readonly host: Host,
    private readonly pipeline: Pipeline,
    public viewport: Viewport,
  ) {
    this.rasteriser = new Rasteriser(host.backend);
  }

  get frame(): FrameContent {
    const { scale, background, colorScheme } = this.viewport;
    return { content: this.pipeline.display, scale, background: background?.[colorScheme] ?? null };
  }

  /** The drawings are counted only when someone asks, since that takes a walk of its own. */
  get stats(): StageStats {
    const toPoints = scaling(1 / this.viewport.scale, 1 / this.viewport.scale);
    const { display } = this.pipeline;
    const drawn = this.repainted.reduce(
      (sum, region) => sum + display.countDrawings(transformRect(toPoints, region)),
      0,
    );
    return { ...this.work, drawn };
  }

  showFrame(): void {
    const { pipeline, host, viewport } = this;
    const bounds = pixelBounds(viewport);
    const damage = new Damage(bounds, viewport.scale);
    if (this.needsFullRepaint) damage.fill();
    this.needsFullRepaint = false;
    pipeline.present();
    pipeline.display.flush(damage);
    const { lacksEffect } = this.rasteriser;
    let regions: readonly Rect[] = damage.regions;
    if (host.surface) {
      const { canvas } = host.surface;
      if (canvas.width !== bounds.width) canvas.width = bounds.width;
      if (canvas.height !== bounds.height) canvas.height = bounds.height;
      regions = this.rasteriser.repaint(host.surface, this.frame, regions);
    }
    this.repainted = regions;
    this.work = {
      bodies: pipeline.bodiesRun,
      measured: pipeline.boxesMeasured,
      paintedPixels: regions.reduce((sum, region) => sum + area(region), 0),
    };
    pipeline.bodiesRun = pipeline.boxesMeasured = 0;
    host.didPresent?.();
    if (this.rasteriser.lacksEffect && !lacksEffect)
      failForForeign('mount', 'an effect that is worked out in software');
  }

  capture(): Pixels {
    return this.rasteriser.capture(this.frame, pixelBounds(this.viewport));
  }

  /** Drops the cached bitmaps and pooled surfaces. */
  clear(): void {
    this.rasteriser.clear();
    this.needsFullRepaint = true;
  }
}
