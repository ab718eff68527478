import type { Engine } from '../stage/engine.js';
import type { MirrorElement } from './mirror-element.js';
import { MirrorFocus } from './mirror-focus.js';
import type { MirrorTree } from './mirror-tree.js';
import type { PageField } from './text-entry.js';

/** What input needs of the mirror that it comes through. */
export interface InputMirror {
  readonly tree: MirrorTree;
  readonly signal: AbortSignal;
  readonly overlay: { readonly frame: HTMLElement; readonly canvas: HTMLElement };
  /** Puts the mirror over its canvas, and returns whether that is shown. */
  place(): boolean;
  sync(): void;
}

/** Sends a stage the keys, clicks and changes of focus that its mirror's elements hear. */
export class MirrorInput {
  readonly focus: MirrorFocus;

  constructor(
    private readonly mirror: InputMirror,
    private readonly engine: Engine,
  ) {
    this.focus = new MirrorFocus(mirror.tree, engine.semantics, () => mirror.place());
  }

  listenTo(mirrored: MirrorElement): void {
    const { engine, send } = this;
    const {
      element,
      semantics: { box },
    } = mirrored;
    const field = mirrored.semantics.field as PageField | undefined;
    const tree = engine.semantics;
    const handle = (handler: () => unknown): unknown => send(() => engine.pipeline.handle(box, handler));
    mirrored.entry = field && new field.Entry(element as HTMLInputElement, box, engine, handle);
    const takeFocus = (): void => {
      mirrored.hasBlurred = false;
      send(() => tree.focus(box, element.matches(':focus-visible')));
    };
    element.onfocus = takeFocus;
    element.onblur = () => {
      mirrored.hasBlurred = true;
      send(() => tree.focused === box && tree.focus(null, false));
    };
    element.onkeydown = (event) => {
      const { key } = event;
      // An input edits its own text, and the browser moves the focus. Safari gives an IME's last key only its code.
      const isOurs = field
        ? /^(Enter|Escape)$/.test(key) && !event.isComposing && event.keyCode !== 229
        : key !== 'Tab';
      if (isOurs && !(event.ctrlKey || event.metaKey || event.altKey) && send(() => tree.press(key)))
        event.preventDefault();
    };
    // Screen readers activate a control by clicking it.
    element.onclick = () => {
      if (/button|switch|link/.test(mirrored.semantics.role)) handle(() => mirrored.semantics.onKey?.('Enter'));
    };
    // The user may have been quicker than this code's download.
    if (mirrored.hasFocus) takeFocus();
  }

  /** What an event changes shows in the mirror at once, since a screen reader reads it straight back. */
  private readonly send = (dispatch: () => unknown): unknown => {
    const { engine, mirror } = this;
    if (this.focus.isWriting || mirror.signal.aborted) return false;
    const before = engine.semantics.focused;
    const result = engine.input('keyboard', dispatch);
    // After a blur the browser is still moving the focus, and the elements must stand still.
    if (engine.semantics.focused) mirror.sync();
    // The browser does not scroll to a fixed element that takes the focus.
    const { frame, canvas } = mirror.overlay;
    if (engine.semantics.focused && !before && frame.style.position === 'fixed')
      canvas.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return result;
  };
}
