import type { Engine } from '../stage/engine.js';
import { Mirror } from './mirror.js';
import { Overlay } from './overlay.js';
import { listenToPointers } from './pointer-input.js';
import type { RealClock } from './real-clock.js';
import { StageFonts } from './stage-fonts.js';
import { watchSurroundings, windowOf } from './surroundings.js';

/** All that ties a stage to the document that its canvas is in. A canvas that moves to another needs a new one. */
export class Tenancy {
  readonly document: Document | undefined;
  readonly fonts: StageFonts;
  readonly mirror: Mirror | undefined;
  private readonly lifetime = new AbortController();

  /** A worker's stage has no `canvas` element. `onChange` is called when its size, look or document may have changed. */
  constructor(
    canvas: HTMLCanvasElement | undefined,
    engine: Engine,
    clock: RealClock | undefined,
    onChange: () => void,
  ) {
    const { signal } = this.lifetime;
    this.document = canvas?.ownerDocument;
    this.fonts = new StageFonts(this.document, engine, signal);
    if (!canvas) return;
    clock?.moveTo(windowOf(canvas));
    this.mirror = new Mirror(canvas, new Overlay(canvas, this.fonts.gauges as HTMLElement), engine, signal);
    listenToPointers(canvas, engine, this.mirror, signal);
    watchSurroundings(canvas, signal, onChange, (isShown) => clock?.setPaused(!isShown));
  }

  end(): void {
    this.lifetime.abort();
  }
}
