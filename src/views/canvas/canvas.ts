import { check } from '../../errors/check.js';
import { callback } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { DrawingBox } from '../../layout/drawing-box.js';
import type { Drawable } from '../../render/painter.js';
import { building } from '../../state/scheduler.js';
import { type Reader, type Source, track, unsubscribe } from '../../state/state.js';
import { View } from '../view.js';

type Draw = (context: CanvasRenderingContext2D, size: Size) => void;

export class CanvasBox extends DrawingBox<Draw> implements Reader {
  sources: Source[] | null = null;

  protected override update(): void {
    this.shownValueChanged();
  }

  protected draw(frame: Rect): Drawable {
    const { props: draw, runtime } = this;
    const size = { width: frame.width, height: frame.height };
    const run = (context: CanvasRenderingContext2D): void =>
      building(() => runtime.guard(this, () => track(this, () => draw(context, size))));
    return { bounds: frame, key: null, draw: (painter) => painter.raw(frame, run) };
  }

  protected override release(): void {
    super.release();
    unsubscribe(this);
  }
}

/** Gives a raw 2D context, in points and clipped to the view. The function runs whenever its pixels are painted. */
export function Canvas(draw: (context: CanvasRenderingContext2D, size: Size) => void): View {
  return new View(CanvasBox, check('Canvas', 'the drawing function', draw, callback));
}
