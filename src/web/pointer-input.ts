import { setStyles } from '../dom/inline-style.js';
import { pageInput } from '../dom/page-input.js';
import type { Point } from '../geometry/point.js';
import type { Engine } from '../stage/engine.js';
import type { PointerOptions } from '../stage/stage.js';
import type { Mirror } from './mirror.js';
import { stagePoint } from './picture-box.js';

/**
 * Sends pointer and wheel events to a stage, and leaves to the page what the stage does not use. They may land on the
 * canvas or on the input of a focused text field: the stage's hit test, not the page's, says whose they are.
 */
export function listenToPointers(canvas: HTMLCanvasElement, engine: Engine, mirror: Mirror, signal: AbortSignal): void {
  const { router, semantics } = engine;
  const { frame } = mirror.overlay;
  let hasTakenFocus = false;
  let isFollowing = false;
  /** Whether the last press was on the text being edited, where the browser places the caret and selects. */
  let isInText = false;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    for (const target of [canvas, frame]) target.addEventListener(type, listener, { signal, passive: false });
  };
  const pointOf = (event: MouseEvent): Point => stagePoint(canvas, engine, event);
  const isOnStage = ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x <= engine.width && y <= engine.height;
  const isOverText = (event: MouseEvent): boolean => mirror.entry?.isHitBy(event, pointOf(event)) ?? false;
  const leave = (): void => engine.input('pointer', () => router.hover(null));
  const send = (phase: 'down' | 'move' | 'up' | 'cancel', event: PointerEvent): void => {
    const kind = (event.pointerType || 'mouse') as PointerOptions['kind'];
    const point = pointOf(event);
    // A view that sticks out of the stage is not drawn on the canvas's padding, or on the bars beside a fitted picture.
    if ((phase === 'down' || (phase === 'move' && !router.isFollowing(event.pointerId))) && !isOnStage(point)) leave();
    else engine.pointer(phase, point, { id: event.pointerId, kind, altKey: event.altKey });
  };

  on('pointerdown', (event) => {
    const isTouch = event.pointerType === 'touch';
    hasTakenFocus = isFollowing = false;
    isInText = isOverText(event);
    // A finger that starts on the text may still scroll the views round it.
    if (event.button !== 0 || (isInText && !isTouch)) return;
    const wasLifted = mirror.overlay.isLifted;
    send('down', event);
    hasTakenFocus = !isTouch && semantics.focused !== null;
    isFollowing = router.isFollowing(event.pointerId);
    mirror.followFocus();
    // An event that has lost its target brings no `mousedown` to keep the focus by.
    if (mirror.overlay.isLifted !== wasLifted) event.preventDefault();
    if (event.isTrusted && isFollowing) (mirror.overlay.isLifted ? frame : canvas).setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    if (router.responders.size > 0) send('move', event);
    if (event.target !== canvas && !engine.isDisposed)
      setStyles(frame, {
        cursor: isOverText(event) ? 'text' : getComputedStyle(canvas).cursor.replace('auto', 'default'),
      });
  });
  on('pointerup', (event) => {
    if (router.responders.size === 0) return;
    const before = semantics.focused;
    send('up', event);
    hasTakenFocus = semantics.focused !== before;
    // A phone shows its keyboard only for a focus that is given within the event.
    mirror.sync();
    if (hasTakenFocus) mirror.entry?.placeCaret(event, pointOf(event));
  });
  const isKeptFromBrowser = ({ target }: Event): boolean => hasTakenFocus || (target !== canvas && !isInText);
  // Left alone, the browser would take the focus away again, or give it to an input that another view covers.
  on('touchend', (event) => isKeptFromBrowser(event) && event.cancelable && event.preventDefault());
  // A double click on a view that listens would also select the page's text.
  on('mousedown', (event) => (isKeptFromBrowser(event) || (event.detail > 1 && isFollowing)) && event.preventDefault());
  on('pointercancel', (event) => send('cancel', event));
  on('lostpointercapture', (event) => router.isFollowing(event.pointerId) && send('cancel', event));
  on(
    'pointerleave',
    ({ relatedTarget }) => relatedTarget === canvas || frame.contains(relatedTarget as Node) || leave(),
  );
  // `touch-action` would have to be chosen before the touch. This lets each touch decide for itself.
  on('touchmove', (event) => event.cancelable && router.wantsMotion && event.preventDefault());
  on('wheel', (event) => {
    const point = pointOf(event);
    if (isOnStage(point)) pageInput.code?.sendWheel(engine, event, point);
  });
}
