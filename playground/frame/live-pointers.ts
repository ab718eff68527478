import type { Point } from 'kinetree';
import type { Engine } from '../../src/stage/engine.js';
import type { PointerOptions } from '../../src/stage/stage.js';
import type { Input } from './input-log.js';

const LINE_HEIGHT = 16;
const ZOOM_RATE = 0.01;

/** The frame is exactly the stage's size. */
const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/**
 * Turns pointer and wheel events into inputs that can be recorded; the canvas itself takes none.
 * Returns the live set of the pointers that are down.
 */
export function listenToPointers(engine: () => Engine | undefined, send: (input: Input) => void): ReadonlySet<number> {
  const pressed = new Set<number>();
  const listens = (): boolean => (engine()?.router.responders.size ?? 0) > 0;
  const pointer = (phase: 'down' | 'move' | 'up' | 'cancel', event: PointerEvent): void => {
    const kind = (event.pointerType || 'mouse') as PointerOptions['kind'];
    send({
      kind: 'pointer',
      phase,
      point: pointOf(event),
      options: { id: event.pointerId, kind, altKey: event.altKey },
    });
  };
  addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || event.target instanceof HTMLInputElement || !listens()) return;
    pressed.add(event.pointerId);
    document.body.setPointerCapture(event.pointerId);
    pointer('down', event);
  });
  addEventListener('pointermove', (event) => {
    if (pressed.has(event.pointerId)) pointer('move', event);
    else if (listens()) send({ kind: 'hover', point: pointOf(event) });
  });
  addEventListener('pointerup', (event) => {
    if (!pressed.delete(event.pointerId)) return;
    pointer('up', event);
    if (!engine()?.semantics.focused) return;
    // A phone shows its keyboard only for a focus that is given within the event.
    window.focus();
    engine()?.refresh();
  });
  addEventListener('pointercancel', (event) => pressed.delete(event.pointerId) && pointer('cancel', event));
  // Left alone, the browser would take the focus from the control that the press has given it to.
  addEventListener('mousedown', (event) => {
    if (engine()?.semantics.focused && document.hasFocus() && event.target === document.body) event.preventDefault();
  });
  document.body.addEventListener('pointerleave', () => listens() && send({ kind: 'hover', point: null }));
  const onWheel = (event: WheelEvent): void => {
    if (!listens()) return;
    event.preventDefault();
    const unit = [1, LINE_HEIGHT, innerHeight][event.deltaMode];
    const [point, x, y] = [pointOf(event), event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey) send({ kind: 'zoom', point, factor: Math.exp(-ZOOM_RATE * y) });
    else send({ kind: 'scroll', point, delta: event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y } });
  };
  addEventListener('wheel', onWheel, { passive: false });
  return pressed;
}
