import type { Size } from '../geometry/point.js';
import { contentBox } from './surroundings.js';

/** Inherits only what any element would, whatever the page's style sheets say of divs and inputs. */
export const UNSEEN = 'all:unset;position:absolute;box-sizing:border-box;color:transparent;';

const COPIED = ['transform', 'transform-origin', 'translate', 'rotate', 'scale', 'zoom', 'visibility'];

/** Whether an absolute sibling would escape a scroller that the canvas is in, and so make the page longer. */
function wouldEscape(canvas: HTMLElement): boolean {
  const parentOf = (element: Element): Element | undefined =>
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  const root = document.documentElement;
  // The body's overflow is the page's, unless the root has one of its own.
  const page = getComputedStyle(root).overflow === 'visible' ? document.body : root;
  for (let at = parentOf(canvas); at && at !== page; at = parentOf(at)) {
    const { position, overflow } = getComputedStyle(at);
    if (position !== 'static') break;
    if (overflow !== 'visible') return true;
  }
  return false;
}

/** An invisible element that lies exactly over a canvas, and takes no room in the page. */
export class Overlay {
  /** Its children are positioned in the stage's points. */
  readonly content = document.createElement('div');
  private readonly frame = document.createElement('div');
  private appliedStyle = '';

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.frame.append(this.content);
  }

  /** The browser does not scroll to a fixed element that takes the focus. */
  reveal(): void {
    if (this.frame.style.position === 'fixed') this.canvas.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** As the canvas's sibling, it shares whatever moves or transforms the canvas's ancestors. */
  place({ width, height }: Size): void {
    const { canvas, frame } = this;
    if (frame.previousSibling !== canvas) canvas.after(frame);
    const inner = contentBox(canvas);
    const computed = getComputedStyle(canvas);
    const outer = `${UNSEEN}pointer-events:none;user-select:none;forced-color-adjust:none;
      position:${computed.position === 'fixed' || wouldEscape(canvas) ? 'fixed' : 'absolute'};
      width:${canvas.offsetWidth}px;height:${canvas.offsetHeight}px;overflow:clip;
      ${COPIED.map((name) => `${name}:${computed.getPropertyValue(name)}`).join(';')}`;
    if (outer !== this.appliedStyle) frame.style.cssText = outer;
    this.appliedStyle = outer;
    frame.ariaHidden = canvas.ariaHidden;
    this.content.style.cssText = `${UNSEEN}width:${width}px;height:${height}px;overflow:clip;transform-origin:0 0;
      left:${canvas.clientLeft + inner.x}px;top:${canvas.clientTop + inner.y}px;
      scale:${inner.width / width || 1} ${inner.height / height || 1}`;
    this.align();
  }

  remove(): void {
    this.frame.remove();
  }

  /**
   * Margins shift it from where it would be in the flow, so it follows the flow with no help. How a margin moves it on
   * screen depends on every transform above, and is found by trying two.
   */
  private align(): void {
    const { frame } = this;
    const goal = this.canvas.getBoundingClientRect();
    const missBy = (x?: number, y = 0): number[] => {
      if (x !== undefined) frame.style.margin = `${y}px ${-x}px ${-y}px ${x}px`;
      const { left, top } = frame.getBoundingClientRect();
      return [goal.left - left, goal.top - top];
    };
    if (Math.hypot(...missBy()) < 0.1) return;
    const [x, y] = missBy(0, 0);
    // Probing up and to the left cannot bring scroll bars.
    const [[a, b], [c, d]] = [missBy(-64, 0), missBy(0, -64)].map(([u, v]) => [(u - x) / 64, (v - y) / 64]);
    const determinant = a * d - b * c || 1;
    missBy((x * d - y * c) / determinant, (y * a - x * b) / determinant);
  }
}
