import type { Semantics } from '../input/semantics.js';
import type { Box } from '../layout/box.js';
import { layoutRect, rectOutside } from '../layout/coordinates.js';
import { plainElement, setStyles } from './inline-style.js';
import type { TextEntry } from './text-entry.js';

type Attributes = Record<string, unknown>;

/** What an element says: its text, and its attributes. */
function wordsFor({ role, label, value, states = {}, field, onKey, skipsTab }: Semantics): [string, Attributes] {
  const isRead = role === 'text' || role === 'heading';
  // Only a range has a value of its own, so any other is read with the label.
  const isRange = role === 'slider' || role === 'progressbar';
  const name = value && !isRange ? (label && `${label}, `) + value : label;
  const attributes: Attributes = {
    role: role === 'text' || field ? undefined : role,
    tabindex: onKey && (skipsTab ? -1 : 0),
    disabled: field && !onKey ? '' : undefined,
    'aria-label': isRead ? undefined : name,
    'aria-level': role === 'heading' ? 2 : undefined,
    'aria-valuetext': isRange ? value : undefined,
  };
  for (const state in states) attributes[`aria-${state}`] = states[state];
  return [isRead ? name : '', attributes];
}

/** The element that stands for one meaningful view. */
export class MirrorElement {
  readonly element: HTMLElement;
  /** Set by `MirrorInput`. */
  entry: TextEntry | undefined;
  /** Rises along the document's order. */
  order = Infinity;
  /** The last pass that found its view. */
  seenIn = 0;
  /** Set by a blur. When the whole window lost the focus, the browser gives it back later, unless it is let go. */
  hasBlurred = false;
  private text = '';
  private attributes: Attributes = {};

  constructor(
    public semantics: Semantics,
    document: Document,
  ) {
    this.element = plainElement(document, semantics.field ? 'input' : 'div', { overflow: 'clip' });
  }

  get hasFocus(): boolean {
    return (this.element.getRootNode() as Document).activeElement === this.element;
  }

  /** Writes what differs. The element lies in the coordinates that `group` is placed in, or else in the stage's. */
  update(group: Box | null): void {
    const { element, entry } = this;
    const [text, attributes] = wordsFor(this.semantics);
    if (text !== this.text) element.textContent = text;
    for (const name in { ...this.attributes, ...attributes }) {
      const value = attributes[name];
      if (value === this.attributes[name]) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, `${value}`);
    }
    this.text = text;
    this.attributes = attributes;
    if (entry) {
      entry.update();
      return;
    }
    const { frameOwner } = this.semantics.box;
    const frame = frameOwner.shownFrame ?? layoutRect(frameOwner);
    const { x, y, width, height } = rectOutside(frameOwner, frame, true, group);
    setStyles(element, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  }
}
