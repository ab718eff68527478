import type { SemanticsTree } from '../input/semantics.js';
import type { Box } from '../layout/box.js';
import type { MirrorElement } from './mirror-element.js';
import type { MirrorTree } from './mirror-tree.js';

/** Keeps the page's focus and a stage's in step. */
export class MirrorFocus {
  /** The focus events that the mirror's own writes cause are not the user's. */
  isWriting = false;
  /** The element that took the page's focus for the stage, if one could. */
  holder: MirrorElement | undefined;
  /** The stage's focus, as last followed. */
  private focused: Box | null = null;

  /** `place` puts the mirror over its canvas, and returns whether that is shown. */
  constructor(
    private readonly tree: MirrorTree,
    private readonly semantics: SemanticsTree,
    private readonly place: () => boolean,
  ) {}

  /** Moving an element takes the focus from it, so this gives it back after a change. */
  write(change: () => void): void {
    if (this.isWriting) return;
    const kept = this.holder?.hasFocus && this.holder;
    this.isWriting = true;
    try {
      change();
      if (kept && kept === this.holder && !kept.hasFocus) kept.element.focus({ preventScroll: true });
    } finally {
      this.isWriting = false;
    }
  }

  /** Gives the page's focus to the view that has the stage's. Returns whether the page has just refused. */
  follow(): boolean {
    const { semantics, focused } = this;
    if (!semantics.focused && !focused) return false;
    this.write(() => {
      // A browser takes the focus from what turns inert or hidden, and sends no event.
      if (this.holder?.hasFocus === false && semantics.focused === focused) semantics.focus(null, false);
      if (semantics.focused !== focused) this.move();
      // The caret is the one part that shows, so it cannot lag.
      else if (this.holder?.entry && this.place()) this.holder.entry.update();
    });
    return this.focused !== focused && this.focused !== null && !this.holder;
  }

  /**
   * A canvas that is inert or hidden cannot give the page's focus. A script may go on typing into it, but a field that
   * asked through `isFocused` must hear the truth.
   */
  retry(): void {
    const { semantics } = this;
    this.follow();
    if (!semantics.focused || this.holder) return;
    this.write(() => this.move());
    if (!this.holder && semantics.isFocusAsked) semantics.focus(null, false);
  }

  private move(): void {
    const { tree, semantics, holder: before } = this;
    const box = semantics.focused;
    const unlisted = box && !tree.elements.has(box) && semantics.list().find((one) => one.box === box);
    const next = unlisted ? tree.append(unlisted) : box && tree.elements.get(box);
    this.focused = box;
    this.place();
    for (const one of [before, next]) if (!one?.semantics.box.isDestroyed) one?.entry?.update();
    next?.element.focus({ preventScroll: true });
    this.holder = next?.hasFocus ? next : undefined;
    if (before && before !== next && !before.hasBlurred) before.element.blur();
  }
}
