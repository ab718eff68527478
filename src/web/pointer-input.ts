import type { Point } from '../geometry/point.js';
import type { Engine } from '../stage/engine.js';
import type { PointerOptions } from '../stage/stage.js';
import type { Mirror } from './mirror.js';
import { contentBox } from './surroundings.js';

const LINE_HEIGHT = 16;
/** How much one unit of a trackpad's pinch magnifies, as browsers zoom. */
const ZOOM_RATE = 0.01;

/** Sends a canvas's pointer and wheel events to its stage, and leaves to the page what the stage does not use. */
export function listenToPointers(canvas: HTMLCanvasElement, engine: Engine, mirror: Mirror, signal: AbortSignal): void {
  const { router, semantics } = engine;
  let hasTakenFocus = false;
  let isFollowing = false;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, listener, { signal, passive: false });
  // Offsets, unlike client coordinates, already allow for transforms, borders and scrolling.
  const pointOf = ({ offsetX, offsetY }: MouseEvent): Point => {
    const { x, y, width, height } = contentBox(canvas);
    return { x: ((offsetX - x) * engine.width) / (width || 1), y: ((offsetY - y) * engine.height) / (height || 1) };
  };
  const send = (phase: 'down' | 'move' | 'up' | 'cancel', event: PointerEvent): void => {
    const kind = (event.pointerType || 'mouse') as PointerOptions['kind'];
    engine.pointer(phase, pointOf(event), { id: event.pointerId, kind, altKey: event.altKey });
  };

  on('pointerdown', (event) => {
    hasTakenFocus = false;
    if (event.button !== 0) return;
    send('down', event);
    hasTakenFocus = event.pointerType !== 'touch' && semantics.focused !== null;
    isFollowing = router.isFollowing(event.pointerId);
    if (event.isTrusted && isFollowing) canvas.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => router.responders.size > 0 && send('move', event));
  on('pointerup', (event) => {
    if (router.responders.size === 0) return;
    const before = semantics.focused;
    send('up', event);
    hasTakenFocus = semantics.focused !== before;
    // A phone shows its keyboard only for a focus that is given within the event.
    mirror.sync();
  });
  // Left alone, the browser would take the focus away again.
  on('touchend', (event) => hasTakenFocus && event.cancelable && event.preventDefault());
  on('mousedown', (event) => {
    // A double click on a view that listens would also select the page's text.
    if (event.detail > 1 && isFollowing) event.preventDefault();
    if (!hasTakenFocus) return;
    event.preventDefault();
    mirror.sync();
  });
  on('pointercancel', (event) => send('cancel', event));
  on('lostpointercapture', (event) => router.isFollowing(event.pointerId) && send('cancel', event));
  on('pointerleave', () => engine.input('pointer', () => router.hover(null)));
  // `touch-action` would have to be chosen before the touch. This lets each touch decide for itself.
  on('touchmove', (event) => event.cancelable && router.wantsMotion && event.preventDefault());
  on('wheel', (event) => {
    // Once the page has begun to scroll, the rest of that motion is the page's.
    if (event.isTrusted && !event.cancelable) return;
    const unit = [1, LINE_HEIGHT, engine.height][event.deltaMode];
    const [x, y] =
      event.shiftKey && event.deltaX === 0 ? [event.deltaY * unit, 0] : [event.deltaX * unit, event.deltaY * unit];
    const point = pointOf(event);
    const isUsed = engine.input('wheel', () =>
      event.ctrlKey ? router.zoom(point, Math.exp(-ZOOM_RATE * y)) : router.scroll(point, { x, y }),
    );
    if (!isUsed) return;
    event.preventDefault();
    // What lies under the pointer has changed.
    if (!engine.isDisposed) engine.input('wheel', () => router.hover(point));
  });
}
