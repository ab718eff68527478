import { clamp, type Point } from '../geometry/point.js';
import type { Engine } from '../stage/engine.js';

const LINE_HEIGHT = 16;
/** How much one unit of a trackpad's pinch magnifies, as browsers zoom. */
const ZOOM_RATE = 0.01;
/** A pinch comes in steps smaller than this. A notch of a mouse's wheel is 100 or more. */
const LARGEST_ZOOM_STEP = 24;

/** Scrolls or zooms what lies under a point of a stage, and leaves the event to the page if nothing there uses it. */
export function sendWheel(engine: Engine, event: WheelEvent, point: Point): void {
  const { router } = engine;
  // Once the page has begun to scroll, the rest of that motion is the page's.
  if (event.isTrusted && !event.cancelable) return;
  const unit = [1, LINE_HEIGHT, engine.height][event.deltaMode];
  const [x, y] =
    event.shiftKey && event.deltaX === 0 ? [event.deltaY * unit, 0] : [event.deltaX * unit, event.deltaY * unit];
  const zoom = Math.exp(-ZOOM_RATE * clamp(y, -LARGEST_ZOOM_STEP, LARGEST_ZOOM_STEP));
  const isUsed = engine.input('wheel', () =>
    event.ctrlKey ? router.zoom(point, zoom) : router.scroll(point, { x, y }),
  );
  if (!isUsed) return;
  event.preventDefault();
  // What lies under the pointer has changed.
  if (!engine.isDisposed) engine.input('wheel', () => router.hover(point));
}
