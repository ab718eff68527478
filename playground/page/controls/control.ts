/** A piece of the page that is made once and then shown new values, so that it keeps the focus and a drag. */
export interface Control<Value> {
  readonly element: HTMLElement;
  show(value: Value): void;
}

/** Says, as an input does, that an edit is over. The scene then plays from its start. */
export const announceChange = (element: Element): boolean =>
  element.dispatchEvent(new Event('change', { bubbles: true }));
