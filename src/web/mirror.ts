import type { Semantics } from '../input/semantics.js';
import type { Box } from '../layout/box.js';
import { shownRect } from '../layout/coordinates.js';
import { colorSchemeKey } from '../layout/settings.js';
import type { Engine } from '../stage/engine.js';
import { webBackend } from './backend.js';
import { contentBox } from './surroundings.js';

/** While things only move, the mirror follows this many milliseconds behind, so that it costs an animation nothing. */
const LAG = 200;

const UNSEEN =
  'position:absolute;box-sizing:border-box;margin:0;padding:0;border:0;outline:0;background:none;color:transparent;overflow:hidden';

/** Keeps an invisible element over each meaningful view, for screen readers, the keyboard and text entry. */
export class Mirror {
  private layer: HTMLElement | undefined;
  private readonly elements = new Map<Box, { element: HTMLElement; semantics: Semantics }>();
  private version = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isSyncing = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly engine: Engine,
  ) {}

  didPresent(): void {
    const { semantics } = this.engine;
    if (semantics.isEmpty && !this.layer) return;
    const isUrgent = semantics.focused !== null || (semantics.version !== this.version && this.timer === undefined);
    if (isUrgent) this.sync();
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.sync();
    }, LAG);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.layer?.remove();
    this.elements.clear();
  }

  sync(): void {
    const { semantics } = this.engine;
    const wanted = semantics.list();
    this.version = semantics.version;
    if (wanted.length === 0 && !this.layer) return;
    this.isSyncing = true;
    const layer = this.placeLayer();
    const roles = new Map(wanted.map(({ box, role }) => [box, role]));
    for (const [box, { element, semantics: old }] of this.elements) {
      if (roles.get(box) === old.role) continue;
      element.remove();
      this.elements.delete(box);
    }
    let next = layer.firstChild;
    for (const one of wanted) {
      const element = this.elements.get(one.box)?.element ?? this.create(one);
      this.elements.set(one.box, { element, semantics: one });
      if (element === next) next = element.nextSibling;
      else layer.insertBefore(element, next);
      this.update(element, one);
    }
    const focused = semantics.focused && this.elements.get(semantics.focused)?.element;
    if (focused) focused.focus({ preventScroll: true });
    else layer.querySelector<HTMLElement>(':focus')?.blur();
    this.isSyncing = false;
  }

  /** The layer is the canvas's sibling, so that whatever moves or transforms the canvas's ancestors moves it too. */
  private placeLayer(): HTMLElement {
    const { canvas, engine } = this;
    this.layer ??= document.createElement('div');
    const { layer } = this;
    if (layer.previousSibling !== canvas) canvas.after(layer);
    const { x, y, width, height } = contentBox(canvas);
    const { transform, transformOrigin, position } = getComputedStyle(canvas);
    const [originX, originY] = transformOrigin.split(' ');
    const inner = `translate(${canvas.clientLeft + x}px,${canvas.clientTop + y}px) scale(${width / (engine.width || 1)},${height / (engine.height || 1)})`;
    const outer =
      transform === 'none'
        ? ''
        : `translate(${originX},${originY}) ${transform} translate(calc(-1*${originX}),calc(-1*${originY}))`;
    layer.style.cssText = `${UNSEEN};overflow:clip;pointer-events:none;user-select:none;width:${engine.width}px;height:${engine.height}px;transform-origin:0 0;transform:${outer} ${inner};left:0;top:0`;
    if (position === 'fixed') layer.style.position = position;
    Object.assign(layer.style, {
      left: `${canvas.offsetLeft - layer.offsetLeft}px`,
      top: `${canvas.offsetTop - layer.offsetTop}px`,
    });
    return layer;
  }

  private create({ box, role }: Semantics): HTMLElement {
    const { engine } = this;
    const element = document.createElement(role === 'textbox' ? 'input' : 'div');
    const send = (dispatch: () => unknown): unknown =>
      !this.isSyncing && !engine.isDisposed && engine.input('keyboard', dispatch);
    element.style.cssText = UNSEEN;
    if (role !== 'text' && role !== 'textbox') element.role = role;
    element.onfocus = () => send(() => engine.semantics.focus(box, element.matches(':focus-visible')));
    element.onblur = () => send(() => engine.semantics.focused === box && engine.semantics.focus(null, false));
    element.onkeydown = (event) => {
      // An input edits its own text, and the browser moves the focus.
      const isOurs = role === 'textbox' ? event.key === 'Enter' && !event.isComposing : event.key !== 'Tab';
      if (isOurs && !(event.ctrlKey || event.metaKey || event.altKey) && send(() => engine.semantics.press(event.key)))
        event.preventDefault();
    };
    // Screen readers activate a control by clicking it.
    if (role === 'button' || role === 'switch') {
      element.onclick = () =>
        send(() => engine.pipeline.handle(box, () => this.elements.get(box)?.semantics.onKey?.('Enter')));
    }
    if (element instanceof HTMLInputElement) {
      element.oninput = element.onscroll = () =>
        send(() =>
          engine.pipeline.handle(box, () =>
            this.elements.get(box)?.semantics.field?.edit(element.value, element.scrollLeft),
          ),
        );
    }
    return element;
  }

  private update(element: HTMLElement, { box, role, label, states, field, onKey }: Semantics): void {
    const set = (name: string, value: unknown): void => {
      if (value === undefined) element.removeAttribute(name);
      else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
    };
    if (role !== 'text') set('aria-label', label);
    else if (element.textContent !== label) element.textContent = label;
    for (const [name, value] of Object.entries(states ?? {})) set(`aria-${name}`, value);
    set('tabindex', onKey && 0);
    const { x, y, width, height } = shownRect(box);
    Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    if (!field) return;
    const input = element as HTMLInputElement;
    if (input.value !== field.text) input.value = field.text;
    input.disabled = !onKey;
    // The canvas draws the text; the input adds only its caret and selection. Until it has the focus, taps go to the canvas.
    Object.assign(input.style, {
      font: webBackend.cssFont(field.face),
      textRendering: 'geometricPrecision',
      caretColor: box.env.get(colorSchemeKey) === 'dark' ? '#fff' : '#000',
      pointerEvents: this.engine.semantics.focused === box ? 'auto' : 'none',
      userSelect: 'text',
    });
  }
}
