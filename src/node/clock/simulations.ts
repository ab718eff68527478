import { TimelineNode } from '../../animators/timeline-node.js';
import { rect } from '../../geometry/rect.js';
import { CanvasBox } from '../../graphics/canvas-box.js';
import type { Pipeline } from '../../layout/pipeline.js';
import type { Drawable, Painter } from '../../render/painter.js';
import { ChangeNode } from '../../tree/lifecycle-nodes.js';

/** The ways in which a stage's running `TimelineView('animation')`s could step a simulation. */
export interface Timelines {
  /** Its content may change an object, which nothing shows from outside. */
  readonly isRunning: boolean;
  /** It holds an `onChange`, which may write state. */
  readonly hasHandler: boolean;
  /** It holds a `Canvas`, whose function runs only when it is painted. */
  readonly hasCanvas: boolean;
}

export function surveyTimelines(pipeline: Pipeline): Timelines {
  const found = { isRunning: false, hasHandler: false, hasCanvas: false };
  for (const ticker of pipeline.tickers) {
    if (!(ticker instanceof TimelineNode)) continue;
    found.isRunning = true;
    ticker.walk((node) => {
      found.hasHandler ||= node instanceof ChangeNode;
      found.hasCanvas ||= node instanceof CanvasBox;
    });
  }
  return found;
}

const EVERYWHERE = rect(-1e9, -1e9, 2e9, 2e9);

/** Runs the function of each `Canvas` on a surface of one pixel, and paints nothing else. */
export function rehearseCanvases(pipeline: Pipeline): void {
  const descend = (...parts: unknown[]): void => {
    for (const part of parts.flat()) (part as Partial<Drawable> | null)?.draw?.(painter);
  };
  const own: Partial<Painter> = {
    visible: EVERYWHERE,
    raw: (_frame, draw) => draw(pipeline.backend.createSurface(1, 1).context, descend),
  };
  const painter = new Proxy(own, { get: (_own, name: keyof Painter) => own[name] ?? descend }) as Painter;
  pipeline.display.draw(painter);
}
