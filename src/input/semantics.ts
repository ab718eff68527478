import type { Box } from '../layout/box.js';
import { ancestorsOf } from '../layout/coordinates.js';
import type { Pipeline } from '../layout/pipeline.js';
import { Router } from './router.js';

/** What a text field and the real input behind it tell each other. */
export interface Field {
  readonly text: string;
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

/** Lists the meaningful views of one stage, and keeps its keyboard focus. */
export class SemanticsTree {
  /** Counts the changes to what would be listed, apart from positions. */
  version = 0;
  focused: Box | null = null;
  /** Whether a view took the focus by its state, and not from input. */
  isFocusAsked = false;
  hasRing = false;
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
    const { tellFocused, isFocusAsked } = this;
    this.focused = null;
    this.tellFocused = undefined;
    this.pipeline.defer(box, 'isFocused', () => {
      // A stage that ends leaves a state's request for the next stage.
      if (!isFocusAsked || this.pipeline.service(Router).root) tellFocused?.(false, false);
      // The view that took its place may share its state.
      this.tellFocused?.(true, this.hasRing);
    });
  }

  /** In reading order. */
  list(): Semantics[] {
    const steps = this.listing();
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
    }
  }

  /**
   * Makes the list in small steps, between which the tree may change. Only the paths to described boxes are walked, so
   * decorative shapes cost nothing.
   */
  *listing(): Generator<void, Semantics[]> {
    const onPath = new Set<Box>();
    let root: Box | undefined;
    for (const box of [...this.boxes]) {
      for (let at: Box | null = box; at && !onPath.has(at); at = at.parent) {
        onPath.add(at);
        if (!at.owner && !at.isDestroyed) root = at;
      }
      yield;
    }
    const all = root ? yield* this.listWithin(root, onPath) : [];
    const modal = all.findLast((one) => one.modal)?.modal;
    return modal ? all.filter((one) => one.modal === modal) : all;
  }

  private *listWithin(box: Box, onPath: Set<Box>): Generator<void, Semantics[]> {
    const { boxes, paintOrder } = box;
    const drawn = boxes !== paintOrder && new Set(paintOrder);
    const inner: Semantics[] = [];
    for (const child of boxes)
      if (onPath.has(child) && (!drawn || drawn.has(child)))
        for (const one of yield* this.listWithin(child, onPath)) inner.push(one);
    if (this.boxes.has(box as Box & Described)) yield;
    return this.boxes.has(box as Box & Described) ? (box as Box & Described).describe(inner) : inner;
  }

  focus(box: Box | null, isVisible: boolean): void {
    const previous = this.focused;
    if (box === previous && isVisible === this.hasRing) return;
    this.isFocusAsked &&= box === previous;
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

  /** Gives the focus, without a ring, to the first of these boxes that takes keys. A text field waits for its tap. */
  focusWithin(path: readonly Box[]): void {
    const isDescribed = path.some((box) => this.boxes.has(box as Box & Described));
    const takers = isDescribed ? this.list().filter(({ onKey }) => onKey) : [];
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
