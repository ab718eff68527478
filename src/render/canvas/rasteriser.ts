import type { Size } from '../../geometry/point.js';
import { area, type Rect, rect } from '../../geometry/rect.js';
import { scaling } from '../../geometry/transform.js';
import type { Drawable } from '../painter.js';
import { shortcuts } from '../shortcuts/late.js';
import type { Pixels } from '../software/pixels.js';
import type { Backend, Surface } from './backend.js';
import { CanvasPainter } from './canvas-painter.js';
import { failForForeign, failsToRead, readCorner } from './foreign.js';
import type { Keeper } from './keeper.js';
import { SurfacePool } from './surface-pool.js';
import { Workspace } from './workspace.js';

/** A display list as it is to be shown. */
export interface FrameContent {
  readonly content: Drawable;
  readonly scale: number;
  /** A CSS colour, or null for none. */
  readonly background: string | null;
}

/** What clearing and showing a whole canvas costs, in pixels a microsecond. */
const CLEAR_RATE = 2000;

/** Turns one stage's display list into pixels, and owns the surfaces that takes. */
export class Rasteriser {
  /** Always on the CPU, since captures borrow from it. */
  private readonly pool: SurfacePool;
  private keeper: Keeper | undefined;
  private live: Workspace | undefined;
  /** What the last repaint of everything took. */
  private fullWork = Infinity;
  /** Frames are painted here and copied, once a foreign picture has made the host's own canvas unreadable for good. */
  private standIn: Surface | null = null;
  /** Whether the last frame lacks an effect, because that would have had to read a foreign picture. */
  lacksEffect = false;

  constructor(private readonly backend: Backend) {
    this.pool = new SurfacePool(backend);
  }

  /** Repaints these regions of a surface that shows an earlier frame. Returns what it did repaint, which may be more. */
  repaint(surface: Surface, frame: FrameContent, regions: readonly Rect[]): readonly Rect[] {
    if (regions.length === 0) return regions;
    const { width, height } = surface.canvas;
    if (this.standIn?.canvas.width !== width || this.standIn.canvas.height !== height) this.standIn = null;
    let painted = regions;
    const paintOn = (target: Surface): void => {
      painted = this.paintRegions(target, frame, painted);
    };
    this.lacksEffect = failsToRead(() => paintOn(this.standIn ?? surface));
    if (this.lacksEffect) {
      // What was unreadable may only have held the picture earlier.
      this.clear();
      const fresh = this.backend.createSurface(width, height, this.live?.mode === 'gpu');
      [this.standIn, painted] = [fresh, [rect(0, 0, width, height)]];
      this.lacksEffect = failsToRead(() => paintOn(fresh));
    }
    if (this.standIn) {
      surface.context.clearRect(0, 0, width, height);
      surface.context.drawImage(this.standIn.canvas, 0, 0);
    }
    return painted;
  }

  private paintRegions(surface: Surface, frame: FrameContent, regions: readonly Rect[]): readonly Rect[] {
    this.live ??= this.backend.isAccelerated?.(surface)
      ? new Workspace(new SurfacePool(this.backend, true), 'gpu', this.findKeeper)
      : new Workspace(this.pool, 'screen', this.findKeeper);
    const { live } = this;
    const whole = rect(0, 0, surface.canvas.width, surface.canvas.height);
    const { code } = shortcuts;
    if (code) {
      this.keeper ??= new code.Keeper();
      live.sprites ??= new code.SpriteCache(live.pool);
    }
    live.sprites?.beginFrame(surface);
    this.keeper?.beginFrame(whole);
    live.work = 0;
    const painter = new CanvasPainter(surface, whole, live);
    let painted = regions;
    painter.preserving(() => {
      for (let done = 0; done < regions.length; done++) {
        // A large drawing is drawn again for each region that it crosses, so the pieces can cost more than the whole.
        const isDearer =
          done > 1 && (live.work / done) * (regions.length - done) > this.fullWork + area(whole) / CLEAR_RATE;
        const region = isDearer ? whole : regions[done];
        const before = live.work;
        paint(painter, frame, region);
        if (area(region) < area(whole)) continue;
        this.fullWork = live.work - before;
        painted = [whole];
        break;
      }
    });
    return painted;
  }

  /** Paints the whole picture afresh. It shares no cache with other frames, so they cannot change a pixel of it. */
  capture(frame: FrameContent, { width, height }: Size): Pixels {
    if (width === 0 || height === 0) return { width, height, data: new Uint8ClampedArray(0) };
    let data!: Pixels['data'];
    const read = (): void => {
      data = this.paintAfresh(frame, width, height);
    };
    if (failsToRead(read)) {
      this.pool.clear();
      if (failsToRead(read)) failForForeign('stage.pixels', 'a capture');
    }
    return { width, height, data };
  }

  private paintAfresh(frame: FrameContent, width: number, height: number): Pixels['data'] {
    const surface = this.pool.take(width, height, true);
    const workspace = new Workspace(this.pool, 'exact');
    try {
      const whole = rect(0, 0, width, height);
      paint(new CanvasPainter(surface, whole, workspace), frame, whole);
      return readCorner(surface.context, width, height).data;
    } finally {
      workspace.clear();
      this.pool.give(surface);
    }
  }

  private readonly findKeeper = (): Keeper | undefined => shortcuts.get() && this.keeper;

  clear(): void {
    this.keeper?.clear();
    this.live?.clear();
    this.live?.pool.clear();
    this.pool.clear();
  }
}

function paint(painter: CanvasPainter, { content, scale, background }: FrameContent, region: Rect): void {
  painter.isOnScreenGrid = true;
  painter.repaint(region, () => {
    if (background) painter.flood(background);
    painter.matrix = scaling(scale, scale);
    content.draw(painter);
  });
}
