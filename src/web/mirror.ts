import { MirrorElement } from '../dom/mirror-element.js';
import type { MirrorFocus } from '../dom/mirror-focus.js';
import type { InputMirror, MirrorInput } from '../dom/mirror-input.js';
import { MirrorTree } from '../dom/mirror-tree.js';
import { pageInput } from '../dom/page-input.js';
import type { TextEntry } from '../dom/text-entry.js';
import type { Engine } from '../stage/engine.js';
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
export class Mirror implements InputMirror {
  readonly tree: MirrorTree;
  private input: MirrorInput | undefined;
  /** The pass that is under way. */
  private pass: Iterator<void> | undefined;
  private readonly realm: Realm;
  private timer: number | undefined;
  private version = 0;
  /** Whether anything may have changed since the last pass began. */
  private isStale = false;
  /** Whether a frame has been shown since the timer last ran. The first change after a rest is mirrored at once. */
  private isInRun = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    readonly overlay: Overlay,
    private readonly engine: Engine,
    readonly signal: AbortSignal,
  ) {
    const document = canvas.ownerDocument;
    this.realm = windowOf(canvas);
    this.tree = new MirrorTree(overlay.frame, (semantics) => {
      const mirrored = new MirrorElement(semantics, document);
      this.input?.listenTo(mirrored);
      return mirrored;
    });
    // Each of these may move, restack or hide the canvas, and leave the stage as it is.
    const follow = (): void => this.canvasChanged();
    for (const target of [this.realm, canvas.getRootNode()])
      for (const type of ['scroll', 'resize', 'transitionend', 'animationend'])
        target.addEventListener(type, follow, { signal, capture: true, passive: true });
    const attributes = new MutationObserver(follow);
    attributes.observe(canvas, { attributeFilter: ['inert', 'hidden', 'style', 'class', 'aria-hidden', 'slot'] });
    document.addEventListener('fullscreenchange', () => this.sync(), { signal });
    signal.addEventListener('abort', () => {
      attributes.disconnect();
      this.realm.clearTimeout(this.timer);
      overlay.remove();
      this.tree.elements.clear();
    });
  }

  /** The input that shows a caret, if one does. */
  get entry(): TextEntry | undefined {
    return this.input?.focus.holder?.entry;
  }

  followFocus(): void {
    if (!this.signal.aborted && this.findFocus()?.follow()) this.workIn(0);
  }

  canvasChanged(): void {
    if (this.overlay.frame.isConnected) this.overlay.followReach();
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
    if (this.signal.aborted) return;
    const size = Math.max(this.engine.semantics.size, this.tree.elements.size);
    if (size <= MOST_AT_ONCE) {
      // A pass that has paused is finished first, or Tab would find no element for a lazy row that has just been built.
      this.write(() => {
        while (this.pass?.next().done === false);
        this.pass = undefined;
        Array.from(this.match());
      });
    } else if (this.pass) this.isStale = true;
    else this.workIn(0);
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
      this.findFocus()?.retry();
      if (this.isStale) this.syncSoon();
      this.isInRun = isInRun && !hasWaited && this.isStale;
    }
  }

  private *match(): Generator<void> {
    const { semantics } = this.engine;
    const { focused } = semantics;
    const isShown = this.place();
    this.version = semantics.version;
    this.isStale = false;
    yield* this.tree.match(isShown && semantics, focused);
    if (!this.input) this.sendForInput();
    // A view that has been hidden or disabled must not take the focus from the page when it comes back.
    if (isShown && focused && focused === semantics.focused && !this.tree.elements.get(focused)?.semantics.onKey)
      semantics.focus(null, false);
  }

  place(): boolean {
    const { engine, overlay } = this;
    const { focused, size } = engine.semantics;
    const isShown = size > 0 && isRendered(this.canvas);
    if (isShown) overlay.place(engine, focused ? this.tree.elements.get(focused)?.entry : undefined);
    else overlay.remove();
    return isShown;
  }

  private write(change: () => void): void {
    const focus = this.findFocus();
    if (focus) focus.write(change);
    else change();
  }

  /** Undefined until the code for input is here. */
  private findFocus(): MirrorFocus | undefined {
    if (!this.input && pageInput.code) {
      this.input = new pageInput.code.MirrorInput(this, this.engine);
      for (const mirrored of [...this.tree.elements.values()]) this.input.listenTo(mirrored);
    }
    return this.input?.focus;
  }

  private sendForInput(): void {
    if (![...this.tree.elements.values()].some(({ semantics }) => semantics.onKey) || pageInput.get()) return;
    const arrival = pageInput.load().then(() => this.followFocus());
    // The module reports a failure itself.
    this.engine.pipeline.waitForCode(arrival.catch(() => {}));
  }
}
