import type { Box } from '../layout/box.js';
import type { Engine } from '../stage/engine.js';
import { MirrorElement, type Send } from './mirror-element.js';
import { Overlay } from './overlay.js';
import { isRendered } from './surroundings.js';

/** During a run of changes the mirror follows this many milliseconds behind, and one more for each element. */
const LAG = 200;
/** Writing more elements than this would hold a frame up, so they follow just after it. */
const MOST_IN_A_FRAME = 64;

/** Keeps an invisible element over each meaningful view, for screen readers, the keyboard and text entry. */
export class Mirror {
  private overlay: Overlay | undefined;
  private readonly elements = new Map<Box, MirrorElement>();
  private version = 0;
  private focused: Box | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether a frame has been shown since the timer last ran. The first change after a rest is mirrored at once. */
  private isInRun = false;
  private isSyncing = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly engine: Engine,
    signal: AbortSignal,
  ) {
    // Either may move the canvas and leave the stage as it is.
    for (const type of ['scroll', 'resize'])
      addEventListener(type, () => (this.hasCaret ? this.sync() : this.syncSoon()), {
        signal,
        capture: true,
        passive: true,
      });
    signal.addEventListener('abort', () => {
      clearTimeout(this.timer);
      this.overlay?.remove();
      this.elements.clear();
    });
  }

  /** The caret is the one part of the mirror that shows, so it cannot lag. */
  private get hasCaret(): boolean {
    return this.focused !== null && this.elements.get(this.focused)?.semantics.field !== undefined;
  }

  didPresent(): void {
    const { version, focused, size } = this.engine.semantics;
    const isFirstChange = version !== this.version && !this.isInRun;
    if (this.hasCaret || focused !== this.focused || (isFirstChange && size <= MOST_IN_A_FRAME)) this.sync();
    else if (isFirstChange) this.syncIn(0);
    this.syncSoon();
    this.isInRun = this.timer !== undefined;
  }

  syncSoon(): void {
    if (this.engine.semantics.size === 0 && this.elements.size === 0) return;
    if (this.timer === undefined) this.syncIn(LAG + this.elements.size);
  }

  private syncIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      // Only a full wait shows that a run of changes may be over.
      if (milliseconds > 0) this.isInRun = false;
      else this.syncSoon();
      this.sync();
    }, milliseconds);
  }

  sync(): void {
    const { canvas, engine, elements } = this;
    if (engine.isDisposed) return;
    const { semantics } = engine;
    const wanted = semantics.size === 0 || !isRendered(canvas) ? [] : semantics.list();
    // A view that has been hidden or disabled must not take the focus from the page when it comes back.
    const isLost = !wanted.some(({ box, onKey }) => onKey && box === semantics.focused);
    if (isLost && semantics.focused && isRendered(canvas)) semantics.focus(null, false);
    this.version = semantics.version;
    this.focused = semantics.focused;
    this.isSyncing = true;
    const roles = new Map(wanted.map(({ box, role }) => [box, role]));
    for (const [box, old] of elements) {
      if (roles.get(box) === old.semantics.role) continue;
      old.element.remove();
      elements.delete(box);
    }
    if (wanted.length === 0) this.overlay?.remove();
    else {
      this.overlay ??= new Overlay(canvas);
      this.overlay.place(engine);
      const { content } = this.overlay;
      let next = content.firstChild;
      for (const one of wanted) {
        const mirrored = elements.get(one.box) ?? new MirrorElement(one, engine, this.send);
        elements.set(one.box, mirrored);
        mirrored.semantics = one;
        mirrored.update();
        if (mirrored.element === next) next = next.nextSibling;
        else content.insertBefore(mirrored.element, next);
      }
      const focused = this.focused && elements.get(this.focused);
      if (focused) focused.element.focus({ preventScroll: true });
      else content.querySelector<HTMLElement>(':focus')?.blur();
    }
    this.isSyncing = false;
  }

  /** What an event changes shows in the mirror at once, since a screen reader reads it straight back. */
  private readonly send: Send = (dispatch) => {
    const { engine } = this;
    if (this.isSyncing || engine.isDisposed) return false;
    const before = engine.semantics.focused;
    const result = engine.input('keyboard', dispatch);
    // After a blur the browser is still moving the focus, and the elements must stand still.
    if (engine.semantics.focused) this.sync();
    if (engine.semantics.focused && !before) this.overlay?.reveal();
    return result;
  };
}
