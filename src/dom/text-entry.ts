import type { Point } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import type { Described, Field } from '../input/semantics.js';
import type { Box } from '../layout/box.js';
import { ancestorsOf, fromStage, layoutRect } from '../layout/coordinates.js';
import { cssTransform } from '../layout/css-transform.js';
import { colorSchemeKey, isRightToLeft } from '../layout/settings.js';
import type { Engine } from '../stage/engine.js';
import { graphemeEnds } from '../text/boundaries.js';
import type { SetFont } from '../text/typesetter.js';
import { plainElement, setStyles } from './inline-style.js';
import { TextExchange } from './text-exchange.js';

const STARTS_AT_RIGHT = /^\P{L}*[\u0590-\u08ff]/u;

/** What a page needs of a text field. */
export interface PageField extends Field {
  /** The field brings the class, so a page without one does not carry it. */
  readonly Entry: typeof TextEntry;
  readonly font: SetFont;
  scroll(scrolled: number): void;
}

/** The canvas draws a field's text. A real input lies exactly over it, and adds its caret, selection and IME. */
export class TextEntry {
  private readonly exchange: TextExchange;

  constructor(
    readonly input: HTMLInputElement,
    private readonly box: Box,
    private readonly engine: Engine,
    handle: (handler: () => unknown) => unknown,
  ) {
    setStyles(input, {
      left: 0,
      top: 0,
      'transform-origin': '0 0',
      'text-rendering': 'geometricPrecision',
      // As on the canvas, the first letter gives the text its direction.
      'unicode-bidi': 'plaintext',
      'user-select': 'text',
      '-webkit-user-select': 'text',
    });
    input.onscroll = () => handle(() => this.followScroll());
    this.exchange = new TextExchange(input, () => this.field, handle);
  }

  /** Read afresh, since the mirror's list may be older than the last key. */
  private get field(): PageField {
    return (this.box as Box & Described).describe([])[0].field as PageField;
  }

  /** Whether an event at a point of the stage is on the text, with no view in front of it and no clip round it. */
  isHitBy({ target }: Event, point: Point): boolean {
    const { engine } = this;
    return target === this.input && engine.input('pointer', () => engine.router.pathAt(point).includes(this.box));
  }

  /** For the tap that gave it the focus, which landed on the canvas. */
  placeCaret({ clientX, clientY }: MouseEvent, point: Point): void {
    const { input } = this;
    const shadowRoots = [input.getRootNode()].filter((root) => root !== input.ownerDocument) as ShadowRoot[];
    const position = input.ownerDocument.caretPositionFromPoint?.(clientX, clientY, { shadowRoots });
    const offset = position?.offsetNode === input ? position.offset : this.offsetAt(point);
    input.setSelectionRange(offset, offset);
  }

  /** For a browser that cannot say which letter is at a point. It takes all the text to run one way. */
  private offsetAt(point: Point): number {
    const { frameOwner } = this.box;
    const { text, font } = this.field;
    const frame = frameOwner.shownFrame ?? layoutRect(frameOwner);
    const widthTo = (end: number): number => font.width(text.slice(0, end)) + end * font.spec.spacing;
    const width = widthTo(text.length);
    const x = fromStage(frameOwner)(point).x - frame.x - (isRightToLeft(this.box) ? frame.width - width : 0);
    const distance = STARTS_AT_RIGHT.test(text) ? width - x : x;
    const ends = [0, ...graphemeEnds(text)];
    return ends.find((end, at) => widthTo(end) + widthTo(ends[at + 1] ?? end) > 2 * distance) ?? text.length;
  }

  /** Puts what holds the input in a modal dialog, which alone takes text over a full-screen canvas. Returns its undoing. */
  lift(holder: HTMLElement): () => void {
    const styles = { position: 'fixed', inset: 0, 'pointer-events': 'auto' };
    const dialog = plainElement(holder.ownerDocument, 'dialog', styles) as HTMLDialogElement;
    holder.before(dialog);
    dialog.append(holder);
    dialog.oncancel = (event) => event.preventDefault();
    dialog.showModal();
    return () => dialog.replaceWith(holder);
  }

  update(): void {
    const { box, engine } = this;
    const hasFocus = engine.semantics.focused === box;
    const { frameOwner } = box;
    const { face, spec } = this.field.font;
    const frame = frameOwner.shownFrame ?? layoutRect(frameOwner);
    const seen = ancestorsOf(frameOwner).reduceRight(
      (region: Rect, ancestor) => ancestor.effect(true).source(region),
      rect(0, 0, engine.width, engine.height),
    );
    const [left, top] = [seen.x - frame.x, seen.y - frame.y];
    const insets = [top, frame.width - left - seen.width, frame.height - top - seen.height, left];
    setStyles(this.input, {
      font: engine.pipeline.backend.cssFont(face),
      'letter-spacing': `${spec.spacing}px`,
      direction: isRightToLeft(box) ? 'rtl' : 'ltr',
      'text-align': isRightToLeft(box) ? 'right' : 'left',
      width: `${frame.width}px`,
      height: `${frame.height}px`,
      transform: cssTransform(frameOwner, frame),
      'clip-path': `inset(${insets.map((inset) => `${Math.max(0, inset)}px`).join(' ')})`,
      'caret-color': box.env.get(colorSchemeKey) === 'dark' ? '#fff' : '#000',
      // Until it has the focus, taps go to the canvas.
      'pointer-events': hasFocus ? 'auto' : 'none',
    });
    // Set every time, since a new `font` resets it.
    this.input.style.setProperty(
      'font-variant-numeric',
      spec.hasTabularDigits ? 'tabular-nums' : 'normal',
      'important',
    );
    if (this.exchange.show(hasFocus) && hasFocus) this.followScroll();
  }

  private followScroll(): void {
    this.field.scroll(Math.abs(this.input.scrollLeft));
  }
}
