import type { Point } from 'kinetree';
import { h } from '../dom.js';
import { announceChange, type Control } from './control.js';

interface HandleOptions {
  label: string;
  /** The element in whose box it moves. Places are fractions of that box, with y upwards. */
  area: HTMLElement;
  onDrag(place: Point): void;
  /** Arrow keys, in steps: one, or ten with Shift. */
  onNudge(steps: Point): void;
  onGrab?(isGrabbed: boolean): void;
}

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** A point that is moved by pointer or keyboard. `text` is its value, for screen readers. */
export function handle({ label, area, onDrag, onNudge, onGrab }: HandleOptions): Control<Point & { text: string }> {
  const element = h('div', { class: 'handle', role: 'slider', tabindex: 0, 'aria-label': label });
  /** Where the pointer is from the handle's centre, so that taking hold of it does not move it. */
  let grip: Point | undefined;
  element.onpointerdown = ({ pointerId, clientX, clientY }): void => {
    const { x, y, width, height } = element.getBoundingClientRect();
    grip = { x: clientX - x - width / 2, y: clientY - y - height / 2 };
    element.setPointerCapture(pointerId);
    onGrab?.(true);
  };
  element.onpointermove = ({ clientX, clientY }): void => {
    if (!grip) return;
    const { x, y, width, height } = area.getBoundingClientRect();
    onDrag({ x: (clientX - grip.x - x) / width, y: 1 - (clientY - grip.y - y) / height });
  };
  element.addEventListener('lostpointercapture', () => {
    grip = undefined;
    onGrab?.(false);
    announceChange(element);
  });
  element.onkeydown = (event): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const size = event.shiftKey ? 10 : 1;
    onNudge({ x: arrow.x * size, y: arrow.y * size });
    announceChange(element);
  };
  return {
    element,
    show({ x, y, text }): void {
      Object.assign(element.style, { left: `${100 * x}%`, top: `${100 * (1 - y)}%` });
      Object.assign(element, { ariaValueNow: String(Math.round(100 * x)), ariaValueText: text, title: text });
    },
  };
}
