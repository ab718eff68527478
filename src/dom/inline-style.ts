export type Styles = Readonly<Record<string, string | number>>;

const applied = new WeakMap<HTMLElement, Record<string, string | number>>();

/** Sets styles that no style sheet can override. It writes only what differs, so what rests costs the page no layout. */
export function setStyles(element: HTMLElement, styles: Styles): void {
  const before = applied.get(element) ?? {};
  applied.set(element, before);
  for (const name in styles) {
    if (before[name] !== styles[name]) element.style.setProperty(name, `${styles[name]}`, 'important');
    before[name] = styles[name];
  }
}

/** An element that takes no room in the flow, and no style from the page's sheets. */
export function plainElement(document: Document, tag: string, styles: Styles = {}): HTMLElement {
  const element = document.createElement(tag);
  setStyles(element, { all: 'unset', position: 'absolute', ...styles });
  return element;
}
