import type { TextEntry } from '../dom/text-entry.js';
import type { Box } from '../layout/box.js';
import type { Engine } from '../stage/engine.js';
import { MirrorElement, type Send } from './mirror-element.js';
import { MirrorTree } from './mirror-tree.js';
import type { Overlay } from './overlay.js';
import { startTiming } from './real-clock.js';
import { isRendered, type Realm, windowOf } from './surroundings.js';

/** During a run of changes the mirror follows this many milliseconds behind, and one more for each element. */
const LAG = 200;
const LONGEST_LAG = 2500;
/** Writing more elements than this would hold a frame up, so they follow after it, in slices. */
const MOST_AT_ONCE = 64;
/** A slice ends at the first look at the time after this many milliseconds. */
const SLICE = 3;
const STEPS_BETWEEN_LOOKS = 24;
/** The milliseconds between slices while frames are being shown. */
const PAUSE = 40;

/** Keeps an invisible element over each meaningful view, for screen readers, the keyboard and text entry. */
export class Mirror {
  private readonly tree: MirrorTree;
  /** The pass that is under way. */
  private pass: Iterator<void> | undefined;
  private readonly realm: Realm;
  private timer: number | undefined;
  private version = 0;
  /** Whether anything may have changed since the last pass began. */
  private isStale = false;
  /** Whether a frame has been shown since the timer last ran. The first change after a rest is mirrored at once. */
  private isInRun = false;
  /** The focus events that the mirror's own writes cause are not the user's. */
  private isWriting = false;
  /** The stage's focus, as last followed. */
  private focused: Box | null = null;
  /** The element that took the page's focus for it, if one could. */
  private holder: MirrorElement | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    readonly overlay: Overlay,
    private readonly engine: Engine,
    private readonly signal: AbortSignal,
  ) {
    const document = canvas.ownerDocument;
    this.realm = windowOf(canvas);
    this.tree = new MirrorTree(overlay.frame, (semantics) => new MirrorElement(semantics, document, engine, this.send));
    // Each of these may move, restack or hide the canvas, and leave the stage as it is.
    const follow = (): void => this.canvasChanged();
    for (const target of [this.realm, canvas.getRootNode()])
      for (const type of ['scroll', 'resize', 'transitionend', 'animationend'])
        target.addEventListener(type, follow, { signal, capture: true, passive: true });
    const attributes = new MutationObserver((records) => {
      if (overlay.frame.isConnected && records.some(({ attributeName }) => attributeName === 'inert'))
        this.write(() => this.place());
      follow();
    });
    attributes.observe(canvas, { attributeFilter: ['inert', 'style', 'class', 'aria-hidden', 'slot'] });
    document.addEventListener('fullscreenchange', () => this.sync(), { signal });
    signal.addEventListener('abort', () => {
      attributes.disconnect();
      this.realm.clearTimeout(this.timer);
      overlay.frame.remove();
      this.tree.elements.clear();
    });
  }

  /** The input that shows a caret, if one does. */
  get entry(): TextEntry | undefined {
    return this.holder?.entry;
  }

  canvasChanged(): void {
    this.followFocus();
    this.syncSoon();
  }

  didPresent(): void {
    if (this.engine.semantics.version !== this.version && !this.isInRun) this.sync();
    else this.followFocus();
    this.syncSoon();
    this.isInRun = this.timer !== undefined;
  }

  /** Mirrors a few views at once, and starts on a crowd. */
  sync(): void {
    const size = Math.max(this.engine.semantics.size, this.tree.elements.size);
    if (this.pass) this.isStale = true;
    else if (size > MOST_AT_ONCE) this.workIn(0);
    else this.write(() => [...this.match()]);
    this.followFocus();
  }

  syncSoon(): void {
    const { size } = this.tree.elements;
    this.isStale = size + this.engine.semantics.size > 0;
    if (this.isStale && this.timer === undefined) this.workIn(Math.min(LAG + size, LONGEST_LAG));
  }

  private workIn(milliseconds: number): void {
    this.realm.clearTimeout(this.timer);
    if (!this.signal.aborted) this.timer = this.realm.setTimeout(() => this.work(milliseconds >= LAG), milliseconds);
  }

  /** Only a full wait shows that a run of changes may be over. */
  private work(hasWaited: boolean): void {
    const { isInRun } = this;
    const elapsed = startTiming();
    this.timer = undefined;
    this.isInRun = false;
    this.write(() => {
      const pass = this.pass ?? this.match();
      let steps = 0;
      do {
        do this.pass = pass.next().done ? undefined : pass;
        while (this.pass && ++steps % STEPS_BETWEEN_LOOKS > 0);
        // The layout that these steps have caused belongs to this slice, and not to the page's next frame.
        void this.overlay.frame.offsetWidth;
      } while (this.pass && elapsed() < SLICE);
    });
    if (this.pass) this.workIn(isInRun ? PAUSE : 0);
    else {
      this.retryFocus();
      if (this.isStale) this.syncSoon();
      this.isInRun = isInRun && !hasWaited && this.isStale;
    }
  }

  private *match(): Generator<void> {
    const { semantics } = this.engine;
    const { focused } = semantics;
    const isShown = semantics.size > 0 && isRendered(this.canvas);
    this.version = semantics.version;
    this.isStale = false;
    if (isShown) this.place();
    else this.overlay.frame.remove();
    yield* this.tree.match(isShown && semantics, focused);
    // A view that has been hidden or disabled must not take the focus from the page when it comes back.
    if (isShown && focused && focused === semantics.focused && !this.tree.elements.get(focused)?.semantics.onKey)
      semantics.focus(null, false);
  }

  private place(): void {
    const { engine } = this;
    const { focused } = engine.semantics;
    this.overlay.place(engine, focused ? this.tree.elements.get(focused)?.entry : undefined);
  }

  /** Moving an element takes the focus from it, so this gives it back. */
  private write(change: () => void): void {
    if (this.isWriting || this.signal.aborted) return;
    const kept = this.holder?.hasFocus && this.holder;
    this.isWriting = true;
    try {
      change();
      if (kept && kept === this.holder && !kept.hasFocus) kept.element.focus({ preventScroll: true });
    } finally {
      this.isWriting = false;
    }
  }

  /** Gives the page's focus to the view that has the stage's. The caret is the one part that shows, so it cannot lag. */
  followFocus(): void {
    const { semantics } = this.engine;
    if (!semantics.focused && !this.focused) return;
    this.write(() => {
      // A browser takes the focus from what turns inert or hidden, and sends no event.
      if (this.holder?.hasFocus === false && semantics.focused === this.focused) semantics.focus(null, false);
      if (semantics.focused !== this.focused) {
        this.moveFocus();
        if (this.focused && !this.holder) this.workIn(0);
      } else if (this.holder?.entry) {
        this.place();
        this.holder.entry.update();
      }
    });
  }

  private moveFocus(): void {
    const { tree, holder: before } = this;
    const { semantics } = this.engine;
    const box = semantics.focused;
    const isShown = isRendered(this.canvas);
    const unlisted = box && isShown && !tree.elements.has(box) && semantics.list().find((one) => one.box === box);
    const next = unlisted ? tree.append(unlisted) : box && tree.elements.get(box);
    this.focused = box;
    if (isShown) this.place();
    for (const one of [before, next]) if (!one?.semantics.box.isDestroyed) one?.entry?.update();
    next?.element.focus({ preventScroll: true });
    this.holder = next?.hasFocus ? next : undefined;
    if (before && before !== next && !before.hasBlurred) before.element.blur();
  }

  /**
   * A canvas that is inert or hidden cannot give the page's focus. A script may go on typing into it, but a field that
   * asked through `isFocused` must hear the truth.
   */
  private retryFocus(): void {
    const { semantics } = this.engine;
    if (!semantics.focused || this.holder) return;
    this.write(() => this.moveFocus());
    if (!this.holder && semantics.isFocusAsked) semantics.focus(null, false);
  }

  /** What an event changes shows in the mirror at once, since a screen reader reads it straight back. */
  private readonly send: Send = (dispatch) => {
    const { engine } = this;
    if (this.isWriting || this.signal.aborted) return false;
    const before = engine.semantics.focused;
    const result = engine.input('keyboard', dispatch);
    // After a blur the browser is still moving the focus, and the elements must stand still.
    if (engine.semantics.focused) this.sync();
    if (engine.semantics.focused && !before) this.overlay.reveal();
    return result;
  };
}
