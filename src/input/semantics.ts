import type { Box } from '../layout/box.js';
import { ancestorsOf } from '../layout/coordinates.js';
import type { Pipeline } from '../layout/pipeline.js';
import type { Typeface } from '../render/painter.js';
import type { Node } from '../tree/node.js';

/** What a text field and the real input behind it tell each other. */
export interface Field {
  readonly text: string;
  readonly face: Typeface;
  /** `scrolled` is how far the input has scrolled its text to keep the caret in view. */
  edit(text: string, scrolled: number): void;
}

/** A view, as assistive technology and the keyboard see it. */
export interface Semantics {
  readonly box: Box;
  readonly role:
    | 'text'
    | 'img'
    | 'group'
    | 'region'
    | 'button'
    | 'switch'
    | 'slider'
    | 'progressbar'
    | 'textbox'
    | 'heading'
    | 'link'
    | 'dialog';
  readonly label: string;
  /** ARIA states, without their prefix. */
  readonly states?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** What is read out after the label, in words. */
  readonly value?: string;
  readonly field?: Field;
  /** Set on a page or a sheet, which can hold the focus and hears the keys of what is on it, but is no stop for Tab. */
  readonly skipsTab?: boolean;
  /** Shared by all that is on one modal view. Only the last such view is listed. */
  readonly modal?: object;
  /** Given by whatever takes focus. Returns whether it used the key, or the promise of the action it ran. */
  onKey?(key: string): unknown;
  /** `isVisible` says whether the keyboard brought the focus, and so whether it wants a ring. */
  onFocus?(isFocused: boolean, isVisible: boolean): void;
}

/** The `onKey` of what Enter and Space set off. */
export const activatedBy =
  (action: () => unknown) =>
  (key: string): unknown =>
    (key === 'Enter' || key === ' ') && Promise.resolve(action());

/** A box that adds to, or changes, what its content means. */
export interface Described {
  describe(inner: Semantics[]): Semantics[];
  /** Brings a descendant that has taken the focus into view. */
  reveal?(target: Box): void;
}

export const isWithin = (node: Node | null, owner: Node): boolean =>
  node !== null && (node === owner || isWithin(node.owner, owner));

/** Lists the meaningful views of one stage, and keeps its keyboard focus. */
export class SemanticsTree {
  /** Counts the changes to what would be listed, apart from positions. */
  version = 0;
  focused: Box | null = null;
  private hasRing = false;
  /** Kept, since a view that has been hidden is no longer listed. */
  private tellFocused: Semantics['onFocus'];
  private readonly boxes = new Set<Box & Described>();

  constructor(private readonly pipeline: Pipeline) {}

  /** How many boxes describe themselves. */
  get size(): number {
    return this.boxes.size;
  }

  /** Also call it when a box's description has changed. */
  add(box: Box & Described): void {
    this.boxes.add(box);
    this.version++;
  }

  delete(box: Box & Described): void {
    this.boxes.delete(box);
    this.version++;
    if (this.focused !== box) return;
    this.focused = null;
    this.tellFocused = undefined;
  }

  /** In reading order. Only the paths to described boxes are walked, so decorative shapes cost nothing. */
  list(): Semantics[] {
    const onPath = new Set<Box>();
    let root: Box | undefined;
    for (const box of this.boxes) {
      for (let at: Box | null = box; at && !onPath.has(at); at = at.parent) {
        onPath.add(at);
        if (!at.owner) root = at;
      }
    }
    const visit = (box: Box): Semantics[] => {
      const drawn = new Set(box.paintOrder.filter((child) => onPath.has(child)));
      const inner = box.boxes.filter((child) => drawn.has(child)).flatMap(visit);
      return this.boxes.has(box as Box & Described) ? (box as Box & Described).describe(inner) : inner;
    };
    const all = root ? visit(root) : [];
    const modal = all.findLast((one) => one.modal)?.modal;
    return modal ? all.filter((one) => one.modal === modal) : all;
  }

  focus(box: Box | null, isVisible: boolean): void {
    const previous = this.focused;
    if (box === previous && isVisible === this.hasRing) return;
    this.focused = box;
    this.hasRing = isVisible;
    this.version++;
    const listed = this.list();
    const tellPrevious = listed.find((one) => one.box === previous)?.onFocus ?? this.tellFocused;
    this.tellFocused = listed.find((one) => one.box === box)?.onFocus;
    if (previous && previous !== box) this.pipeline.handle(previous, () => tellPrevious?.(false, false));
    this.pipeline.handle(box, () => this.tellFocused?.(true, isVisible));
    if (box && isVisible)
      for (const ancestor of ancestorsOf(box) as (Box & Described)[])
        if (this.boxes.has(ancestor)) ancestor.reveal?.(box);
    this.pipeline.driver.wake();
  }

  /** A function that puts the focus back where it is now, and returns whether that view could still take it. */
  rememberFocus(): () => boolean {
    const { focused, hasRing } = this;
    return () => {
      const isThere = this.list().some(({ box, onKey }) => onKey && box === focused);
      if (isThere) this.focus(focused, hasRing);
      return isThere;
    };
  }

  /** Gives the focus to the page or the sheet that this node shows. Tab goes on from there. */
  focusContainer(node: Node): void {
    const found = this.list().find(({ box, role, skipsTab }) => skipsTab && role !== 'button' && isWithin(box, node));
    if (found) this.focus(found.box, false);
  }

  /** Gives the focus, without a ring, to the first of these boxes that takes keys. A text field waits for its tap. */
  focusWithin(path: readonly Box[]): void {
    const takers = path.length > 0 ? this.list().filter(({ onKey }) => onKey) : [];
    const [found] = path.flatMap((box) => takers.filter((taker) => taker.box === box));
    if (!found?.field) this.focus(found?.box ?? null, false);
  }

  /** Sends a key to the focused view, and then to the views round it. Returns whether one used it. */
  press(key: string): boolean {
    const takers = this.list().filter(({ onKey }) => onKey);
    if (key === 'Tab' || key === 'Shift+Tab') {
      const at = takers.findIndex(({ box }) => box === this.focused);
      const ahead = key === 'Tab' ? takers.slice(at + 1) : takers.slice(0, at < 0 ? undefined : at).reverse();
      this.focus(ahead.find(({ skipsTab }) => !skipsTab)?.box ?? null, true);
      return true;
    }
    const start = this.focused ?? takers.findLast(({ skipsTab }) => skipsTab)?.box;
    const chain = start ? [start, ...ancestorsOf(start)] : [];
    const user = chain.find((box) => {
      let result: unknown;
      this.pipeline.handle(box, () => {
        result = takers.find((taker) => taker.box === box)?.onKey?.(key);
        return result;
      });
      return result;
    });
    // A control that was clicked shows its ring once the keyboard works it.
    if (user === this.focused && !takers.some(({ box, field }) => field && box === user)) this.focus(user, true);
    return user !== undefined;
  }

  /** Appends text to the focused field. Returns whether there is one. */
  type(text: string): boolean {
    const field = this.list().find(({ box }) => box === this.focused)?.field;
    this.pipeline.handle(this.focused, () => field?.edit(field.text + text, Infinity));
    return field !== undefined;
  }
}
