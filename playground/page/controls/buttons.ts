import type { IconNode } from 'lucide';
import { type Cell, watch } from '../cell.js';
import { h, icon } from '../dom.js';

export const iconButton = (label: string, shape: IconNode, onclick: () => unknown): HTMLButtonElement =>
  h('button', { type: 'button', class: 'icon-button', title: label, 'aria-label': label, onclick }, icon(shape));

/** Its text may be hidden where there is no room, so it has a label as well. */
export const textButton = (label: string, shape: IconNode, onclick: () => unknown, style = ''): HTMLButtonElement =>
  h(
    'button',
    { type: 'button', class: `button ${style}`, title: label, 'aria-label': label, onclick },
    icon(shape),
    h('span', {}, label),
  );

export function toggleButton(
  label: string,
  shape: IconNode,
  cell: Cell<boolean>,
  make = iconButton,
): HTMLButtonElement {
  const button = make(label, shape, () => {
    cell.value = !cell.value;
  });
  watch([cell], () => {
    button.ariaPressed = String(cell.value);
  });
  return button;
}
