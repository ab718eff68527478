import { createElement, type IconNode } from 'lucide';

type Attributes = Readonly<Record<string, string | number | boolean | undefined | ((event: never) => unknown)>>;
export type Child = Node | string | false | undefined;

function fill<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  // Strings become text nodes, so nothing that a scene or a link says is ever read as markup.
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** An element. An attribute whose value is a function is a listener: `onclick`. */
export const h = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] => fill(document.createElement(tag), attributes, children);

export const svg = (tag: keyof SVGElementTagNameMap, attributes: Attributes = {}, ...children: Child[]): SVGElement =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const icon = (shape: IconNode): SVGElement => createElement(shape, { class: 'icon', 'aria-hidden': 'true' });

/** A number for people: at most `digits` decimals, and no trailing zeros. */
export const figure = (value: number, digits = 2): string => String(Number(value.toFixed(digits)) + 0);
