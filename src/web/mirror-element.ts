import type { Semantics } from '../input/semantics.js';
import { shownRect } from '../layout/coordinates.js';
import { colorSchemeKey } from '../layout/settings.js';
import type { Engine } from '../stage/engine.js';
import { webBackend } from './backend.js';
import { UNSEEN } from './overlay.js';

/** Runs an event's work on the stage, and returns its result. */
export type Send = (dispatch: () => unknown) => unknown;

/** The element that stands for one meaningful view. */
export class MirrorElement {
  readonly element: HTMLElement;
  private appliedStyle = '';

  constructor(
    public semantics: Semantics,
    private readonly engine: Engine,
    send: Send,
  ) {
    const { box, role } = semantics;
    const tree = engine.semantics;
    const element = document.createElement(role === 'textbox' ? 'input' : 'div');
    const handle = (handler: () => unknown): unknown => send(() => engine.pipeline.handle(box, handler));
    this.element = element;
    if (role !== 'text' && role !== 'textbox') element.role = role;
    element.onfocus = () => send(() => tree.focus(box, element.matches(':focus-visible')));
    element.onblur = () => send(() => tree.focused === box && tree.focus(null, false));
    element.onkeydown = (event) => {
      // An input edits its own text, and the browser moves the focus.
      const isOurs = role === 'textbox' ? event.key === 'Enter' && !event.isComposing : event.key !== 'Tab';
      if (isOurs && !(event.ctrlKey || event.metaKey || event.altKey) && send(() => tree.press(event.key)))
        event.preventDefault();
    };
    // Screen readers activate a control by clicking it.
    if (role === 'button' || role === 'switch') element.onclick = () => handle(() => this.semantics.onKey?.('Enter'));
    if (element instanceof HTMLInputElement)
      element.oninput = element.onscroll = () =>
        handle(() => this.semantics.field?.edit(element.value, element.scrollLeft));
  }

  /** Writes only what differs, so that a mirror at rest costs the page no layout. */
  update(): void {
    const { element } = this;
    const { box, role, label, states, field, onKey } = this.semantics;
    const set = (name: string, value: unknown): void => {
      if (value === undefined) element.removeAttribute(name);
      else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
    };
    if (role !== 'text') set('aria-label', label);
    else if (element.textContent !== label) element.textContent = label;
    for (const [name, value] of Object.entries(states ?? {})) set(`aria-${name}`, value);
    set('tabindex', onKey && 0);
    const { x, y, width, height } = shownRect(box);
    let style = `${UNSEEN}overflow:clip;left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
    if (field) {
      const input = element as HTMLInputElement;
      if (input.value !== field.text) input.value = field.text;
      input.disabled = !onKey;
      // The canvas draws the text; the input adds its caret and selection. Until it has the focus, taps go to the canvas.
      style += `font:${webBackend.cssFont(field.face)};text-rendering:geometricPrecision;letter-spacing:0;
        text-align:left;text-indent:0;user-select:text;cursor:text;
        caret-color:${box.env.get(colorSchemeKey) === 'dark' ? '#fff' : '#000'};
        pointer-events:${this.engine.semantics.focused === box ? 'auto' : 'none'}`;
    }
    if (style !== this.appliedStyle) element.style.cssText = style;
    this.appliedStyle = style;
  }
}
