import { plainElement } from '../dom/inline-style.js';
import type { Point, Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { contentBox } from './surroundings.js';

/** Where the canvas's picture lies, from its padding edge: the content box, after `object-fit` and `object-position`. */
export function pictureBox(canvas: HTMLCanvasElement): Rect {
  const style = getComputedStyle(canvas);
  const room = contentBox(canvas, style);
  if (style.objectFit === 'fill' && style.objectPosition === '50% 50%') return room;
  const ratios = [room.width / canvas.width, room.height / canvas.height];
  const contain = Math.min(...ratios);
  const scale = { contain, cover: Math.max(...ratios), none: 1, 'scale-down': Math.min(1, contain) }[style.objectFit];
  const { width, height } = scale ? { width: scale * canvas.width, height: scale * canvas.height } : room;
  // Each is computed to a length, a percentage of the room that is left, or their sum.
  const [across = '', down = ''] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  const shift = (position: string, left: number): number =>
    [...position.replaceAll(' ', '').matchAll(/(-?[\d.]+)(%|px)/g)].reduce(
      (sum, [, amount, unit]) => sum + Number(amount) * (unit === '%' ? left / 100 : 1),
      0,
    );
  return {
    x: room.x + shift(across, room.width - width),
    y: room.y + shift(down, room.height - height),
    width,
    height,
  };
}

/** A point of the viewport as the offsets of an event on `element`, which allow for every transform above it. */
function offsetsOn(element: Element, { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): MouseEvent {
  const probe = new PointerEvent('kinetree', { clientX, clientY, view: element.ownerDocument.defaultView });
  element.dispatchEvent(probe);
  return probe;
}

let offsetsIncludeBorder: boolean | undefined;

/** WebKit counts an event's offsets from outside the border, and the others from inside it. */
function includesBorder(document: Document): boolean {
  if (offsetsIncludeBorder === undefined) {
    const sample = plainElement(document, 'div', { position: 'fixed', left: 0, border: '20px solid' });
    document.documentElement.append(sample);
    offsetsIncludeBorder = offsetsOn(sample, { clientX: 0, clientY: 0 }).offsetX > -1;
    sample.remove();
  }
  return offsetsIncludeBorder;
}

/** The element that `element` is laid out in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

const zoomOf = (element: Element | undefined): number =>
  element ? (element.currentCSSZoom ?? (Number(getComputedStyle(element).zoom) || 1) * zoomOf(parentOf(element))) : 1;

/** The point of a stage that is drawn under an event, whichever element got the event. */
export function stagePoint(canvas: HTMLCanvasElement, stage: Size, event: MouseEvent): Point {
  const { offsetX, offsetY } = event.target === canvas ? event : offsetsOn(canvas, event);
  const { clientLeft, clientTop } = canvas;
  const border = Number(clientLeft + clientTop > 0 && includesBorder(canvas.ownerDocument));
  const { x, y, width, height } = pictureBox(canvas);
  const zoom = zoomOf(canvas);
  return {
    x: ((offsetX / zoom - border * clientLeft - x) * stage.width) / (width || 1),
    y: ((offsetY / zoom - border * clientTop - y) * stage.height) / (height || 1),
  };
}
