import { plainElement, setStyles } from '../dom/inline-style.js';
import type { TextEntry } from '../dom/text-entry.js';
import type { Size } from '../geometry/point.js';
import { parentOf, pictureBox } from './picture-box.js';

/** What moves, stacks or hides a canvas, and so must do the same to a caret over it. */
const COPIED = 'transform transform-origin translate rotate scale zoom z-index opacity clip-path interactivity'.split(
  ' ',
);

const NO_DECORATIONS = ':host:before,:host:after,::backdrop{display:none!important}';

/** Whether an absolute sibling would escape a scroller that the canvas is in, and so make the page longer. */
function wouldEscape(canvas: HTMLElement): boolean {
  const { documentElement: root, body } = canvas.ownerDocument;
  // The body's overflow is the page's, unless the root has one of its own.
  const page = getComputedStyle(root).overflow === 'visible' ? body : root;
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
  readonly frame: HTMLElement;
  private readonly shadow: ShadowRoot;
  private readonly content: HTMLElement;
  /** Set while it is lifted over a full-screen canvas. */
  private lower: (() => void) | undefined;

  /** `extras` are laid out with it, unseen by the page. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    ...extras: HTMLElement[]
  ) {
    const document = canvas.ownerDocument;
    this.frame = plainElement(document, 'div', {
      all: 'initial',
      direction: 'ltr',
      overflow: 'clip',
      color: 'transparent',
      'pointer-events': 'none',
      'forced-color-adjust': 'none',
      'user-select': 'none',
      '-webkit-user-select': 'none',
    });
    this.content = plainElement(document, 'div', {
      overflow: 'clip',
      'pointer-events': 'none',
      'transform-origin': '0 0',
    });
    this.content.append(document.createElement('slot'));
    this.shadow = this.frame.attachShadow({ mode: 'open' });
    this.shadow.append(this.content, ...extras);
  }

  /** Whether it lies over a full-screen canvas, and so takes that one's events. */
  get isLifted(): boolean {
    return this.lower !== undefined;
  }

  /** Puts it out of reach when the canvas is. It costs the page no layout. */
  followReach(): void {
    const { canvas, frame } = this;
    const { display, visibility } = getComputedStyle(canvas);
    if (frame.slot !== canvas.slot) frame.slot = canvas.slot;
    if (frame.ariaHidden !== canvas.ariaHidden) frame.ariaHidden = canvas.ariaHidden;
    if (frame.inert !== canvas.inert) frame.inert = canvas.inert;
    setStyles(frame, {
      display: display === 'none' || !canvas.isConnected ? 'none' : 'block',
      // Nothing tells of a change in an ancestor's.
      visibility: visibility === getComputedStyle(parentOf(canvas) ?? canvas).visibility ? 'inherit' : visibility,
    });
  }

  /**
   * As the canvas's sibling, it shares whatever moves or transforms the canvas's ancestors. But a canvas in full screen
   * makes its siblings inert. The overlay is then the canvas's fallback content, and since no text can be typed there,
   * it is lifted over the canvas for as long as an `entry` has the caret.
   */
  place({ width, height }: Size, entry: TextEntry | undefined): void {
    const { canvas, frame, shadow } = this;
    const isFullScreen = canvas.matches(':fullscreen');
    const isInside = isFullScreen && !entry;
    if (!isFullScreen || isInside) this.drop();
    if (isInside ? frame.parentNode !== canvas : frame.previousSibling !== canvas)
      canvas[isInside ? 'append' : 'after'](frame);
    const view = canvas.ownerDocument.defaultView;
    if (view && shadow.adoptedStyleSheets.length === 0) {
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(NO_DECORATIONS);
      shadow.adoptedStyleSheets = [sheet];
    }
    this.followReach();
    const computed = getComputedStyle(canvas);
    const picture = pictureBox(canvas);
    const inner = {
      left: `${canvas.clientLeft + picture.x}px`,
      top: `${canvas.clientTop + picture.y}px`,
      width: `${width}px`,
      height: `${height}px`,
      scale: `${picture.width / width || 1} ${picture.height / height || 1}`,
    };
    setStyles(frame, {
      ...Object.fromEntries(COPIED.map((name) => [name, computed.getPropertyValue(name)])),
      position: computed.position === 'fixed' || wouldEscape(canvas) ? 'fixed' : 'absolute',
      width: `${canvas.offsetWidth}px`,
      height: `${canvas.offsetHeight}px`,
    });
    setStyles(this.content, inner);
    if (isFullScreen) this.lower ??= entry?.lift(this.content);
    else this.align();
  }

  remove(): void {
    this.drop();
    this.frame.remove();
  }

  private drop(): void {
    this.lower?.();
    this.lower = undefined;
  }

  /**
   * Margins shift it from where it would be in the flow, so it follows the flow with no help. How a margin moves it on
   * screen depends on every transform above, and is found by trying two.
   */
  private align(): void {
    const { frame } = this;
    const goal = this.canvas.getBoundingClientRect();
    const missBy = (x?: number, y = 0): number[] => {
      if (x !== undefined) setStyles(frame, { margin: `${y}px ${-x}px ${-y}px ${x}px` });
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
